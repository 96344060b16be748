"""A long-lived process that runs one job at a time. Cancelling kills it, and a crash in it spares the server."""

import gc
import os
import signal
from collections.abc import Callable
from contextlib import suppress
from multiprocessing import get_context, parent_process
from multiprocessing.process import BaseProcess
from threading import Lock, Thread
from traceback import format_exc
from typing import Any

from checker.inputs.errors import InputError
from checker.process import on_large_stack, tune

Progress = Callable[[int, int], None]
Call = Callable[[Progress], Any]


class Cancelled(Exception):
    pass


class Crashed(Exception):
    """The job broke, through no fault of its input. The argument is its traceback, if it left one."""


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)


def _serve(pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    Thread(target=_end_with_parent, daemon=True).start()
    tune()
    with suppress(EOFError, OSError):
        while call := pipe.recv():
            try:
                result = on_large_stack(lambda: call(lambda *counts: pipe.send(("progress", counts))))
                pipe.send(("result", result))
            except InputError as error:
                pipe.send(("error", error))
            except Exception:
                pipe.send(("error", Crashed(format_exc())))
            # Scopes hold their arrays in cycles, and the collector counts objects and not bytes.
            gc.collect(1)


class Worker:
    def __init__(self) -> None:
        self.progress = (0, 0)
        self._lock, self._is_cancelled, self._is_closed = Lock(), False, False
        self._process: BaseProcess | None = None
        self._pipe: Any = None

    def run(self, call: Call) -> Any:
        """Wait for the jobs before it, and then for its result. Raises InputError, Cancelled or Crashed."""
        with self._lock:
            if self._is_closed:
                raise Cancelled
            if self._is_cancelled or not (self._process and self._process.is_alive()):
                self._start()
            self.progress = (0, 0)
            try:
                self._pipe.send(call)
                while (answer := self._pipe.recv())[0] == "progress":
                    self.progress = answer[1]
            except (EOFError, OSError):
                was_cancelled, self._is_cancelled = self._is_cancelled, True
                raise Cancelled if was_cancelled else Crashed("") from None
            if answer[0] == "error":
                raise answer[1]
            return answer[1]

    def _start(self) -> None:
        self._end()
        context, self._is_cancelled = get_context("spawn"), False
        self._pipe, theirs = context.Pipe()
        # It is no daemon, since a large run starts processes of its own.
        process = context.Process(target=_serve, args=(theirs,))
        with theirs:
            process.start()
        self._process = process
        if self._is_cancelled:
            process.kill()

    def _end(self) -> None:
        if self._process:
            self._process.kill()
            self._process.join()
            self._pipe.close()
            self._process = None

    def cancel(self) -> None:
        if self._lock.locked():
            self._is_cancelled = True
            if process := self._process:
                process.kill()

    def close(self) -> None:
        self._is_closed = True
        self.cancel()
        with self._lock:
            self._end()
