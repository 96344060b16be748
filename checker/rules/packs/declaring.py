"""The sections of a pack or rule file, turned into names."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import lru_cache
from typing import TypeVar

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.fields import Field, declare, read_truth
from checker.inputs.labels import Text
from checker.inputs.project.cases import stated, sustained
from checker.rules.core.definition import Definition, Names
from checker.rules.core.given import Given
from checker.rules.core.items import Items
from checker.rules.core.lists import CountedItems, InputItems, LoadCases, Variants
from checker.rules.core.table import Table, extended
from checker.rules.packs.files import is_shipped
from checker.rules.packs.released import Clash, is_chance
from checker.rules.steps.diagrams import DiagramStep
from checker.rules.steps.formulas import CasesStep, FormulaStep, SearchStep
from checker.rules.steps.quantity import Quantity
from checker.rules.steps.solver import SolverResult, SolverStep
from checker.rules.steps.state import StateStep
from checker.rules.steps.tables import TableStep

T = TypeVar("T", Definition, Table)

STEP_KINDS: dict[str, Callable[[str, Node, Names], Quantity]] = {
    "formula": FormulaStep,
    "cases": CasesStep,
    "table": TableStep,
    "search": SearchStep,
    "solver": SolverStep,
}


def declared_inputs(document: Node) -> Sequence[tuple[str, Field]]:
    """The inputs of a file by key. Every pack and catalogue gets the same fields, and changes only its own copies."""
    return _declared_once(document["inputs"]) if "inputs" in document else ()


@lru_cache(maxsize=1024)
def _declared_once(inputs: Node) -> Sequence[tuple[str, Field]]:
    return tuple(_declared(inputs))


def _declared(inputs: Node) -> Iterator[tuple[str, Field]]:
    """Each force brings its long-term part."""
    for key, node in inputs.mapping().items():
        field = declare(key, node)
        yield key, field
        if "force" in field.flags:
            name, text = sustained(key), Text(f"Long-term part of {key}", f"Длительная часть {key}")
            yield name, field.changed(path=name, name=name, text=text, flags=frozenset(["per", "derived"]))
        if "given_with" in node:
            truth = {"per": "case", "kind": "boolean", "derived": "true", "default": "false", "assumed": "false"}
            written = declare(stated(key), node.holding({word: node.saying(own) for word, own in truth.items()}))
            text = Text(f"Whether {key} is written", f"Задано ли {key}")
            yield stated(key), written.changed(name=stated(field.name), text=text)


def step_nodes(document: Node) -> Iterator[tuple[str, Node]]:
    """A file's steps or quantities; one written as a bare formula is given its `formula` key."""
    for name, node in (document.entries("quantities") | document.entries("steps")).items():
        yield name, node if node.is_mapping else node.holding({"formula": node})


class WhollySustained(FormulaStep):
    """Whether a case has no short-term part. Its formula is made from the forces that the pack declares."""

    def _link_body(self) -> None:
        parts = (f"{force.name} == {sustained(force.field.path)}" for force in self.names.forces() if force.field)
        self.body = self.formula(Node(" and ".join(parts), ""))


def new_names(node: Node, beside: Names | None = None) -> Names:
    """The names that every pack starts with."""
    names, nothing = Names(is_shipped=is_shipped, beside=beside), node.holding({})
    cases, sustained_case = LoadCases("cases", nothing, names), WhollySustained("wholly_sustained", nothing, names)
    cases.text = Text(
        "The cases of the rule's limit state at one place",
        "Сочетания в одном месте элемента для предельного состояния правила",
    )
    sustained_case.text = Text("Whether the case has no short-term part", "Нет ли в сочетании кратковременной части")
    names.own |= {own.name: own for own in (cases, sustained_case)}
    return names


