"""Starts the C++ programs, which lie inside the package so that they find the wheel's libraries.

This module stands outside the package, so that starting a program does not import it.
"""

import os
import signal
import sys


def main() -> None:
    scripts, name = os.path.split(os.path.realpath(sys.argv[0]))
    os.environ.setdefault("SSG_STORM", os.path.join(scripts, "ssg-storm"))
    # Python ignores these, and the program would inherit that.
    signal.signal(signal.SIGPIPE, signal.SIG_DFL)
    signal.signal(signal.SIGXFSZ, signal.SIG_DFL)
    os.execv(os.path.join(os.path.dirname(__file__), "ssg", "bin", name), sys.argv)
