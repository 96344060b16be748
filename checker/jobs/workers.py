"""Batches shared among worker processes, in the same way on every system.

A worker is spawned, so it inherits nothing. It is sent a function and plain data, in which a pack is only its id, and
it loads the packs itself.
"""

import copyreg
import gc
import os
import pickle
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from functools import cache, partial
from importlib import import_module
from io import BytesIO
from pathlib import Path
from types import ModuleType
from typing import TYPE_CHECKING, Any, TypeVar

from checker.i18n import language, tr, unit_system, use_language
from checker.inputs.document import Node
from checker.inputs.stored import STORED_NODES
from checker.process import receive, release_freed_memory, serve
from checker.rules.packs.catalogue import Catalogue, open_catalogue
from checker.rules.packs.pack import Pack

if TYPE_CHECKING:
    from multiprocessing.connection import Connection
    from multiprocessing.process import BaseProcess

BATCH_ROWS = 25_000
"""About this many cases are evaluated together, which bounds the memory that it takes."""
MAX_CORES = 8

T = TypeVar("T")


class WorkerError(Exception):
    """A worker process ended before it had answered, so the run has no result."""


def usable_cores() -> int:
    affinity = getattr(os, "sched_getaffinity", None)
    return min(len(affinity(0)) if affinity else os.cpu_count() or 1, MAX_CORES)


def filled(items: Iterable[T], rows_of: Callable[[T], int]) -> Iterator[list[T]]:
    """The items in their order, cut wherever a batch has its rows."""
    batch: list[T] = []
    rows = 0
    for item in items:
        batch.append(item)
        if (rows := rows + max(rows_of(item), 1)) >= BATCH_ROWS:
            yield batch
            batch, rows = [], 0
    if batch:
        yield batch


class Workers:
    """Up to `cores` processes for the packs of one catalogue. They start when first needed, and `close` ends them.

    `progress` is told how many rows of a check are done, and how many there are.
    """

    def __init__(
        self, catalogue: Catalogue | None = None, cores: int = 1, progress: Callable[[int, int], None] | None = None
    ) -> None:
        self.catalogue, self.cores, self.progress = catalogue, cores, progress or (lambda *_: None)
        self._processes: dict[Connection, BaseProcess] = {}

    def map(self, calls: Iterable[Callable[[], T]], rows: int, worth: int | None = None) -> Iterator[T]:
        """The result of each call, in their order. Unless `rows` fill two batches, the calls are made here.

        `worth` is the number of workers whose start the calls would repay, where that is known.
        """
        most = self.cores if worth is None else max(worth, len(self._processes))
        if (count := min(self.cores, rows // BATCH_ROWS, most)) < 2:
            yield from _called_here(calls) if rows > BATCH_ROWS else (call() for call in calls)
            return
        try:
            self._start(count - len(self._processes))
            yield from self._called_there(calls)
        except BaseException:
            self.close()
            raise

    def start(self, worth: int) -> bool:
        """Start so many before they are needed, and say whether there are any. One alone would gain nothing."""
        if (count := min(self.cores, worth)) > 1:
            self._start(count - len(self._processes))
        return bool(self._processes)

    def meanwhile(self, call: Callable[[], T]) -> Callable[[], T]:
        """Have one of those that are started make a call, while the others load the packs.

        Returns what waits for its result. Call that, or `close`, before asking for anything else.
        """
        pipes = list(self._processes)
        for pipe in pipes:
            with suppress(OSError):
                pipe.send_bytes(self._pickled(call if pipe is pipes[0] else partial(_get_ready, self.catalogue)))

        def result() -> T:
            answers: list[T] = [self._answer(pipe) for pipe in pipes]
            return answers[0]

        return result

    def close(self) -> None:
        for process in self._processes.values():
            process.kill()
        for pipe, process in self._processes.items():
            process.join()
            pipe.close()
        self._processes.clear()

    def _start(self, count: int) -> None:
        from multiprocessing import get_context

        # The batches would have reused what the reading of the tables has freed.
        release_freed_memory()
        context = get_context("spawn")
        for _ in range(count):
            ours, theirs = context.Pipe()
            process = context.Process(target=serve, args=(theirs,), daemon=True)
            with theirs, _main_hidden():
                process.start()
            self._processes[ours] = process

    def _called_there(self, calls: Iterable[Callable[[], T]]) -> Iterator[T]:
        from multiprocessing.connection import wait

        waiting = enumerate(map(self._pickled, calls))
        idle: list[Any] = list(self._processes)
        busy: dict[Any, int] = {}
        answers: dict[int, T] = {}
        due, following = 0, next(waiting, None)
        while following or busy or answers:
            while following and idle:
                busy[pipe := idle.pop()] = following[0]
                # A worker that has died is found below, when its answer is read.
                with suppress(OSError):
                    pipe.send_bytes(following[1])
                following = next(waiting, None)
            # The caller works on the answers only once every worker has its next call.
            while due in answers:
                yield answers.pop(due)
                due += 1
            for ready in wait(busy) if busy else ():
                answers[busy.pop(ready)] = self._answer(ready)
                idle.append(ready)

    def _answer(self, pipe: Any) -> Any:
        try:
            result, error = receive(pipe)
        except (EOFError, OSError):
            self._processes[pipe].join(1)
            raise WorkerError(
                tr(
                    "a worker process ended unexpectedly (exit status {status}), so the run has no result; "
                    "if memory ran out, close other programs or check fewer members at a time",
                    status=self._processes[pipe].exitcode,
                )
            ) from None
        if error:
            raise error
        return result

    def _pickled(self, call: Callable[[], T]) -> bytes:
        catalogue = self.catalogue
        assert catalogue is not None

        def by_id(pack: Pack) -> Any:
            assert catalogue.pack(pack.id) is pack
            return Catalogue.pack, (catalogue, pack.id)

        pickler = pickle.Pickler(stream := BytesIO(), pickle.HIGHEST_PROTOCOL)
        # A node leads to its whole document, and a worker needs only to say where it stands.
        own: dict[type, Any] = dict.fromkeys((Node, *STORED_NODES), _as_place)
        own |= {Catalogue: lambda catalogue: (_opened, (catalogue.folders,)), Pack: by_id}
        pickler.dispatch_table = copyreg.dispatch_table | own
        pickler.dump(partial(_in_language, language(), unit_system(), call))
        return stream.getvalue()


SINGLE_CORE = Workers()


@cache
def _opened(folders: tuple[Path, ...]) -> Catalogue:
    return open_catalogue(folders)


def _as_place(node: Node) -> Any:
    return Node, (None, node.file, node.line, None, node.path)


def _get_ready(_catalogue: Catalogue | None) -> None:
    """The packs were loaded as the call came in."""
    import_module("checker.jobs.check.batches")


def _in_language(lang: str, units: str, call: Callable[[], T]) -> T:
    with use_language(lang, units):
        return call()


def _called_here(calls: Iterable[Callable[[], T]]) -> Iterator[T]:
    """Scopes hold their arrays in cycles, so garbage is collected after each call, but not among the older objects."""
    gc.freeze()
    try:
        for call in calls:
            yield call()
            gc.collect(1)
    finally:
        gc.unfreeze()


@contextmanager
def _main_hidden() -> Iterator[None]:
    """A spawned process would first run the user's script again, which may have no `__main__` guard."""
    main, sys.modules["__main__"] = sys.modules["__main__"], ModuleType("__main__")
    try:
        yield
    finally:
        sys.modules["__main__"] = main
