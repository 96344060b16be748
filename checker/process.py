"""The set-up of a process that checks, and the loop of a worker process. Importing this must not import numpy."""

import gc
import os
import pickle
import signal
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from functools import partial
from itertools import pairwise
from typing import TYPE_CHECKING, Any, TypeVar

if TYPE_CHECKING:
    from multiprocessing.connection import Connection

T = TypeVar("T")

_BLOCK, _PIECE = 16 << 20, 128 << 10
NO_RESULT = 4
"""The exit status of a run that broke, through no fault of its input."""


def asks_for_russian(arguments: Sequence[str]) -> bool:
    """Told before the arguments are parsed, since the parser may have something to say."""
    return "--lang=ru" in arguments or ("--lang", "ru") in pairwise(arguments)


def tune() -> None:
    """Call this before numpy is imported."""
    # On matrices as small as ours, the threads of the linear algebra only wait for each other.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Loading and reading make millions of objects that all stay alive, which the collector would walk again and again.
    gc.set_threshold(500_000, 50, 100)
    # glibc would give each large array back to the system, and fault its pages in again for the next.
    trim_threshold, mmap_threshold = -1, -3
    _call_glibc("mallopt", trim_threshold, 400 << 20)
    _call_glibc("mallopt", mmap_threshold, 32 << 20)


def on_large_stack(call: Callable[[], T]) -> T:
    """Make a call whose frames all fit in one block of memory.

    CPython keeps frames in blocks of 16 kB, and maps and unmaps one each time that a recursion crosses an edge, which
    takes a tenth of a small check. This function's own frame is so large that it gets 1 MB, with half left over.
    """
    return call()


on_large_stack.__code__ = on_large_stack.__code__.replace(co_stacksize=1 << 16)


def use_large_pages(size: int) -> None:
    """Have Linux serve so much of the heap in large pages, which spares most page faults: a tenth of a large run.

    numpy asks for such pages under a large array, and the memory stays marked when the array is freed. These arrays
    are never touched, so they take no real memory.
    """
    import numpy as np

    with suppress(MemoryError):
        [np.empty(_BLOCK, dtype=np.uint8) for _ in range(size // _BLOCK)]


def release_freed_memory() -> None:
    """Give back what `tune` has kept for arrays. Python's small objects cannot reuse it."""
    _call_glibc("malloc_trim", 0)


def set_exit_status(status: int) -> None:
    """On Linux, have the process end with this status whoever calls C's `exit`.

    OpenBLAS calls `exit(1)` when it gets no memory, which Python cannot catch.
    """
    if sys.platform == "linux":
        import ctypes

        libc = ctypes.CDLL(None)
        if at_exit := getattr(libc, "__cxa_atexit", None):
            at_exit(libc._exit, ctypes.c_void_p(status), None)


def _call_glibc(name: str, *arguments: int) -> None:
    if sys.platform == "linux":
        import ctypes

        if function := getattr(ctypes.CDLL(None), name, None):
            function(*arguments)


def serve(pipe: "Connection") -> None:
    """Answer each pickled call with its result and None, or with None and the error that it raised."""
    from threading import Thread
    from traceback import format_exc

    # Ctrl-C reaches every process of the run, and the parent then ends the workers.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()
    tune()
    try:
        while call := pipe.recv_bytes():
            try:
                _send(pipe, (on_large_stack(partial(_answer, call)), None))
            except Exception as error:
                error.add_note(format_exc())
                _send(pipe, (None, error))
            # Scopes hold their arrays in cycles, and the collector counts objects and not bytes.
            gc.collect(1)
    except (EOFError, OSError):
        return


def _answer(call: bytes) -> object:
    """The first call brings the imports and the codes with it."""
    return pickle.loads(call)()


def _send(pipe: "Connection", answer: object) -> None:
    """Large arrays follow the rest in pieces. Within one message, each would be copied four times."""
    arrays: list[memoryview] = []

    def is_small(array: pickle.PickleBuffer) -> bool:
        if is_large := array.raw().nbytes > _PIECE:
            arrays.append(array.raw())
        return not is_large

    pipe.send((pickle.dumps(answer, 5, buffer_callback=is_small), [array.nbytes for array in arrays]))
    for array in arrays:
        for start in range(0, array.nbytes, _PIECE):
            pipe.send_bytes(array[start : start + _PIECE])


def receive(pipe: "Connection") -> Any:
    """A worker's answer."""
    answer, sizes = pipe.recv()
    arrays = list(map(bytearray, sizes))
    for array in arrays:
        for start in range(0, len(array), _PIECE):
            pipe.recv_bytes_into(array, start)
    return pickle.loads(answer, buffers=arrays)


def _end_with_parent() -> None:
    """A parent that is killed cannot end its workers, so each watches it."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)
