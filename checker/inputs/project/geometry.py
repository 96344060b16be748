"""The section of a member with its bars, or the mesh of a plate or a footing."""

from collections.abc import Mapping, Sequence

from checker.i18n import language, tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import Field, Values, read_into
from checker.inputs.project.bars import complete_bars, spell_out
from checker.inputs.project.mesh import mesh_keys, read_mesh
from checker.inputs.project.shapes import complete_section
from checker.inputs.project.taken import exchanged
from checker.inputs.project.vocabulary import Vocabulary

GEOMETRY_KEYS = ("section", "bars")
_GEOMETRIES_KEPT = 5000


def read_geometry(
    entries: Mapping[str, Node], vocabulary: Vocabulary, places: Sequence[int] | None = None, *, strip: bool
) -> tuple[Values, list[str]]:
    """A section with its bars, and any warnings. A building has few different ones, so each is laid out once.

    With `places`, only those entries of the bars are in it.
    """
    if places is not None:
        chosen = entries["bars"].listing([entries["bars"].items()[place] for place in places])
        entries = {"section": entries["section"]} | ({"bars": chosen} if places else {})
    of_mesh = mesh_keys(vocabulary.inputs["bars"], entries["bars"], in_beam=bool(places)) if "bars" in entries else []
    if "section" not in entries:
        if of_mesh:
            return read_mesh(vocabulary.inputs["bars"], entries["bars"]), []
        raise entries["bars"].error(tr('bars need a section to lie in; add "section", or in a footing "along" to each'))
    if of_mesh:
        raise of_mesh[0].error(tr('this key is for the bars of a footing, which has no "section"; remove one of them'))
    written = repr([language(), strip, places, *(entries[key].plain() for key in GEOMETRY_KEYS if key in entries)])
    if written in vocabulary.geometries:
        return vocabulary.geometries[written]
    problems, warnings = Problems(), list[str]()
    values: Values = {}
    read_into(values, vocabulary.inputs["section"], entries["section"], problems)
    with problems.gather():
        if not problems.found:
            shipped = exchanged(values, vocabulary.taken)
            complete_section(shipped, entries["section"], vocabulary.inputs["section"].fields)
            values = exchanged(shipped, vocabulary.taken)
    with problems.gather():
        if "bars" in entries:
            values, warnings = lay_out_bars(values, spell_out(entries["bars"]), vocabulary, places or (), strip=strip)
    problems.raise_any()
    if len(vocabulary.geometries) >= _GEOMETRIES_KEPT:
        vocabulary.geometries.clear()
    vocabulary.geometries[written] = values, warnings
    return values, warnings


def lay_out_bars(
    section: Values, bars: Node, vocabulary: Vocabulary, places: Sequence[int] = (), *, strip: bool
) -> tuple[Values, list[str]]:
    """The values of a section with those of its bars, and any warnings. Without an outline the bars are only read."""
    problems, values = Problems(), dict(section)
    read_into(values, vocabulary.inputs["bars"], bars, problems)
    problems.raise_any()
    shipped = exchanged(values, vocabulary.taken)
    outline = shipped.get("section.outline")
    warnings = complete_bars(shipped, bars, outline, strip=strip, places=places) if outline else []
    return exchanged(shipped, vocabulary.taken), warnings


def read_plate_bars(entries: Mapping[str, Node], added: str, declared: Field) -> Values:
    if "section" in entries:
        raise entries["section"].error(tr('a plate has no section; give its "thickness"'))
    lists = [entries[key] for key in ("bars", added) if key in entries]
    if not lists:
        return {}
    return read_mesh(declared, lists[0].listing([own for part in lists for own in part.items()]), plate=True)
