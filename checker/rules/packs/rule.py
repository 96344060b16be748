"""One clause: when it applies, its range, its steps and its check."""

import math
from collections.abc import Iterable, Iterator, Mapping
from functools import reduce
from itertools import product
from pathlib import PurePath
from typing import Literal, cast, get_args

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems, suggest
from checker.inputs.fields import Field, read_name
from checker.inputs.labels import read_wording
from checker.inputs.project.cases import STATE, ULTIMATE
from checker.rules.core.definition import Definition, Names
from checker.rules.core.formula import Formula
from checker.rules.core.items import Items, find_items
from checker.rules.core.lists import LoadCases, Variant, Variants
from checker.rules.core.scope import Scope
from checker.rules.core.types import BOOLEAN
from checker.rules.core.values import Value, WorkLimitError, all_of, is_all
from checker.rules.packs.doubts import Doubt
from checker.rules.packs.plots import BeamPlot, Plot, contour_step, strength_step
from checker.rules.steps.quantity import Conditions

BASES = ("text", "example", "secondary", "unconfirmed")
Group = Literal["strength", "service", "detailing"]
GROUPS: tuple[Group, ...] = get_args(Group)
ANY_STATE = "any"
MAX_VARIANTS = 256


def is_rule(document: Node) -> bool:
    return any(key in document for key in ("check", "steps", "clause", "topic"))


def read_group(node: Node, default: Group = "strength") -> Group:
    """The group that a rule or a topic names."""
    return cast(Group, read_name(node["group"], GROUPS, "group")) if "group" in node else default


def member_types(node: Node, inputs: Mapping[str, Field], problems: Problems) -> set[str]:
    """Those under a `types` key."""
    found = set()
    for kind in node.each("types"):
        with problems.gather():
            found.add(read_name(kind, inputs["type"].choices.labels, "member type"))
    return found


class Rule(Definition):
    """`names` holds the rule's own steps and inputs."""

    def __init__(self, document: Node, names: Names, types: set[str]) -> None:
        super().__init__(PurePath(document.file).stem, document, names)
        self.types = types
        self.barred: set[str] = set()
        """The types that it does not concern, though it names none."""
        self.states_apart: set[str] = set()
        """The special states whose cases it does not take as ultimate ones."""
        self.title = read_wording(document.get("title")) or self.name
        self.topic = document["topic"].text()
        self.group = read_group(document)
        """Unless it names one, the pack gives it that of its topic."""
        self.basis = document.word("basis", BASES[-1])
        self.sheet = [node.text() for node in document.each("sheet")] if "sheet" in document else None
        """The steps that a calculation sheet works out; None leaves the choice to the sheet."""
        self.replaces = document.word("replaces")
        self.fails_beyond: float | None = None
        """For a stand-in from another code, the utilisation up to which a failure is only not-checked."""

    @property
    def examples(self) -> list[Node]:
        return self.node.each("examples")

    def concerns(self, kinds: Iterable[str | None]) -> bool:
        """Whether it may apply to any of some types of member. This is known before it is linked."""
        return any(kind is None or (kind in self.types if self.types else kind not in self.barred) for kind in kinds)

    def _applies(self) -> Node:
        """`types` and `applies` as one condition."""
        written = self.node.get("applies") or self.node.saying("true")
        if not self.types:
            return written
        labels = [f'"{node.text()}"' for node in self.node.each("types")]
        test = f"type in ({', '.join(labels)})" if labels[1:] else f"type == {labels[0]}"
        return written.saying(f"{test} and ({written.text()})" if "applies" in self.node else test)

    def _postpone(self) -> bool:
        """Most rules apply to none of a project's members, and need no more than this to tell."""
        self._link_applicability()
        return True

    def _link_applicability(self) -> None:
        self._link_states()
        self.covers = [self._force(force) for force in self.node.each("covers")]
        lists = [find_items(self, name) for name in self.node.each("over")]
        self.variants = [items for items in lists if isinstance(items, Variants)]
        self.lists: list[Items] = [items for items in lists if not isinstance(items, Variants | LoadCases)]
        with self.names.problems.gather():
            self.applies = Formula(self, self._applies(), BOOLEAN)

    def _link(self) -> None:
        for step in self.names.own.values():
            with self.names.problems.gather():
                step.link()
        node, gather = self.node, self.names.problems.gather
        faults = len(self.names.problems.found)
        if not self.signature:
            self._link_applicability()
        with gather():
            self.conditions = Conditions(self, node)
        self.check = Formula(self, node["check"], BOOLEAN)
        self.doubts = [Doubt(self, name, self.check) for name in node.each("doubts")]
        self.shown = [self.use(name.text(), name) for name in node.each("show")]
        self.capacities = {
            f"{ratio} <= 1": {label: self.use(name.text(), name) for label, name in forces.mapping().items()}
            for ratio, forces in node.entries("capacities").items()
        }
        """For a part of the check that compares a ratio with 1, the capacities that the ratio is taken against."""
        for name in node.each("sheet"):
            self.names.find(name.text(), name)
        self.plots = [Plot(self, plot) for plot in node.each("plots") if "x" in plot]
        self.beam_plots = [BeamPlot(self, plot) for plot in node.each("plots") if "along" in plot]
        self.contours = [contour_step(self, plot["contour"]) for plot in node.each("plots") if "contour" in plot]
        self.strengths = [strength_step(self, plot["section"]) for plot in node.each("plots") if "section" in plot]
        self.shown += [name for plot in self.plots for name in (plot.x, *plot.y)]
        # A part that rests on a faulty name is left unset, with the fault recorded elsewhere.
        is_whole = hasattr(self, "applies") and hasattr(self, "conditions") and len(self.names.problems.found) == faults
        if is_whole and not self.signature:
            for formula in (self.applies, self.check, *(entry.test for entry in self.conditions.ranges)):
                for items in formula.type.lists - set(self.lists):
                    raise formula.node.error(
                        tr(
                            'this has a value for each of {name}; add "over: {name}" to the rule, or fold it in a step',
                            name=items.name,
                        )
                    )

    def _link_states(self) -> None:
        known = self.names.find(STATE, self.node).field
        assert known is not None
        states, written = list(known.choices.labels), self.node.each("state")
        # "any" stands alone.
        named = [read_name(node, states if written[1:] else [*states, ANY_STATE], "state") for node in written]
        self.needs_case = named != [ANY_STATE]
        self.states = (named or [ULTIMATE]) if self.needs_case else states

    def _force(self, node: Node) -> str:
        forces = [force.name for force in self.names.forces()]
        if node.text() not in forces:
            raise node.error(
                tr('"{text}" is not a force; {remedy}', text=node.text(), remedy=suggest(node.text(), forces))
            )
        return node.text()

    def variant_scopes(self, root: Scope) -> Iterator[tuple[tuple[Variant, ...], Scope, Value]]:
        """Each choice of an item from each of its fixed lists, its scope, and where the rule applies in it."""
        if math.prod(len(items.variants) for items in self.variants) > MAX_VARIANTS:
            raise WorkLimitError
        for chosen in product(*(items.variants for items in self.variants)):
            scope = reduce(lambda outer, variant: variant.scope(outer), chosen, root)
            exists = all_of(variant.exists(scope) for variant in chosen)
            if not is_all(exists.data, 0):
                yield chosen, scope, all_of([exists, self.applies.evaluate_cached(scope)])

    @property
    def item_tests(self) -> list[Formula]:
        """The conditions on the items of its fixed lists."""
        return [variant.test for items in self.variants for variant in items.variants if variant.test]
