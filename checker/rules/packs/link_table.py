"""What linking a whole shipped pack finds, kept in the cache: definitions' types and needs, and formulas' trees.

With it, a check links a step only when it comes to evaluate it, and most steps lie in branches that no member takes.
"""

from collections.abc import Sequence
from functools import cache
from pathlib import Path
from typing import Any

from checker.inputs.cache import cached, folders_fingerprint
from checker.inputs.units import dimension_of
from checker.rules.core.definition import Definition, Signature
from checker.rules.core.types import Type
from checker.rules.packs.files import SHIPPED, shipped_fingerprint
from checker.rules.packs.pack import Pack

_PACKAGE = Path(__file__).parents[2]


def use_link_table(pack: Pack) -> None:
    """Give a shipped pack's definitions their signatures. If the cache has none, this links the whole pack."""
    definitions, is_new = pack.definitions(), False
    numbered = list(definitions[0].names.numbering.definitions)

    def work() -> dict[str, Any] | None:
        nonlocal is_new
        pack.link()
        is_new = True
        return _table(definitions, numbered)

    table = cached(SHIPPED / pack.id / "links", [shipped_fingerprint(), _engine_fingerprint()], work)
    if is_new or table is None or table["names"] != [definition.name for definition in numbered]:
        return
    types = [
        Type(kind, powers and dimension_of(*powers), frozenset(labels), frozenset(numbered[at] for at in lists))
        for kind, powers, labels, lists in table["types"]
    ]
    formulas = table["formulas"]
    for number, type_number, needs in table["entries"]:
        numbered[number].signature = Signature(types[type_number], needs, formulas)


def _table(definitions: Sequence[Definition], numbered: Sequence[Definition]) -> dict[str, Any] | None:
    """None if a definition reads one that is no longer the pack's, and so would have no signature."""
    linked = [definition for definition in definitions if definition.is_linked]
    if not set(linked).issuperset(used for own in linked for used in own.direct):
        return None
    numbers: dict[object, int] = {definition: definition.number for definition in numbered}
    types = {found: number for number, found in enumerate(dict.fromkeys(own.type for own in linked))}
    return {
        "names": [own.name for own in numbered],
        "types": [
            [own.kind, own.dimension and own.dimension.powers, sorted(own.labels), [numbers[at] for at in own.lists]]
            for own in types
        ],
        "entries": [
            (own.number, types[own.type], own.needs_mask.to_bytes(own.needs_mask.bit_length() // 8 + 1))
            for own in linked
        ],
        "formulas": dict(entry for own in linked for formula in own.own_formulas for entry in formula.packed().items()),
    }


@cache
def _engine_fingerprint() -> bytes:
    """A change to the source that links formulas, or that declares solvers and inputs, makes the tables stale."""
    folders = ("inputs/project", "mechanics", "rules/core", "rules/steps", "rules/solvers", "rules/packs")
    return folders_fingerprint(_PACKAGE / folder for folder in folders)