class Declarer:
    """Adds the names of one pack's files, or of one rule, to `names`.

    A name that is already there from the pack being extended is replaced; one that this pack has twice is an error.
    `line` holds the ids of the codes, and `clashes` gains the names that users' files share with shipped ones.
    """

    def __init__(self, names: Names, inputs: Mapping[str, Field], line: Sequence[str], clashes: list[Clash]) -> None:
        self.names, self.inputs, self.line, self.clashes = names, inputs, line, clashes
        self.seen: dict[str, Node] = {}

    def add_file(self, document: Node) -> None:
        names, problems = self.names, self.names.problems
        with problems.gather():
            for key, field in declared_inputs(document):
                self._add_input(field, self.inputs[key], None)
        sections: dict[str, Callable[[str, Node], None]] = {
            "settings": self._add_setting,
            "variables": lambda name, node: self._add(Given(declare(name, node), names, "variable")),
            "lists": lambda name, node: self._add((Variants if "items" in node else CountedItems)(name, node, names)),
            "tables": self._add_table,
            "diagrams": lambda name, node: self._add(DiagramStep(name, node, names)),
        }
        keys = document.keys()
        for section, add in sections.items():
            if section in keys:
                self._add_each(add, document.entries(section).items())
        self._add_each(self._add_step, step_nodes(document))

    def _add_each(self, add: Callable[[str, Node], None], entries: Iterable[tuple[str, Node]]) -> None:
        for name, node in entries:
            try:
                add(name, node)
            except InputError as error:
                self.names.problems.add(error)

    def _claim(self, name: str, node: Node) -> None:
        if (first := self.seen.setdefault(name, node)) is not node:
            raise node.error(
                tr(
                    '"{name}" is already defined at {file}:{line}; rename it, or redefine it in a code that extends '
                    "this one",
                    name=name,
                    file=first.file,
                    line=first.line,
                )
            )

    def _store(self, kind: str, name: str, new: T, own: dict[str, T], hidden: dict[str, T]) -> None:
        prefix, node, keys = "table " * (kind == "tables"), new.node, new.written_keys
        key = name if name in own else self.names.former.get(prefix + name, name)
        known = own.get(key)
        if name in hidden and is_shipped(node):
            hidden[name] = new
        elif known and self._is_chance(known.node, node, kind, name):
            theirs, ours = (known, new) if is_shipped(known.node) else (new, known)
            own[name], self.seen[prefix + name] = ours, ours.node
            if key == name:
                hidden[name] = theirs
                self.clashes.append(Clash(ours.node, name))
        else:
            if "extends" not in keys:
                self._claim(prefix + key, node)
            own[key] = new
        for former in node.each("formerly") if "formerly" in keys else ():
            self.names.former[prefix + former.text()] = key

    def _is_chance(self, first: Node, second: Node, kind: str, name: str) -> bool:
        return "extends" not in second and is_chance(first, second, kind, name, self.line)

    def _add(self, definition: Definition) -> None:
        definition.check_name()
        self._store("names", definition.name, definition, self.names.own, self.names.hidden)

    def _add_table(self, name: str, node: Node) -> None:
        if any(map(read_truth, node.each("extends"))):
            node = extended(self.names.table(node.saying(name)).node, node)
        self._store("tables", name, Table(name, node), self.names.tables, self.names.hidden_tables)

    def _add_input(self, field: Field, merged: Field, items: Items | None) -> None:
        """`merged` is the input as all packs together declare it: with every choice, and read as any of them asks."""
        field = field.changed(choices=merged.choices, flags=field.flags | (merged.flags & {"per"}))
        known = self.names.get(field.name, field.node)
        if field.kind not in ("group", "list") or not (known and known.field and known.field.path == field.path):
            known = InputItems(field, self.names) if field.kind == "list" else Given(field, self.names, "input", items)
            self._add(known)
        for key, child in field.fields.items():
            self._add_input(child, merged.fields[key], known if isinstance(known, Items) else items)

    def _add_setting(self, name: str, node: Node) -> None:
        if isinstance(node.value, dict):
            self._add(Given(declare(name, node), self.names, "setting"))
            return
        known = self.names.find(name, node)
        if not isinstance(known, Given) or known.role != "setting":
            raise node.error(tr('"{name}" is not a setting; redefine it under quantities', name=name))
        self._claim(name, node)
        known.default_node = node

    def _add_step(self, name: str, node: Node) -> None:
        keys = node.keys()
        kinds = STEP_KINDS.keys() & keys
        if len(kinds) != 1:
            raise node.error(tr("a step is exactly one of {names}; write one", names=", ".join(STEP_KINDS)))
        step = (StateStep if "state" in keys else STEP_KINDS[kinds.pop()])(name, node, self.names)
        self._add(step)
        if isinstance(step, SolverStep):
            for result, child in node.entries("results").items():
                self._add(SolverResult(result, child, self.names, step))
