"""The message and the exit status of a run that crashed. Any other part of the program may have failed to load."""

import errno
import gc
import os
import sys
import traceback
from contextlib import suppress
from pathlib import Path

from checker.process import NO_RESULT, asks_for_russian

INTERRUPTED = 130
CLOSED_PIPE = 141
"""As a shell reports a program that SIGPIPE has ended."""

_WRITE_ERRORS = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)


def report(error: BaseException) -> int:
    """Say in one line why the run has no result, and return its exit status."""
    traceback.clear_frames(error.__traceback__)
    gc.collect()
    # Python would try to write what is still buffered, and fail again.
    _discard(1)
    if isinstance(error, KeyboardInterrupt):
        return INTERRUPTED
    if isinstance(error, BrokenPipeError):
        _discard(2)
        return CLOSED_PIPE
    try:
        line = _message(error)
    except Exception:
        # The translations need libraries, and these may be what is broken.
        line = f"the run has no result: {traceback.format_exception_only(error)[0].splitlines()[0]!a}"
    print(line, file=sys.stderr, flush=True)
    return NO_RESULT


def _discard(descriptor: int) -> None:
    os.dup2(os.open(os.devnull, os.O_WRONLY), descriptor)


def _is_out_of_memory(error: BaseException) -> bool:
    if isinstance(error, ImportError) and sys.platform == "linux" and "failed to map segment" in str(error):
        import resource

        # With no limit, the loader says the same of a disk from which nothing may be run.
        limits = (resource.RLIMIT_AS, resource.RLIMIT_DATA)
        return any(resource.getrlimit(limit)[0] != resource.RLIM_INFINITY for limit in limits)
    return isinstance(error, MemoryError) or (isinstance(error, OSError) and error.errno == errno.ENOMEM)


def _message(error: BaseException) -> str:
    from checker.i18n import tr, use_language
    from checker.inputs.errors import system_error

    with use_language("ru" if asks_for_russian(sys.argv) else "en"):
        if _is_out_of_memory(error):
            return tr("memory ran out, so the run has no result; close other programs or check fewer members at a time")
        if isinstance(error, OSError) and error.errno in _WRITE_ERRORS and error.filename is None:
            return tr(
                "cannot write the output ({cause}), so it is incomplete; free some space", cause=system_error(error)
            )
        kind, details = type(error).__name__, _details(error)
        if path := _saved(details):
            return tr(
                "internal error ({kind}), so the run has no result; please report it with the file {path}",
                kind=kind,
                path=path,
            )
        spelled_out = (line if line.isprintable() else ascii(line) for line in details.splitlines())
        print(*spelled_out, sep="\n", file=sys.stderr)
        return tr("internal error ({kind}), so the run has no result; please report it with the lines above", kind=kind)


def _details(error: BaseException) -> str:
    from importlib.metadata import PackageNotFoundError, version

    try:
        release = version("design-code-checker")
    except PackageNotFoundError:
        release = "not installed"
    heading = f"checker {release}, Python {sys.version.split()[0]}, {sys.platform}\nArguments: {sys.argv[1:]}\n\n"
    return heading + "".join(traceback.format_exception(error))


def _saved(details: str) -> str | None:
    """The path of a new temporary file that only this user can read, or None if it cannot be written whole."""
    from tempfile import mkstemp

    path = None
    try:
        descriptor, path = mkstemp(".txt", "checker-error-")
        with os.fdopen(descriptor, "w", encoding="utf-8", errors="backslashreplace") as stream:
            stream.write(details)
    except OSError:
        if path:
            with suppress(OSError):
                Path(path).unlink()
        return None
    return path
