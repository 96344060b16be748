"""A table's elements in groups that may share one description: by cross-section, by label, or else by name."""

import re
from dataclasses import dataclass, field

import numpy as np

from checker.inputs.tables.headers.shells import SHELL
from checker.inputs.tables.rows.table import Table
from checker.inputs.tables.saf import ModelMember, model_members


@dataclass
class Group:
    name: str
    words: list[str]
    """What the table calls such elements, such as `column`."""
    elements: list[str] = field(default_factory=list)
    """Empty where the table names the member itself."""
    model: list[ModelMember] = field(default_factory=list)
    """Of each element, if the file holds the model."""
    has_forces: bool = True
    of_shells: bool = False
    patterns: list[str] = field(default_factory=list)
    """How the names of its further elements start."""


def element_groups(table: Table) -> list[Group]:
    """The concrete members of a model that have no rows come last. If it has no results, all of them are wanted."""
    model = {name: member for path in table.models for name, member in model_members(path).items()}
    groups: dict[tuple[object, ...], Group] = {}

    def add(name: str, words: list[str], element: str, has_forces: bool = True) -> None:
        if known := model.pop(element, None):
            name, words = known.cross_section or name, [known.kind]
        group = groups.setdefault((name, has_forces, *words), Group(name, words, has_forces=has_forces))
        group.elements += [element] if element else []
        group.model += [known] if known else []

    labels = {key: table.labels(key) for key in ("member", "element", "alias", "label")}
    # A label may stand in only some of an element's rows.
    owners, is_shell = table.groups("member", "element"), table.codes(SHELL)
    # The other rows of a plate hold the forces of its columns.
    plates = set(labels["member"][np.unique(table.codes("member")[is_shell != 0])]) - {""}
    order = np.lexsort((table.codes("label") == 0, owners))
    for row in np.sort(order[np.unique(owners[order], return_index=True)[1]]).tolist():
        member, element, alias, label = (words[table.codes(key)[row]] for key, words in labels.items())
        if is_shell[row]:
            _add_shell(groups, member, element, alias)
            continue
        if member in plates:
            continue
        header = table.blocks[table.codes("block")[row]].header
        titles = [column.title.casefold() for column in (*header.columns.get("element", ()), *header.others)]
        # STAAD calls every member a beam.
        words = titles if alias or "/" in element else []
        add(member or label or _label(alias or element), words, "" if member else element)
    for element, known in list(model.items()):
        if known.material or not len(table):
            add(element, [], element, has_forces=not len(table))
    return list(groups.values())


def _add_shell(groups: dict[tuple[object, ...], Group], member: str, element: str, alias: str) -> None:
    """A name such as `18/1593` is that of a panel or surface, and of a point or element within it."""
    surface, slash, _ = element.rpartition("/")
    name = member or alias or surface or _label(element)
    group = groups.setdefault((name, SHELL), Group(name, [], of_shells=True))
    if not member and not slash:
        group.elements.append(element)
    elif not member and surface + slash not in group.patterns:
        group.patterns.append(surface + slash)


def _label(element: str) -> str:
    """The last part of a name such as `Storey 2/C14`; the letters before the number in one such as `B.3.1`."""
    if "/" in element:
        return element.rpartition("/")[2]
    return re.sub(r"[\W_]*\d.*", "", element)
