"""Inputs as packs declare them, and the reading of a user's values against those declarations."""

from collections.abc import Collection
from dataclasses import dataclass, field
from itertools import chain, pairwise
from operator import ge, gt, le
from typing import Any, Literal

from checker.i18n import Phrase, tr
from checker.inputs.document import AUTO, Node
from checker.inputs.errors import Problems, suggest
from checker.inputs.labels import ByCode, Choices, Material, read_wording
from checker.inputs.notation import amount, term
from checker.inputs.units import NO_UNIT, Unit, parse_amount, parse_unit

Kind = Literal["number", "count", "boolean", "label", "material", "text", "group", "list", "raw"]

# A member's inputs by path ("stirrups.spacing"): SI floats and labels. A group holds 1.0 and a list its length;
# a key of a list's items holds a Python list, with None where an item leaves it out.
Values = dict[str, Any]

_KINDS: dict[str, Kind] = {"count": "count", "boolean": "boolean", "text": "text", "raw": "raw"}
_KIND_BY_KEY: dict[str, Kind] = {"choices": "label", "keys": "group", "items": "list", "material": "material"}
LABEL_KEY = "type"
"""Where a label that has further keys is written among them: `duct: metal`, or `duct: {type: metal, count: 2}`."""
_BOUNDS = {"above": (gt, Phrase("more than")), "min": (ge, Phrase("at least")), "max": (le, Phrase("at most"))}
_TRUTH = {"true": 1.0, "yes": 1.0, "да": 1.0, "false": 0.0, "no": 0.0, "нет": 0.0}


@dataclass(eq=False)
class Field:
    """One declared input. `path` is where the user writes it, `name` what formulas call it."""

    path: str
    name: str
    kind: Kind
    node: Node
    text: str = ""
    unit: Unit = NO_UNIT
    choices: Choices = field(default_factory=Choices)
    fields: "dict[str, Field]" = field(default_factory=dict)
    bounds: dict[str, float] = field(default_factory=dict)
    within: str | None = None
    """The path of the list whose items hold this key."""
    flags: frozenset[str] = frozenset()
    """Which of the declaration's switches are on: per, force, required, optional, derived, file, spread, rising."""
    codes: tuple[str, ...] = ()
    """The ids of the codes, for each of which a material may be given a class."""

    def changed(self, **changes: Any) -> "Field":
        """As `dataclasses.replace`, which is slow for the thousands that loading the codes copies."""
        copy = object.__new__(Field)
        copy.__dict__ = self.__dict__ | changes
        return copy

    @property
    def is_zero_if_absent(self) -> bool:
        """Of an input of a load case: a force is, and so is what is derived from one."""
        return "force" in self.flags or ("derived" in self.flags and "optional" not in self.flags)


def read_unit(node: Node | None) -> Unit:
    if node is None or node.value is None:
        return NO_UNIT
    try:
        return parse_unit(node.text())
    except ValueError as error:
        raise node.error(str(error)) from None


def read_amount(node: Node, unit: Unit) -> float:
    if node.value == AUTO:
        raise node.error(
            tr(
                '"auto" is for "checker design PROJECT --output NEW.yaml", which fills in the count, diameter, '
                "spacing or area of bars and stirrups; run that first, or give a value"
            )
        )
    try:
        return parse_amount(node.text(), unit)
    except ValueError as error:
        raise node.error(str(error)) from None


def read_length(node: Node) -> float:
    return read_amount(node, parse_unit("m"))


def read_truth(node: Node) -> float:
    if (truth := _TRUTH.get(node.text().lower())) is None:
        raise node.error(tr('found "{text}"; write true or false', text=node.text()))
    return truth


def read_name(node: Node, known: Collection[str], what: str) -> str:
    """One of some words, written exactly."""
    if (text := node.text()) not in known:
        raise node.error(
            tr('unknown {what} "{text}"; {remedy}', what=term(what), text=text, remedy=suggest(text, known))
        )
    return text


def read_label(node: Node, choices: Choices, what: str = "value") -> str:
    """One of some words, in any letter case and with look-alikes."""
    return choices.find(node.text()) or read_name(node, choices.labels, what)


