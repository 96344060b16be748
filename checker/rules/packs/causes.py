"""The `causes` of a pack: which of its quantities correspond to those of other codes, for `checker compare`."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, field

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_name, read_unit
from checker.inputs.labels import Text, read_wording
from checker.inputs.units import NO_UNIT, PLAIN, usual_unit
from checker.rules.core.definition import Definition, Names
from checker.rules.core.formula import Formula
from checker.rules.core.lists import Replacement
from checker.rules.core.scope import Evaluable, Scope
from checker.rules.core.types import BOOLEAN, Type
from checker.rules.core.values import Value, apply, only


class Counterpart(Evaluable):
    """One role, such as the design strength of concrete: the value that a code lends, and the name that takes one."""

    def _link(self) -> None:
        node = self.node
        self.target = self.use(node.word("name"), node["name"]) if "name" in node else None
        self.own = Formula(self, node["name"]) if self.target else None
        self.lent = Formula(self, node.get("formula") or node["name"], self.target.type if self.target else None)
        self.replacement = Replacement(self, node["with"]) if "with" in node else None
        self.test = Formula(self, node["if"], BOOLEAN) if "if" in node else None
        self.type = self.lent.type
        self.unit = usual_unit(self.type.dimension or PLAIN) if self.type.kind == "number" else NO_UNIT
        if "unit" in node:
            self.unit = read_unit(node["unit"])
            if not self.type.fits(declared := Type("number", self.unit.dimension)):
                raise self.lent.node.error(
                    tr(
                        "this is {type}, and {name} is {declared}; name another quantity",
                        type=self.type,
                        name=self.name,
                        declared=declared,
                    )
                )

    def evaluate(self, scope: Scope) -> Value:
        return self._tested(scope, self.lent.evaluate(self.replacement.scope(scope) if self.replacement else scope))

    def lend(self, scope: Scope, taker: Counterpart) -> Value:
        """Between two settings of one code, or a code and its annex, a name needs no adapting."""
        if self.own and taker.own and self.own.node is taker.own.node:
            return self._tested(scope, self.own.evaluate(scope))
        return self.evaluate(scope)

    def _tested(self, scope: Scope, value: Value) -> Value:
        if self.test is None:
            return value
        return apply(lambda test, data: only(test == 1, data), self.test.evaluate(scope), value)


class Absence(Definition):
    """The values that some names take when an effect is switched off."""

    def _link(self) -> None:
        self.formulas = Replacement(self, self.node).formulas

    def check_needs(self) -> None:
        for formula in self.formulas.values():
            for name in formula.names.values():
                if not name.needs.isdisjoint(self.formulas):
                    raise formula.node.error(
                        tr("{name} depends on what is switched off here; use other names", name=name.name)
                    )


@dataclass
class Cause:
    title: Text
    counterparts: dict[str, Counterpart] = field(default_factory=dict)
    absence: Absence | None = None
    topics: tuple[str, ...] = ()
    """The only topics in which `absence` counts; all if there are none."""

    def definitions(self) -> Iterator[Definition]:
        yield from self.counterparts.values()
        if self.absence:
            yield self.absence


def read_causes(documents: Iterable[Node], names: Names, topics: Collection[str]) -> dict[str, Cause]:
    """In the order of their first mention. A later file adds to a cause, and to each of its roles, key by key."""
    causes: dict[str, Cause] = {}
    roles: dict[tuple[str, str], Node] = {}
    for document in documents:
        for name, node in document.entries("causes").items():
            cause = causes.setdefault(name, Cause(Text(name)))
            cause.title = read_wording(node.get("title")) or cause.title
            with names.problems.gather():
                cause.topics = tuple(read_name(topic, topics, "topic") for topic in node.each("topics")) or cause.topics
            if "without" in node:
                cause.absence = Absence(name, node["without"], names)
            for role, child in node.entries("quantities").items():
                own = child.mapping() if isinstance(child.value, dict) else {"name": child}
                earlier = roles[name, role].mapping() if (name, role) in roles else {}
                if own.keys() & {"name", "formula"}:
                    earlier = {key: value for key, value in earlier.items() if key in ("text", "unit")}
                roles[name, role] = child.holding(earlier | own)
    for (name, role), node in roles.items():
        if "name" in node or "formula" in node:
            causes[name].counterparts[role] = Counterpart(role, node, names)
    return causes
