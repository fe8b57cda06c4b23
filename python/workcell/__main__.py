"""The `workcell` command: python -m workcell ARGUMENTS"""

import os
import signal
import sys

from . import _core


def main() -> None:
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)  # Python ignores it, and the program would inherit that
    os.execv(_core.program(), ["workcell", *sys.argv[1:]])


if __name__ == "__main__":
    main()
