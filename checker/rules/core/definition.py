"""What a name stands for, and the linking of names to each other when a pack loads."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterable, Iterator, Mapping
from contextlib import contextmanager
from functools import cached_property, reduce
from itertools import compress
from operator import or_
from typing import Any, NamedTuple, Self, TypeVar

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError, Problems, suggest
from checker.inputs.fields import Field, read_name, read_truth
from checker.inputs.labels import read_wording
from checker.inputs.units import NO_UNIT
from checker.rules.core.syntax import CONSTANTS, KEYWORDS, NAME
from checker.rules.core.table import Table
from checker.rules.core.types import NUMBER, Type
from checker.rules.core.values import WorkLimitError

MAX_CHAIN = 120
# Linking, evaluating and tracing all recurse through the chain, with some tens of frames for each step.
sys.setrecursionlimit(max(sys.getrecursionlimit(), 50 * MAX_CHAIN))


class Numbering:
    """Every definition of a pack, in the order in which they were made. A set of them is held as a mask of bits.

    Ask for a mask only once all the pack's files are declared.
    """

    def __init__(self) -> None:
        self.definitions: list[Definition] = []
        self._sets: dict[int, frozenset[Definition]] = {}

    def in_mask(self, mask: int) -> frozenset[Definition]:
        if mask not in self._sets:
            bits = f"{mask:b}"[::-1].replace("0", "\0").encode()
            self._sets[mask] = frozenset(compress(self.definitions, bits))
        return self._sets[mask]

    @cached_property
    def warning_mask(self) -> int:
        """Those that have a `warn`."""
        return mask_of([own for own in self.definitions if "warn" in own.written_keys])

    @cached_property
    def case_mask(self) -> int:
        """The inputs of a load case."""
        return mask_of([own for own in self.definitions if own.field and "per" in own.field.flags])


class Names:
    """A symbol table: the names of a pack, or those local to one rule, which shadow the pack's within that rule."""

    def __init__(
        self,
        outer: Names | None = None,
        is_shipped: Callable[[Node], bool] = lambda _: False,
        beside: Names | None = None,
    ) -> None:
        """It is linked together with the table that it stands `beside`, whose names it does not see."""
        self.outer = outer
        self.own: dict[str, Definition] = {}
        self.tables: dict[str, Table] = {}
        self.former: dict[str, str] = {}
        """The present name of each one that was renamed. A table's key begins with `table `."""
        self.hidden: dict[str, Definition] = {}
        self.hidden_tables: dict[str, Table] = {}
        """The shipped definitions and tables whose names a user's file has taken. Shipped files still read these."""
        self.is_shipped: Callable[[Node], bool] = outer.is_shipped if outer else is_shipped
        shared = outer or beside
        self.problems: Problems = shared.problems if shared else Problems()
        self.chain: list[Definition] = shared.chain if shared else []
        self.deferred: list[Callable[[], None]] = shared.deferred if shared else []
        self.fresh: list[Definition] = shared.fresh if shared else []
        """Those that are linked, but whose `needs` are not yet worked out."""
        self.numbering: Numbering = shared.numbering if shared else Numbering()

    def definitions(self) -> list[Definition]:
        return [*self.own.values(), *self.hidden.values()]

    def forces(self) -> list[Definition]:
        """The forces that the whole pack declares. Ask only once all its files are declared."""
        return (self.outer or self)._forces

    @cached_property
    def _forces(self) -> list[Definition]:
        return [name for name in self.own.values() if name.field and "force" in name.field.flags]

    def get(self, name: str, reader: Node | None = None) -> Definition | None:
        """What a name stands for in the file of `reader`."""
        if reader and name in self.hidden and self.is_shipped(reader):
            return self.hidden[name]
        found = self.own.get(name) or self.own.get(self.former.get(name, name))
        return found or (self.outer.get(name, reader) if self.outer else None)

    def find(self, name: str, node: Node) -> Definition:
        if (found := self.get(name, node)) is None:
            known = (self.outer.own if self.outer else {}) | self.own
            listed = [key for key, own in known.items() if not own.is_internal]
            remedy = suggest(name, listed, tr("declare it under inputs, or define it in a step"))
            raise node.error(tr('unknown name "{name}"; {remedy}', name=name, remedy=remedy))
        return found

    def table(self, node: Node) -> Table:
        pack = self.outer or self
        tables = pack.tables | (pack.hidden_tables if self.is_shipped(node) else {})
        tables |= self.tables if self.outer else {}
        name = node.text() if node.text() in tables else pack.former.get(f"table {node.text()}", node.text())
        return tables[read_name(node.saying(name), tables, "table")]


class Signature(NamedTuple):
    """What linking a definition is known to give, from an earlier run."""

    type: Type
    needs: bytes
    """Its `needs_mask`."""
    formulas: Mapping[str, bytes]
    """Each formula of the pack by its text, as `Formula.packed` gives it."""


