"""Where the `checker` command starts and ends: it sets up its process, and then loads the rest."""

import atexit
import os
import signal
import sys
from contextlib import suppress

from checker.process import NO_RESULT, on_large_stack, set_exit_status, tune


class _Terminated(SystemExit):
    """Unwinds a run that a signal has ended, so that its workers end and its drafts are removed."""


def _terminate(number: int, _frame: object) -> None:
    signal.signal(number, signal.SIG_DFL)
    raise _Terminated(128 + number)


def _command() -> None:
    from checker import cli

    cli.main()


def _run() -> int:
    tune()
    set_exit_status(NO_RESULT)
    status = 0
    try:
        on_large_stack(_command)
    except _Terminated:
        raise
    except SystemExit as end:
        # Typer and Rich exit with 1 on these errors, and 1 means that a member fails.
        cause = end.__context__ and (end.__context__.__cause__ or end.__context__)
        if isinstance(cause, BrokenPipeError | EOFError):
            raise cause from None
        if not isinstance(end.code, int | None):
            raise
        status = end.code or 0
    sys.stdout.flush()
    return status


def _leave(statuses: list[int]) -> None:
    """End without freeing every object and module one by one, which takes a twentieth of a small check."""
    for status in statuses:
        for stream in filter(None, (sys.stdout, sys.stderr)):
            with suppress(OSError, ValueError):
                stream.flush()
        os._exit(status)


def main() -> None:
    # It is registered first so that it runs last, after the threads have ended and the libraries have tidied up.
    atexit.register(_leave, statuses := list[int]())
    for name in ("SIGTERM", "SIGHUP"):
        if (number := getattr(signal, name, None)) and signal.getsignal(number) == signal.SIG_DFL:
            signal.signal(number, _terminate)
    if sys.stdout is None:
        sys.stdout = os.fdopen(os.open(os.devnull, os.O_WRONLY), "w", encoding="utf-8")
    reserve = b""
    try:
        # Untouched pages cost nothing, and freeing them leaves room to say that memory ran out.
        reserve = bytes(4 << 20)
        status = _run()
    except _Terminated as end:
        # The caller sees the death by a signal that it asked for.
        signal.raise_signal(end.args[0] - 128)
        raise
    except BaseException as error:  # A panic in a Rust library is no Exception.
        del reserve
        status = _status_after(error)
    statuses.append(status)
    sys.exit(status)


def _status_after(error: BaseException) -> int:
    try:
        from checker.crash import report

        return report(error)
    except Exception:
        try:
            os.write(2, b"the run has no result; memory may have run out\n")
        finally:
            os._exit(NO_RESULT)


if __name__ == "__main__":
    main()