def declare(key: str, node: Node, parent: Field | None = None) -> Field:
    """Read the declaration of an input, a setting or a variable."""
    keys = node.keys()
    kind = next((kind for word, kind in _KIND_BY_KEY.items() if word in keys), _KINDS.get(node.word("kind"), "number"))
    unit = read_unit(node.get("unit"))
    switches = [word for word in ("required", "optional", "derived", "file", "spread", "rising") if word in keys]
    declared = Field(
        path=f"{parent.path}.{key}" if parent else key,
        name=node.word("name") or (f"{parent.name}_{key}" if parent else key),
        kind=kind,
        node=node,
        text=read_wording(node.get("text")),
        unit=unit,
        choices=Choices(choice.text() for choice in node.each("choices")),
        bounds={
            word: 0.0 if node.word(word) == "0" else read_amount(node[word], unit) for word in _BOUNDS if word in keys
        },
        within=(parent.path if parent.kind == "list" else parent.within) if parent else None,
        flags=frozenset([*(w for w in switches if read_truth(node[w])), *(w for w in ("per", "force") if w in keys)]),
    )
    if kind == "list" and declared.within:
        raise node.error(tr("the items of a list cannot hold another list; declare it beside the first"))
    of_case = ("number", "count", "boolean", "label", *["raw"] * ("derived" in declared.flags))
    if "per" in declared.flags and (parent or kind not in of_case):
        raise node.error(tr("an input of a load case must be one number, label or boolean at the top level"))
    if not declared.bounds and unit.dimension.powers[0] > 0 and not any(unit.dimension.powers[1:]):
        declared.bounds = {} if node.word("sign") == "any" else {"min": 0.0}
    children = node.entries("keys") or node.entries("items")
    declared.fields = {name: declare(name, child, declared) for name, child in children.items()}
    return declared


def read_scalar(declared: Field, node: Node) -> Any:
    """One value that is not a group or a list."""
    match declared.kind:
        case "boolean":
            return read_truth(node)
        case "label":
            return read_label(node, declared.choices)
        case "material":
            return _read_material(declared, node)
        case "text":
            return node.text()
        case "raw":
            return node
    value = read_amount(node, declared.unit)
    if declared.kind == "count" and (value != int(value) or value < 0):
        raise node.error(tr("found {text}; give a whole number", text=node.text()))
    for word, bound in declared.bounds.items():
        holds, relation = _BOUNDS[word]
        if not holds(value, bound):
            limit = amount(bound / declared.unit.factor, declared.unit.text)
            raise node.error(
                tr("found {text}; it must be {relation} {limit}", text=node.text(), relation=relation, limit=limit)
            )
    return value


def _read_material(declared: Field, node: Node) -> str | ByCode:
    keys = node.value if isinstance(node.value, dict) else {}
    if "class" in keys or not keys.keys() & set(declared.codes):
        return _read_class(declared, node)
    problems, classes = Problems(), {}
    for code, child in node.known(declared.codes, problems):
        with problems.gather():
            classes[code] = _read_class(declared, child)
    problems.raise_any()
    return ByCode(classes, node)


def _read_class(declared: Field, node: Node) -> str:
    if not isinstance(node.value, dict):
        return read_label(node, declared.choices, "class")
    problems, given, name = Problems(), {}, ""
    with problems.gather():
        name = read_label(node["class"], declared.choices, "class")
    for key, child in node.known(["class", *declared.fields], problems):
        if key != "class":
            with problems.gather():
                given[key] = read_scalar(declared.fields[key], child)
    problems.raise_any()
    return Material(name, given)


def read_into(values: Values, declared: Field, node: Node, problems: Problems) -> None:
    """Read a value of any kind into `values`; its faults go to `problems`."""
    with problems.gather():
        if declared.kind == "group":
            values[declared.path] = 1.0
            _read_keys(values, declared, node, problems)
        elif declared.kind == "list":
            items: list[Values] = [{} for _ in node.items()]
            for item, child in zip(items, node.items(), strict=True):
                with problems.gather():
                    _read_keys(item, declared, child, problems)
            store_items(values, declared.path, items)
            _check_order(declared, items, node, problems)
        elif declared.kind == "label" and declared.fields and isinstance(node.value, dict):
            for key, child in node.known([LABEL_KEY, *declared.fields], problems):
                if key == LABEL_KEY:
                    values[declared.path] = read_scalar(declared, child)
                else:
                    read_into(values, declared.fields[key], child, problems)
        else:
            values[declared.path] = read_scalar(declared, node)


def _check_order(declared: Field, items: list[Values], node: Node, problems: Problems) -> None:
    for key, column in declared.fields.items():
        if "rising" in column.flags:
            written = [(i[column.path], n[key]) for i, n in zip(items, node.items(), strict=True) if column.path in i]
            for (before, first), (after, second) in pairwise(written):
                if after <= before:
                    remedy = tr("list the items in order of {key}, each {key} once", key=key)
                    problems.add(
                        second.error(
                            tr(
                                "found {text} after {other}; {remedy}",
                                text=second.text(),
                                other=first.text(),
                                remedy=remedy,
                            )
                        )
                    )


def _read_keys(values: Values, declared: Field, node: Node, problems: Problems) -> None:
    written = {key: child for key, child in declared.fields.items() if "derived" not in child.flags}
    if "spread" in declared.flags and not isinstance(node.value, dict):
        node = node.holding(dict.fromkeys(written, node))
    for key, child in node.known(written, problems):
        read_into(values, written[key], child, problems)
    for key, wanted in written.items():
        if "required" in wanted.flags and key not in node:
            problems.add(node.error(tr('"{key}" is missing; add it ({text})', key=key, text=wanted.text)))


def store_items(values: Values, path: str, items: list[Values]) -> None:
    values[path] = len(items)
    for key in dict.fromkeys(chain.from_iterable(items)):
        values[key] = [item.get(key) for item in items]
