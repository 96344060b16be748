"""Which members each row of a table belongs to."""

import re
from collections.abc import Sequence

import numpy as np

from checker.i18n import tr
from checker.inputs.errors import InputError, Problems, suggest
from checker.inputs.labels import Choices, fold
from checker.inputs.project.elements import MAX_ELEMENTS, show_elements, wildcard
from checker.inputs.project.model import Member, Project
from checker.inputs.tables.files.sheets import MAX_FAULTS
from checker.inputs.tables.rows.table import Array, Table, renumbered

_NUMBER = re.compile(r"[0-9]{1,9}")
_DITTO = re.compile(r"(?i)[\W_]+|ditto|то же")
_GROUPED = re.compile(r"[0-9]{1,3}(?:[ .,'’][0-9]{3})+")
_DECIMAL = re.compile(r"\+?[0-9]{1,9}(?:[.,][0-9]*)?(?:[eE][-+]?[0-9]{1,2})?")


def _readings(written: str) -> list[str]:
    """What a name was before a spreadsheet put quotes round it, or formatted it as a number."""
    found = [bare := written.strip("'\"=«»“” ")]
    if _GROUPED.fullmatch(bare):
        found.append(re.sub(r"\D", "", bare))
    if _DECIMAL.fullmatch(bare) and (number := float(bare.replace(",", "."))).is_integer():
        found.append(str(int(number)))
    return [name for name in found if name != written]