class Definition:
    """An input, a list, a step or a rule. Linking resolves the names that it reads and infers its type, once."""

    field: Field | None = None
    signature: Signature | None = None
    is_postponed = False
    """Whether it has a signature, and formulas that are yet to be linked."""
    needs_mask = 0
    """`needs` as the bits of their numbers, which is how scopes ask. It is set by linking."""
    unit, type, depth = NO_UNIT, NUMBER, 0
    _linked: bool | None = None

    def __init__(self, name: str, node: Node, names: Names) -> None:
        self.name, self.node, self.names = name, node, names
        self.written_keys = node.keys()
        self.number = len(names.numbering.definitions)
        names.numbering.definitions.append(self)
        self.own_formulas: list[Any] = []
        """Each `Formula` that is written in it, which adds itself here."""
        self.direct: set[Definition] = set()

    @cached_property
    def text(self) -> str:
        return read_wording(self.node.get("text"))

    @cached_property
    def clause(self) -> str:
        return self.node.word("clause")

    @property
    def needs(self) -> frozenset[Definition]:
        """Itself, and all that it depends on in any branch. With a signature, some of these may not be linked."""
        return self.names.numbering.in_mask(_known_needs(self))

    @property
    def reads_cases(self) -> bool:
        """Whether it may depend on the load case."""
        return bool(_known_needs(self) & self.names.numbering.case_mask)

    @property
    def is_linked(self) -> bool:
        return bool(self._linked) and not self.is_postponed

    @property
    def is_internal(self) -> bool:
        """Whether it is a helper of its pack, and no part of the pack's interface."""
        return any(map(read_truth, self.node.each("internal")))

    def check_name(self) -> None:
        if not NAME.fullmatch(self.name) or self.name in (*KEYWORDS, *CONSTANTS):
            raise self.node.error(
                tr('"{name}" cannot be a name; use Latin letters, digits and underscores', name=self.name)
            )

    def link(self) -> None:
        """Resolve its names and infer its type. An error is recorded once, and not again for its dependents."""
        if self._linked:
            return
        if self.signature:
            self._linked, self.type, self.needs_mask = True, self.signature.type, _known_needs(self)
            self.is_postponed = self._postpone()
            if not self.is_postponed:
                self._link()
            return
        chain = self.names.chain
        if self in chain:
            circle = " -> ".join(link.name for link in (*chain[chain.index(self) :], self))
            raise self.node.error(
                tr("these depend on each other in a cycle: {circle}; break it, or use a search step", circle=circle)
            )
        if self._linked is None:
            chain.append(self)
            try:
                if len(chain) <= MAX_CHAIN:
                    self._link()
                    self.depth = 1 + max((needed.depth for needed in self.direct), default=0)
                if max(len(chain), self.depth) > MAX_CHAIN:
                    raise self.node.error(
                        tr("more than {max_chain} steps stand on each other here; merge some", max_chain=MAX_CHAIN)
                    )
                self._linked, self.needs_mask = True, 1 << self.number
                self.names.fresh.append(self)
            except InputError as error:
                self.names.problems.add(error)
                self._linked = False
            finally:
                chain.pop()
        if not self._linked:
            raise InputError

    def resolve(self) -> Self:
        """Make it ready to be evaluated."""
        return self if self.is_linked and not self.names.fresh and not self.names.deferred else resolve([self])[0]

    def _postpone(self) -> bool:
        """Given a signature, link no more than its users need at once, if it is of a kind that can."""
        return False

    def complete(self) -> None:
        """Link the formulas that were postponed."""
        if self.is_postponed:
            self.is_postponed = False
            self._link()

    def check_needs(self) -> None:
        """Raise a fault that shows only once `needs` is known."""

    def use(self, name: str, node: Node) -> Definition:
        """Link a name that this definition depends on."""
        found = self.names.get(name, node) or self.names.find(name, node)
        if not found._linked:
            found.link()
        self.direct.add(found)
        return found

    def _link(self) -> None:
        raise NotImplementedError


@contextmanager
def within_limits(node: Node) -> Iterator[None]:
    """Report a WorkLimitError or too deep a recursion as an input error at `node`."""
    try:
        yield
    except (WorkLimitError, RecursionError):
        raise node.error(
            tr("this takes too much work; use fewer or shorter lists, and nest fewer searches and steps")
        ) from None


D = TypeVar("D", bound=Definition)


def resolve(definitions: Iterable[D], *, whole: bool = True) -> list[D]:
    """Link some definitions of one pack, with all that they depend on, and raise the faults that this finds.

    Unless they are wanted `whole`, they may postpone a part of that, as those that they depend on always may.
    """
    wanted = list(definitions)
    if not wanted:
        return wanted
    names = wanted[0].names
    for definition in wanted:
        with names.problems.gather(), within_limits(definition.node):
            definition.link()
            if whole:
                definition.complete()
    while names.deferred:
        with names.problems.gather():
            names.deferred.pop(0)()
    names.problems.raise_any()
    _close_needs(names.fresh)
    while names.fresh:
        with names.problems.gather():
            names.fresh.pop().check_needs()
    names.problems.raise_any()
    return wanted


def mask_of(definitions: Iterable[Definition]) -> int:
    """The bits of some definitions of one pack, to be tested against a `needs_mask`."""
    return sum(1 << definition.number for definition in set(definitions))


def needs_of(definitions: Iterable[Definition]) -> frozenset[Definition]:
    """Some definitions of one pack with all that they depend on. This links only those that have no signature."""
    wanted = list(definitions)
    resolve(definition for definition in wanted if not definition.signature)
    return wanted[0].names.numbering.in_mask(reduce(or_, map(_known_needs, wanted))) if wanted else frozenset()


def _known_needs(definition: Definition) -> int:
    if definition.signature:
        return int.from_bytes(definition.signature.needs)
    return definition.needs_mask or 1 << definition.number


def _close_needs(definitions: Iterable[Definition]) -> None:
    """Work out `needs`. A search and its objective depend on each other, so this repeats until nothing grows."""
    ordered = sorted(definitions, key=lambda definition: definition.depth)
    grown = set(ordered)
    repeats = any(needed.depth >= own.depth and needed in grown for own in ordered for needed in own.direct)
    stale = ordered
    while stale:
        grown = set()
        for definition in stale:
            mask = reduce(or_, [needed.needs_mask for needed in definition.direct], definition.needs_mask)
            if mask != definition.needs_mask:
                definition.needs_mask = mask
                grown.add(definition)
        stale = [own for own in ordered if not grown.isdisjoint(own.direct)] if repeats else []
