"""Nationally determined parameters, and which of them an annex settles."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import read_name, read_truth
from checker.rules.core.definition import Definition
from checker.rules.packs.files import PackFiles


@dataclass
class Parameter:
    """A setting or a table that is marked `national`."""

    declared: Node
    is_table: bool
    own: Node | None = None
    """What a code that extends the declaring one puts in its place."""
    is_kept: bool = False
    """Whether an annex says that it keeps the recommended value."""


class Annex:
    """The parameters of a code. It is an annex if its `code.yaml`, or that of a code that it extends, has `annex`."""

    def __init__(self, line: Sequence[PackFiles], problems: Problems) -> None:
        self.parameters: dict[str, Parameter] = {}
        self._read: dict[Definition, frozenset[str]] = {}
        for document in (document for files in line for document in files.shared):
            for section in ("settings", "tables", "quantities"):
                for name, node in document.entries(section).items():
                    self._note(name, node, is_table=section == "tables")
        annexes = [files.head["annex"] for files in line if files.head and "annex" in files.head]
        for node in (node for annex in annexes for node in annex.each("keeps")):
            with problems.gather():
                self.parameters[read_name(node, self.parameters, "parameter")].is_kept = True
        self.unsettled = {name for name, own in self.parameters.items() if annexes and not (own.own or own.is_kept)}
        """Those that an annex leaves on the recommended value without knowing that the country does."""
        self.bounds = {name for name, own in self.parameters.items() if own.declared.word("bounds_range") == "true"}
        """Those that only bound the materials that the code covers, and enter no figure."""

    def _note(self, name: str, node: Node, *, is_table: bool) -> None:
        if known := self.parameters.get(name):
            if known.is_table == is_table:
                known.own = node
        elif node.is_mapping and "national" in node and any(map(read_truth, node.each("national"))):
            self.parameters[name] = Parameter(node, is_table)

    def read_by(self, rule: Definition) -> frozenset[str]:
        """The parameters that a rule may read, in any branch."""
        if rule not in self._read:
            self._read[rule] = self.among(rule, rule.resolve().needs)
        return self._read[rule]

    def among(self, rule: Definition, names: Iterable[Definition]) -> frozenset[str]:
        """The parameters among some names that a rule reads."""
        shared = (name for name in names if name.node.file != rule.node.file and isinstance(name.node.value, dict))
        return frozenset(self.parameters.keys() & {name.node.word("table") or name.name for name in shared})
