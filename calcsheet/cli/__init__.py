"""The ``calcsheet`` command."""

import gc
import io
import os
import sys
from collections.abc import Sequence

from calcsheet.api import InputError
from calcsheet.cli import commands
from calcsheet.cli.arguments import parse

REFUSED = 2


def main(argv: Sequence[str]) -> int:
    arguments = parse(argv)
    try:
        status: int = getattr(commands, arguments.command)(arguments)
    except InputError as error:
        print(error, file=sys.stderr)
        return REFUSED
    return status


def run() -> None:
    gc.set_threshold(2_000_000, 1000)  # a run makes millions of small objects and few cycles
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # a redirected one may have a legacy code page
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")
    try:
        status = main(sys.argv[1:])
        sys.stdout.flush()
    except BrokenPipeError:  # as in "| head"
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        status = 141
    except KeyboardInterrupt:
        status = 130
    sys.exit(status)
