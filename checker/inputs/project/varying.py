"""`--vary KEY=FROM..TO`: the values of a sweep, and the project file with one of them written in."""

import re
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.fields import Field, read_label
from checker.inputs.project.bars import spell_out
from checker.inputs.project.cases import STATE, ULTIMATE, is_ultimate
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.units import parse_amount, parse_unit, split_amount

OPTION = Node(None, "--vary")
MOST_STEPS = 200

_FORM = re.compile(r"([^=]+)=(.+?)\.\.(.+)")
_PART = re.compile(r"([\w-]+)(?:\[([^\]]+)\])?(?:\.(?=.)|$)")

Path = Sequence[tuple[str, str]]
"""Keys, each with the number or name of an item if it holds a list."""


@dataclass(frozen=True)
class Variation:
    key: str
    path: Path
    values: tuple[float | str, ...]
    unit: str
    per_case: bool
    """Whether the key is a force or the like, named alone. It is then set in every ultimate case."""

    def text(self, value: float | str) -> str:
        return value if isinstance(value, str) else f"{value:.10g} {self.unit}".strip()

    def written_in(self, root: Node, value: float | str, ids: Collection[str]) -> Node:
        """The project with the value in each chosen member. The file's own tree is left as it is."""
        members = [
            self._in_member(node, self.text(value)) if not ids or node.word("id") in ids else node
            for node in root["members"].items()
        ]
        return _with(root, "members", members)

    def _in_member(self, member: Node, text: str) -> Node:
        """Where a member has sections, the value goes into each that has the key; a force, where it is written."""
        path = [("forces", "")] if self.per_case else self.path
        holders = [member, *(member.each("sections") if path[0][0] != "sections" else ())]
        written = [node for node in holders if path[0][0] in ("forces", "actions") and _has(node, path)]
        chosen = written or [node for node in holders if path[0][0] in node] or [member]
        put = self._in_cases if self.per_case else lambda node, text: _put(node, path, text)
        member, *sections = (put(node, text) if node in chosen else node for node in holders)
        return _with(member, "sections", sections) if sections else member

    def _in_cases(self, holder: Node, text: str) -> Node:
        if "forces" not in holder:
            raise holder.error(
                tr(
                    "there are no forces here to vary; name an action's, as in actions[1].{key}, or pick with --member",
                    key=self.key,
                )
            )
        cases = [
            _put(case, self.path, text) if is_ultimate(case.word(STATE, ULTIMATE).lower()) else case
            for case in holder["forces"].items()
        ]
        return _with(holder, "forces", cases)


def read_variation(text: str, steps: int, vocabulary: Vocabulary) -> Variation:
    form = _FORM.fullmatch(text)
    key, first, last = (part.strip() for part in form.groups()) if form else ("", "", "")
    if not key or _PART.sub("", key):
        raise OPTION.error(
            tr('cannot read "{text}"; write KEY=FROM..TO, as in section.h=400..600mm or bars[1].count=2..6', text=text)
        )
    if not 2 <= steps <= MOST_STEPS:
        raise Node(None, "--steps").error(tr("give from 2 to {most} steps", most=MOST_STEPS))
    path = _PART.findall(key)
    field, per_case = _declared(path, vocabulary.inputs), key in vocabulary.per_case
    if field and field.kind in ("label", "material"):
        labels = list(field.choices.labels)
        start, end = (labels.index(read_label(Node(word, OPTION.file), field.choices)) for word in (first, last))
        between = labels[start : end + 1] if start <= end else labels[end : start + 1][::-1]
        passed_over = field.choices.intermediate - {labels[start], labels[end]}
        between = [label for label in between if label not in passed_over]
        return Variation(key, path, tuple(between), "", per_case)
    try:
        (low, unit), (_, last_unit) = split_amount(first), split_amount(last)
        wanted = parse_unit(last_unit or unit)
        high = parse_amount(last if last_unit else f"{last} {unit}", wanted) / wanted.factor
        low = parse_amount(first, wanted) / wanted.factor if unit else low
    except ValueError as error:
        raise OPTION.error(str(error)) from None
    numbers = np.linspace(low, high, steps)
    numbers = np.round(numbers) if field and field.kind == "count" else numbers
    return Variation(key, path, tuple({float(f"{n:.10g}"): None for n in numbers}), last_unit or unit, per_case)


def _declared(path: Path, inputs: Mapping[str, Field]) -> Field | None:
    """None for a setting, and for what the reading of the project will refuse."""
    keys = [key for key, _ in path if key not in ("sections", "forces")]
    if keys and keys[0] not in (*inputs, "settings", "long_term"):
        raise OPTION.error(tr('there is no input "{key}"; {remedy}', key=keys[0], remedy=suggest(keys[0], inputs)))
    field = None
    for key in keys:
        if (field := inputs.get(key)) is None:
            break
        inputs = field.fields
    return field


def _with(node: Node, key: str, items: list[Node]) -> Node:
    old = node[key]
    return node.holding(node.mapping() | {key: old.listing(items)})


def _place(items: Node, item: str) -> int | None:
    """An item goes by its name, or else by its number from 1."""
    names = [node.word("name") or node.word("case") for node in items.items()]
    numbers = [str(number + 1) for number in range(len(names))]
    return next((known.index(item) for known in (names, numbers) if item in known), None)


def _has(node: Node, path: Path) -> bool:
    for key, item in path:
        if not isinstance(node.value, dict) or key not in node:
            return False
        node = node[key]
        if item:
            if (place := _place(node, item)) is None:
                return False
            node = node.items()[place]
    return True


def _put(node: Node, path: Path, text: str) -> Node:
    (key, item), *rest = path
    entries = dict(node.mapping())
    child = entries.get(key) or Node({}, node.file, node.line, node, key)
    if item or isinstance(child.value, list):
        child = spell_out(child) if key == "bars" else child
        place = _place(child, item) if item and isinstance(child.value, list) else None
        if place is None or not rest:
            raise child.error(
                tr("name an item that is here and one of its keys, as in {key}[1].KEY, or pick with --member", key=key)
            )
        items = list(child.items())
        if key == "bars" and rest[0][0] == "area":
            kept = {k: v for k, v in items[place].mapping().items() if k not in ("count", "diameter", "spacing")}
            items[place] = items[place].holding(kept)
        items[place] = _put(items[place], rest, text)
        return _with(node, key, items)
    entries[key] = _put(child, rest, text) if rest else Node(text, OPTION.file, None, node, key)
    return node.holding(entries)
