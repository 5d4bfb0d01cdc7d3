"""A program that sends commands to omc through OMPython and prints the answers, as `omc script.mos` would.

It is a process of its own because OMPython waits for an answer without a time limit, even from an omc that has died,
and leaves its log in the temporary folder.
"""

import json
import os
import sys
import threading
import time
from pathlib import Path


def _exit_with_omc() -> None:
    import psutil

    def alive(process: psutil.Process) -> bool:
        try:
            return bool(process.status() != psutil.STATUS_ZOMBIE)
        except psutil.NoSuchProcess:
            return False

    while not (servers := psutil.Process().children()):
        time.sleep(0.05)
    while any(map(alive, servers)):
        time.sleep(0.5)
    os._exit(1)


def main(home: str, command_file: str) -> None:
    from OMPython import OMCSessionLocal

    threading.Thread(target=_exit_with_omc, daemon=True).start()
    session = OMCSessionLocal(omhome=home)
    for command in json.loads(Path(command_file).read_text(encoding="utf-8")):
        sys.stdout.buffer.write(session.sendExpression(command, parsed=False).encode())
        sys.stdout.buffer.flush()
    session.sendExpression("quit()")
    # Not a normal exit, in which the watching thread could take omc's end for a crash.
    os._exit(0)


if __name__ == "__main__":
    main(*sys.argv[1:])
