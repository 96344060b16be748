"""What a rule measures, by which `checker compare` pairs it with the rules of other codes."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_unit
from checker.inputs.labels import Text, read_wording
from checker.inputs.units import PLAIN, usual_unit
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula
from checker.rules.core.types import BOOLEAN, Type
from checker.rules.packs.rule import Rule


class Measure(Definition):
    """One entry of a rule's `measure`. It is linked apart from the rule, so that it can change no verdict."""

    def __init__(self, rule: Rule, node: Node) -> None:
        node = node if isinstance(node.value, dict) else node.holding({"name": node})
        super().__init__(node["name"].text(), node, rule.names)
        self.rule = rule

    @property
    def is_plain(self) -> bool:
        """Whether it is the rule's own check, under a name."""
        return "demand" not in self.node and "if" not in self.node

    @property
    def has_rules_ratio(self) -> bool:
        """Whether it has the rule's own cases and utilisation, whatever sides it shows."""
        return "capacity" not in self.node and "if" not in self.node

    def _link(self) -> None:
        node = self.node
        self.rule.link()
        self.rule.complete()
        self.test = Formula(self, node["if"], BOOLEAN) if "if" in node else None
        self.demand = self._number(node["demand"]) if node.mapping().keys() & {"demand", "capacity", "unit"} else None
        self.capacity = (
            Formula(self, node["capacity"], self.demand.type) if self.demand and "capacity" in node else None
        )
        self.factors = {cause: self._number(factor) for cause, factor in node.entries("factors").items()}
        if self.demand:
            self.unit = read_unit(node["unit"]) if "unit" in node else usual_unit(self.demand.type.dimension or PLAIN)
            for side in filter(None, (self.demand, self.capacity)):
                _require(side, Type("number", self.unit.dimension))
        for formula in self.own_formulas:
            for items in formula.type.lists - set(self.rule.lists):
                raise formula.node.error(
                    tr(
                        'this has a value for each of {name}; add "over: {name}" to the rule, or fold it in a step',
                        name=items.name,
                    )
                )

    def _number(self, node: Node) -> Formula:
        formula = Formula(self, node)
        if formula.type.kind != "number":
            raise node.error(tr("this is {type}; a measure needs a number here", type=formula.type))
        return formula


def _require(side: Formula, wanted: Type) -> None:
    if not side.type.fits(wanted):
        raise side.node.error(
            tr("this is {type}, and the measure is {wanted}; make the two agree", type=side.type, wanted=wanted)
        )


def read_measures(rule: Rule) -> list[Measure]:
    """A rule that names no measure is paired by its id."""
    return [Measure(rule, node) for node in rule.node.each("measure") or [rule.node.saying(rule.name)]]


class MeasureHeading(NamedTuple):
    title: Text
    rest: str
    """The cause to which the rest of a difference is put down, if it is known to be no matter of formula."""
    repeats: str
    """The topic whose failure this check only repeats, if there is one."""


def read_headings(documents: Iterable[Node]) -> dict[str, MeasureHeading]:
    return {
        name: MeasureHeading(read_wording(node["title"]), node.word("rest"), node.word("repeats"))
        for document in documents
        for name, node in document.entries("measures").items()
    }


def named_causes(documents: Iterable[Node], measures: Iterable[Measure]) -> Iterator[Node]:
    """Each mention of a cause under `rest` or `factors`."""
    for document in documents:
        yield from (rest for node in document.entries("measures").values() for rest in node.each("rest"))
    for measure in measures:
        yield from (node.saying(cause) for cause, node in measure.node.entries("factors").items())
