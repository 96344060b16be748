"""What the `auto` values of one section may become, and what each choice weighs."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.fields import Values
from checker.inputs.project.auto import LINK_GROUPS, POWERS, open_keys
from checker.inputs.project.bars import STRIP, spell_out
from checker.inputs.project.geometry import lay_out_bars
from checker.inputs.project.mesh import read_mesh
from checker.inputs.project.spacing import area_of
from checker.inputs.project.vocabulary import Vocabulary
from checker.jobs.check.plan import Task, with_classes
from checker.jobs.design.areas import Ladder
from checker.jobs.design.assortment import least_gap, nothing_offered, options
from checker.rules.core.values import Array

MAX_LAYOUTS = 50_000
MAX_CANDIDATES = 3_000_000
_MAX_GRID = 20_000_000
_NOISE = 1e-9
_TIE_BREAK = 1e-7
"""In kg/m. It breaks a tie in favour of fewer bars."""

_MASSES = {"stirrups": "stirrup_mass", "cross_bars": "cross_bar_mass"}


@dataclass(eq=False)
class Choice:
    """One `auto` of the text. However many sections inherit or alias it, it gets one value."""

    start: int
    node: Node
    options: dict[float, str]
    """As a number, and as it is written."""

    @cached_property
    def numbers(self) -> Array:
        return np.array(list(self.options))

    def text(self, index: int) -> str:
        return list(self.options.values())[index]


def _without_positions(member: Node) -> Node:
    """A member whose steel has positions is checked as it is."""
    steel = ("bars", *LINK_GROUPS)
    for entry in (entry for key in steel if key in member for entry in member[key].one_or_more()):
        for key in open_keys(entry):
            raise entry[key].error(
                tr(
                    'steel with "from" or "to" is chosen only in a member that gives "spans" and shares its '
                    "bars and stirrups with no other; give a value"
                )
            )
    return member.holding({key: child for key, child in member.mapping().items() if key not in steel})


class Part:
    """A member, or one of its `sections`. It has several tasks where it describes several bars of a structure.

    A candidate is a row of `layouts` with a row of `links`; each holds an option of every choice of its kind.
    """

    def __init__(self, tasks: list[Task], numbers: dict[str, float], vocabulary: Vocabulary) -> None:
        self.tasks, self.numbers, self.vocabulary = tasks, numbers, vocabulary
        self.member = member = tasks[0].member
        node = _without_positions(member.node) if member.positions else member.node
        self.entries = spell_out(node["bars"]).items() if "bars" in node else []
        open_groups = [group for group in LINK_GROUPS if group in node and open_keys(node[group])]
        if len(open_groups) > 1:
            raise member.node[open_groups[1]].error(tr("stirrups and cross_bars cannot both be auto; give one of them"))
        self.link_group = (open_groups or LINK_GROUPS)[0]
        self.stirrups = node.get(self.link_group)
        """The stirrups, or the cross bars if it is they that are left open."""
        self.choices: dict[int, Choice] = {}
        self.ladders: dict[int, Ladder] = {}
        self.bar_starts = list(dict.fromkeys(start for entry in self.entries for start in open_keys(entry).values()))
        self.link_keys = open_keys(self.stirrups) if self.stirrups else {}

    def offer(self, choices: dict[int, Choice], ladders: dict[int, Ladder]) -> None:
        """Add this part's choices to those of the project. A shared one keeps the options that all its users have."""
        for entry in [*self.entries, *filter(None, [self.stirrups])]:
            for key, start in open_keys(entry).items():
                if key == "area":
                    self.ladders[start] = ladders.setdefault(start, self._ladder(entry))
                    own = self.ladders[start].options()
                else:
                    group = self.link_group if entry is self.stirrups else "bars"
                    own = options(self.tasks[0], self.vocabulary.inputs[group], entry, key)
                choice = self.choices[start] = choices.setdefault(start, Choice(start, entry[key], own))
                choice.options = {number: text for number, text in choice.options.items() if number in own}
                if not choice.options:
                    raise nothing_offered(entry[key])

    def _ladder(self, entry: Node) -> Ladder:
        if "section.area" not in self.member.values:
            raise entry["area"].error(tr("an area can be auto only in a section or a plate; give this a value"))
        open_areas = {open_keys(own).get("area") for own in self.entries} - {None}
        return Ladder.over(self.member.values["section.area"], len(open_areas))

    def lay_out(self) -> None:
        """List the candidates, with their masses in kg/m. Bars that cannot fit side by side are left out at once."""
        sizes = [len(self.choices[start].options) for start in self.bar_starts]
        self._refuse_over(math.prod(sizes), _MAX_GRID)
        grid = dict(zip(self.bar_starts, np.ix_(*(self.choices[s].numbers for s in self.bar_starts)), strict=True))
        mass, fits = np.zeros(sizes), np.ones(sizes, dtype=bool)
        for entry in self.entries:
            if keys := open_keys(entry):
                own, fit = self._weigh(entry, {key: grid[start] for key, start in keys.items()})
                mass, fits = mass + own, fits & fit
        self._refuse_over(int(fits.sum()), MAX_LAYOUTS)
        self.layouts, self.layout_mass = np.argwhere(fits), np.asarray(mass)[fits]

        self.links = np.argwhere(np.ones([len(self.choices[start].options) for start in self.link_keys.values()]))
        self._refuse_over(len(self.layouts) * len(self.links), MAX_CANDIDATES)
        self.link_mass = np.full(len(self.links), self.numbers[_MASSES[self.link_group]] if self.link_keys else 0.0)
        self.link_sizes = np.full(len(self.links), self.member.values.get("stirrups.diameter", 0.0))
        for column, (key, start) in enumerate(self.link_keys.items()):
            chosen = self.choices[start].numbers[self.links[:, column]]
            self.link_mass *= (chosen / self.member.values[f"{self.link_group}.{key}"]) ** POWERS[key]
            self.link_mass += _TIE_BREAK / chosen if key == "spacing" else 0.0
            self.link_sizes = chosen if (self.link_group, key) == ("stirrups", "diameter") else self.link_sizes
        if self.link_group == "cross_bars" and self.stirrups and not self.numbers["cross_bar_mass"] > 0:
            raise self.stirrups.error(tr("cross_bars can be auto only in a wall; give them a value"))
        if self.stirrups and not np.isfinite(self.link_mass).all():
            raise self.stirrups.error(tr("the mass of these stirrups is not known; give the member a section"))

    def _refuse_over(self, count: int, most: int) -> None:
        if count > most:
            raise self.member.node.error(
                tr(
                    "its auto values make {count} combinations, and {most} can be searched; "
                    "give some of them a value, or narrow the assortment",
                    count=count,
                    most=most,
                )
            )

    def _weigh(self, entry: Node, chosen: dict[str, Array]) -> tuple[Array, Array]:
        """One entry of the bars, scaled from its stand-ins: the mass, and whether it can have room."""
        if "area" in chosen:
            return self.numbers["steel_density"] * chosen["area"], np.ones(chosen["area"].shape, dtype=bool)
        alone = self._read([entry])
        is_mesh = "section" not in self.member.node
        count = alone.get("bars.count", [1])[0] if is_mesh else alone["bars"]
        count /= 2 if entry.word("face") == "ends" else 1
        stand_in = {"count": count, "diameter": alone["bars.diameter"][0]}
        stand_in |= {"spacing": alone["bars.spacing"][0]} if "spacing" in entry else {}
        mass = self.numbers["steel_density"] * (self._mesh_volume(alone) if is_mesh else sum(alone["bars.area"]))
        for key, sizes in chosen.items():
            mass = mass * (sizes / stand_in[key]) ** POWERS[key]
        size = stand_in | chosen
        pitch = size["diameter"] + least_gap(self.numbers, size["diameter"]) - _NOISE
        if "spacing" in entry:
            return mass + _TIE_BREAK / size["spacing"], np.asarray(pitch <= size["spacing"])
        if is_mesh:
            room = self._mesh_sides(alone)[1]
        elif entry.word("face") == "perimeter":
            room = self.member.values["section.perimeter"]
        else:
            room = math.hypot(np.ptp(alone["bars.y"]), np.ptp(alone["bars.z"]))
        return mass + _TIE_BREAK * size["count"], np.asarray((size["count"] - 1) * pitch <= room)

    def _mesh_sides(self, layer: Values) -> tuple[float, float]:
        """The length of a mesh's bars, and the width over which they are spread. A metre stands for a missing plan."""
        b, h = (self.member.values.get(f"plan.{side}", 1.0) for side in "bh")
        return (b, h) if layer.get("bars.along") == ["y"] else (h, b)

    def _mesh_volume(self, layer: Values) -> float:
        """A mesh is weighed whole, and not by the metre."""
        length, width = self._mesh_sides(layer)
        count = layer["bars.count"][0] if "bars.count" in layer else width / layer["bars.spacing"][0]
        return float(count * length * area_of(layer["bars.diameter"][0]))

    def _read(self, entries: list[Node]) -> Values:
        """Bars, read just as `check` will read them."""
        node = self.member.node
        bars = node["bars"].listing(entries)
        if "section" not in node:
            return read_mesh(self.vocabulary.inputs["bars"], bars)
        values = {path: value for path, value in self.member.values.items() if path.startswith("section")}
        strip = self.member.values.get("type") == STRIP
        values, _ = lay_out_bars(values, bars, self.vocabulary, strip=strip)
        return {path: value for path, value in values.items() if path.partition(".")[0] == "bars"}

    def texts(self, layout: int, link: int) -> dict[int, str]:
        """What a candidate writes in place of each `auto`."""
        starts, picked = [*self.bar_starts, *self.link_keys.values()], [*self.layouts[layout], *self.links[link]]
        return {start: self.choices[start].text(option) for start, option in zip(starts, picked, strict=True)}

    def bars(self, layout: int) -> tuple[Values, Array] | None:
        """The member's values with these bars, and the links that have room around them. None if they do not fit."""
        values, texts = self.member.values, self.texts(layout, 0)
        if self.bar_starts:
            entries = [
                entry.holding(entry.mapping() | {k: Node(texts[s], entry.file) for k, s in open_keys(entry).items()})
                for entry in self.entries
            ]
            try:
                read = replace(self.member, values=self._read(entries))
                values = values | with_classes(read, self.tasks[0].pack).values
            except InputError:
                return None
            gaps, sizes = (np.array(values.get(f"bars.{key}"), dtype=float) for key in ("gap", "diameter"))
            if (gaps < least_gap(self.numbers, sizes) - _NOISE).any():
                return None
        cover = min((own for own in values.get("bars.cover", ()) if own is not None), default=math.inf)
        room = (cover - self.link_sizes >= self.numbers["auto_cover"] - _NOISE) | (not self.choices)
        return (values, room) if room.any() else None

    def tried(self, bars: Values, link: int, sample: Sequence[Task] = ()) -> list[Task]:
        """The tasks of a candidate, or a sample of them, given the values of its layout."""
        changes = {path: value for path, value in bars.items() if path.partition(".")[0] == "bars"}
        for (key, start), option in zip(self.link_keys.items(), self.links[link], strict=True):
            changes[f"{self.link_group}.{key}"] = float(self.choices[start].numbers[option])
        return [
            replace(task, member=replace(task.member, values=task.member.values | changes))
            for task in sample or self.tasks
        ]
