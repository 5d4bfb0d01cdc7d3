"""Local worker processes.

Unlike those of `multiprocessing` they neither fork nor import the caller's main module, so they work from a notebook
and from a script without a main guard. A worker that dies costs only the task it had.
"""

import os
import pickle
import signal
import subprocess
import sys
import threading
from collections.abc import Callable, Generator, Iterable
from concurrent.futures import Executor, Future, ThreadPoolExecutor
from contextlib import suppress
from itertools import islice
from numbers import Integral
from queue import Empty, SimpleQueue
from typing import Any, TypeVar

from desiccantlib.errors import InputError, SimulationError

MAX_JOBS = 256
_Key = TypeVar("_Key")


def check_jobs(jobs: object) -> int:
    """The number of processes, if it is a sound one."""
    if isinstance(jobs, bool) or not isinstance(jobs, Integral) or not 1 <= int(jobs) <= MAX_JOBS:
        raise InputError(f"jobs must be a whole number from 1 to {MAX_JOBS}, not {jobs!r}.")
    return int(jobs)


def finished(
    executor: Executor, tasks: Iterable[tuple[_Key, Callable[[], Any]]], window: int
) -> Generator[tuple[_Key, Future[Any]], None, None]:
    """Each task's key and future as it ends. At most `window` tasks are under way, which bounds memory."""
    waiting = iter(tasks)
    running: dict[Future[Any], _Key] = {}
    done: SimpleQueue[Future[Any]] = SimpleQueue()
    try:
        while True:
            for key, task in islice(waiting, window - len(running)):
                future = executor.submit(task)
                running[future] = key
                future.add_done_callback(done.put)
            if not running:
                return
            with suppress(Empty):  # waking now and then lets Ctrl-C through on every system
                future = done.get(timeout=0.2)
                yield running.pop(future), future
    finally:
        for future in running:
            future.cancel()


class ProcessPool(ThreadPoolExecutor):
    """Each thread hands its tasks to a process of its own. Leaving the pool ends the tasks under way."""

    def __init__(self, jobs: int) -> None:
        super().__init__(jobs)
        self._workers: dict[int, subprocess.Popen[bytes]] = {}
        self._starting = threading.Lock()
        self._closed = False

    def submit(self, function: Callable[..., Any], /, *arguments: Any, **options: Any) -> Future[Any]:
        return super().submit(self._call, (function, arguments, options))

    def shutdown(self, wait: bool = True, *, cancel_futures: bool = False) -> None:
        super().shutdown(wait=False, cancel_futures=True)
        with self._starting:
            self._closed = True
        for worker in self._workers.values():
            worker.terminate()
        for worker in self._workers.values():
            _reap(worker)
        super().shutdown()

    def _call(self, task: object) -> Any:
        worker = self._worker()
        assert worker.stdin and worker.stdout
        try:
            pickle.dump(task, worker.stdin)
            worker.stdin.flush()
            result, error = pickle.load(worker.stdout)
        except (EOFError, OSError, pickle.UnpicklingError):
            _reap(worker)
            raise SimulationError(
                f"a worker process ended with status {worker.returncode}; memory may have run out."
            ) from None
        if error:
            raise error
        return result

    def _worker(self) -> subprocess.Popen[bytes]:
        thread = threading.get_ident()
        with self._starting:
            if self._closed:
                raise SimulationError("the run was stopped.")
            if thread not in self._workers or self._workers[thread].poll() is not None:
                self._workers[thread] = subprocess.Popen(
                    [sys.executable, "-P", "-m", __name__],
                    stdin=subprocess.PIPE,
                    stdout=subprocess.PIPE,
                    env={"OPENBLAS_NUM_THREADS": "1", **os.environ, "PYTHONPATH": os.pathsep.join(map(str, sys.path))},
                    start_new_session=True,  # Ctrl-C goes to the caller alone, who ends the workers in good order
                )
            return self._workers[thread]


def _reap(worker: subprocess.Popen[bytes]) -> None:
    try:
        worker.wait(timeout=3)
    except subprocess.TimeoutExpired:
        worker.kill()
        worker.wait()
    for pipe in (worker.stdin, worker.stdout):
        with suppress(OSError):
            assert pipe
            pipe.close()


def _serve() -> None:
    """Do the tasks that come on standard input, until the caller ends or is gone."""
    answers = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # what a solver prints must not get among the answers
    with suppress(EOFError, BrokenPipeError, KeyboardInterrupt):
        while True:
            function, arguments, options = pickle.load(sys.stdin.buffer)
            # While at work, unwind on SIGTERM, so that an engine removes its processes and folders.
            signal.signal(signal.SIGTERM, signal.default_int_handler)
            answer: tuple[Any, Exception | None]
            try:
                answer = (function(*arguments, **options), None)
            except Exception as error:
                answer = (None, error)
            signal.signal(signal.SIGTERM, signal.SIG_DFL)
            pickle.dump(answer, answers)
            answers.flush()
    os._exit(0)


if __name__ == "__main__":
    _serve()