class Owners:
    """Members are known by their places in the project; the sections of one member share its id."""

    def __init__(self, project: Project, *, shells: bool = False) -> None:
        self.project, self.members, self.shells = project, project.members, shells
        self.numbers: dict[int, tuple[int, ...]] = {}
        self.names: dict[str, list[int]] = {}
        """By the folded name or wildcard."""
        self.parts: dict[str, list[int]] = {}
        for place, member in enumerate(self.members):
            self.parts.setdefault(member.id, []).append(place)
            self._add(place, member)
        # A name, or one on any storey, is looked up; only other wildcards are tried one by one.
        self.wildcards = {name: wildcard(name) for name in self.names if re.search("[*?]", name.removeprefix("*/"))}
        self.ids = Choices(self.parts)
        self.seen: set[int | str] = set()

    def _add(self, place: int, member: Member) -> None:
        ranges = [entry for entry in member.elements if isinstance(entry, range)]
        if len(self.numbers) + sum(map(len, ranges)) > MAX_ELEMENTS:
            raise member.node["elements"].error(
                tr("a project may list {max_elements} elements; narrow the ranges", max_elements=MAX_ELEMENTS)
            )
        own = (place,)
        for number in {number for numbers in ranges for number in numbers}:
            others = self.numbers.get(number, ())
            self._refuse_shared(number, others[:1] + own)
            self.numbers[number] = others + own if others else own
        for name in member.elements:
            if isinstance(name, str):
                self.names.setdefault(fold(name), []).append(place)

    def _refuse_shared(self, element: int | str, places: Sequence[int]) -> None:
        for place in places[1:]:
            if self.members[place].id != (first := self.members[places[0]].id):
                raise (
                    self.members[place]
                    .node["elements"]
                    .error(tr("element {number} is also in {id}; keep it in one", number=element, id=first))
                )

    def rows_by_member(self, table: Table, wanted: Array) -> dict[int, Array]:
        """The wanted rows of each member. Raises InputError."""
        if not len(rows := np.flatnonzero(wanted)):
            return {}
        groups = renumbered(table.groups("member", "element", "alias", "section")[rows])
        keys = [(table.labels(key), table.codes(key)) for key in ("member", "element", "alias", "section")]
        found: dict[int, list[Array]] = {}
        problems, known = Problems(), dict[tuple[str, str, str], Sequence[int]]()
        # numpy sorts numbers of two bytes by their digits, which is several times quicker.
        groups = groups.astype(np.min_scalar_type(groups.max()))
        for own in np.split(rows[np.argsort(groups, kind="stable")], np.cumsum(np.bincount(groups))[:-1]):
            name, element, alias, section = (words[codes[own[0]]] for words, codes in keys)
            if (name, element, alias) not in known:
                known[name, element, alias] = ()
                try:
                    known[name, element, alias] = self._find(table, int(own[0]), name, element, alias)
                except InputError as error:
                    problems.add(error)
                    if len(problems.found) >= MAX_FAULTS:
                        break
            places = known[name, element, alias]
            self.project.ignored_rows += 0 if places else len(own)
            for place in self._at_section(places, section):
                found.setdefault(place, []).append(own)
        problems.raise_any()
        return {place: np.concatenate(parts) for place, parts in found.items()}

    def _listing(self, element: str, alias: str) -> tuple[list[int], list[int | str]]:
        """The members that list an element, and the entries by which they do."""
        # A shell's name such as 18/1593 or P.1.1/25 is also known by its surface, or else by its own number.
        surface, _, point = element.partition("/") if self.shells else (element, "", "")
        numbers = [int(word) for word in (surface, point) if _NUMBER.fullmatch(word)][:1]
        entries: list[int | str] = [*numbers]
        places = [place for number in numbers for place in self.numbers.get(number, ())]
        for name in filter(None, dict.fromkeys(map(fold, (element, alias, surface))) if self.names else ()):
            tails = [f"*{name[slash.start() :]}" for slash in re.finditer("/", name)]
            matching = (own for own, pattern in self.wildcards.items() if pattern.fullmatch(name))
            for entry in (name, *tails, *matching):
                places += self.names.get(entry, ())
                entries.append(entry)
        places = sorted(set(places))
        self._refuse_shared(element, places)
        return places, entries

    def _find(self, table: Table, row: int, name: str, element: str, alias: str) -> Sequence[int]:
        if not name and not element:
            raise table.place(row, "member").error(tr("the row names no member or element; fill one in"))
        listed, entries = self._listing(element, alias)
        preset = table.blocks[table.codes("block")[row]].header.layout.preset
        places: Sequence[int] = self._named(name) if name else listed
        if not places and not name and (not _NUMBER.fullmatch(element) or (preset and preset.marks)):
            places = [place for place in self._named(element) if not self.members[place].elements]
        places = self._in_zones([place for place in places if place in listed] or places, listed)
        if not places and not self.project.ignore_others:
            what = (
                tr('there is no member "{name}"; {remedy}', name=name, remedy=suggest(name, self.parts))
                if name
                else tr('no member lists element {element}; add it to a member\'s "elements"', element=element)
            )
            remedy = tr('(to leave such rows out, add "other_rows: ignore" to the project)')
            raise table.place(row, "member" if name else "element").error(f"{what} {remedy}")
        if not places:
            self._refuse_disguised(table, row, "member" if name else "element", name or element)
        if set(places) & set(listed):
            self.seen.update(entries)
        return places

    def _refuse_disguised(self, table: Table, row: int, key: str, written: str) -> None:
        """A row is left out as another's only if it cannot be one of the project's, written in another way."""
        if _DITTO.fullmatch(written):
            raise table.place(row, key).error(tr("{text} is no name; write the name out", text=written))
        for meant in _readings(written):
            if self._named(meant) if key == "member" else self._listing(meant, "")[0]:
                raise table.place(row, key).error(
                    tr('"{text}" may mean {name}; write it so, or remove the row', text=written, name=meant)
                )

    def _at_section(self, places: Sequence[int], section: str) -> Sequence[int]:
        """The parts that a row names. A part of a plate that lists no elements is reached only by its name."""
        named = places
        if len(places) == 1 and self.members[places[0]].is_rest:
            named = [place for place in self.parts[self.members[places[0]].id] if not self.members[place].elements]
        return [place for place in named if self.members[place].section == section] or places

    def _in_zones(self, places: Sequence[int], listed: Sequence[int]) -> Sequence[int]:
        """A plate's element belongs to the zones that list it, and otherwise to the rest of the plate."""
        rest = [place for place in places if self.members[place].is_rest]
        if not rest:
            return places
        return [place for place in places if place in listed and place not in rest] or rest

    def _named(self, name: str) -> Sequence[int]:
        """Letter case and look-alikes are forgiven, unless they tell two members apart."""
        if name not in self.parts and (found := self.ids.find(name) or self.ids.find(name.removesuffix(".0"))):
            name = found if len({fold(own) for own in self.parts}) == len(self.parts) else name
        return self.parts.get(name, ())

    def absent(self, member: Member) -> tuple[list[int | str], str]:
        """The elements of a member that got no rows, and the same in short for a message."""
        numbers = [n for entry in member.elements if isinstance(entry, range) for n in entry if n not in self.seen]
        names = [entry for entry in member.elements if isinstance(entry, str) and fold(entry) not in self.seen]
        shown = [show_elements(numbers), *names[:10], "..." * (len(names) > 10)]
        return [*numbers, *names], ", ".join(filter(None, shown))
