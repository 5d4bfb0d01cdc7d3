"""`python -m desiccantlib` is the `desiccantlib` command."""

import sys

from desiccantlib.cli import main

if __name__ == "__main__":
    sys.exit(main())
