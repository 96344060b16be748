"""Presets: how each FE program lays out its tables, as data. The shipped ones stand in the folder `programs`."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cache, lru_cache
from pathlib import Path

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems
from checker.inputs.fields import read_name
from checker.inputs.labels import Text, fold, read_wording
from checker.inputs.stored import read_stored
from checker.inputs.tables.headers.shells import FACES, MEMBRANE, SHEARS, TWIST

PRESETS = "presets"
"""The folder of a user's own presets, within a folder of rules."""

_PROGRAMS = Path(__file__).parent.with_name("programs")
_TABLE_KEYS = ("marks", "columns", "alias", "end_forces")
_KEYS = (
    *("format", "title", "signs", "unconfirmed", "tables", "key", "label", "repeats", "unread", "titles", "heading"),
    *("load_cases", "combinations", "worst_only", "envelopes", "extras", "summaries", "plates", "shells", *_TABLE_KEYS),
)
_SHELL_KEYS = ("signs", "unconfirmed", "stresses", "marks", "columns", "alias", "key", "label", "unread", "titles")


@lru_cache(maxsize=20_000)
def plain(header: str) -> str:
    """A header without what people vary: case, look-alikes, spaces and punctuation."""
    return re.sub(r"[\s._{}\u200b-\u200d\ufeff-]", "", fold(header)).replace("’", "'")


@dataclass
class CaseMarks:
    """What shows that a row is of one kind of case."""

    cells: dict[str, re.Pattern[str]] = field(default_factory=dict)
    name: re.Pattern[str] | None = None
    headers: set[str] = field(default_factory=set)


@dataclass(eq=False)
class Preset:
    """One kind of table of one program. The manual describes the keys."""

    name: str
    node: Node
    title: str
    signs: Text
    unconfirmed: list[str]
    marks: list[set[str]]
    """The header must hold one of each set."""
    columns: list[Node]
    alias: list[str]
    label: list[str]
    end_forces: str | None
    """The column of nodes, if the rows are forces on the ends of the members."""
    key_header: re.Pattern[str] | None
    key_cells: list[re.Pattern[str]]
    repeats: list[str]
    unread: set[str]
    titles: list[re.Pattern[str]]
    heading: str
    load_cases: CaseMarks
    combinations: CaseMarks
    worst_only: set[str]
    """The headers that mark a table of each element's worst combinations."""
    envelopes: re.Pattern[str] | None
    extras: re.Pattern[str] | None
    summaries: re.Pattern[str] | None
    plates: set[str]
    is_shell: bool = False
    """Whether this is the program's table of shell elements. It takes over the `columns` of bars, but no force."""
    stresses: list[str] = field(default_factory=list)
    """The forces of a shell that the program gives as stresses."""

    @property
    def headers(self) -> set[str]:
        """Those that it knows besides its columns."""
        return {*self.unread, *self.alias, *self.load_cases.cells, *self.combinations.cells}.union(*self.marks)


@cache
def _shipped() -> list[Preset]:
    paths = sorted(_PROGRAMS.glob("*.yaml"))
    return [
        preset
        for path, node in zip(paths, read_stored(_PROGRAMS, paths), strict=True)
        for preset in _read(path.stem, node)
    ]


def read_presets(added: Mapping[str, Node]) -> list[Preset]:
    """A user's presets come first, and replace a shipped one of the same name."""
    own = [preset for name, node in added.items() for preset in _read(name, node)]
    return own + [preset for preset in _shipped() if preset.name not in added]


def _pattern(node: Node) -> re.Pattern[str]:
    """One regular expression, or a list of which any may match."""
    try:
        return re.compile("|".join(child.text() for child in node.one_or_more()), re.IGNORECASE | re.DOTALL)
    except (re.error, OverflowError, RecursionError):
        raise node.error(tr("this is not a valid regular expression; correct it")) from None


def _optional(node: Node, key: str) -> re.Pattern[str] | None:
    return _pattern(node[key]) if key in node else None


def _headers(nodes: list[Node]) -> list[str]:
    return [plain(node.text()) for node in nodes]


def _case_marks(node: Node | None) -> CaseMarks:
    if node is None:
        return CaseMarks()
    node.only(("cells", "name", "header"))
    cells = {plain(header): _pattern(child) for header, child in node.entries("cells").items()}
    return CaseMarks(cells, _optional(node, "name"), set(_headers(node.each("header"))))


def _read(name: str, node: Node) -> Iterator[Preset]:
    problems = Problems()
    for part, keys in ((node, _KEYS), *((own, _SHELL_KEYS) for own in node.each("shells"))):
        list(part.known(keys, problems))
        if "signs" not in part:
            problems.add(part.error(tr('"signs" is missing; say what the signs are, and how they were confirmed')))
    problems.raise_any()
    bars = list(_of_bars(name, node))
    yield from bars
    yield from (_of_shells(bars[0], own) for own in node.each("shells"))


def _of_shells(bars: Preset, node: Node) -> Preset:
    """Cases are named and marked as in the program's tables of bars."""
    key = node["key"].only(("header", "cells")) if "key" in node else None
    return replace(
        bars,
        node=node,
        signs=read_wording(node["signs"]),
        unconfirmed=[read_name(child, (FACES, TWIST), "value") for child in node.each("unconfirmed")],
        marks=[set(_headers(mark.one_or_more())) for mark in node.each("marks")],
        columns=[part["columns"] for part in (bars.node, node) if "columns" in part],
        alias=_headers(node.each("alias")),
        label=_headers(node.each("label")),
        end_forces=None,
        key_header=_pattern(key["header"]) if key else None,
        key_cells=[_pattern(child) for child in key["cells"].one_or_more()] if key else [],
        unread=set(_headers(node.each("unread"))),
        titles=[*bars.titles, *map(_pattern, node.each("titles"))],
        is_shell=True,
        stresses=[read_name(child, (*MEMBRANE, *SHEARS), "value") for child in node.each("stresses")],
    )


def _of_bars(name: str, node: Node) -> Iterator[Preset]:
    key = node["key"].only(("header", "cells")) if "key" in node else None
    for table in node.each("tables") or [node.holding({})]:
        both = (node, table.only(_TABLE_KEYS))
        yield Preset(
            name=name,
            node=node,
            title=node.word("title", name),
            signs=read_wording(node["signs"]),
            unconfirmed=[child.text() for child in node.each("unconfirmed")],
            marks=[set(_headers(mark.one_or_more())) for part in both for mark in part.each("marks")],
            columns=[part["columns"] for part in both if "columns" in part],
            alias=_headers([child for part in both for child in part.each("alias")]),
            label=_headers(node.each("label")),
            end_forces=next((plain(part.word("end_forces")) for part in both if "end_forces" in part), None),
            key_header=_pattern(key["header"]) if key else None,
            key_cells=[_pattern(child) for child in key["cells"].one_or_more()] if key else [],
            repeats=[read_name(child, ["case"], "value") for child in node.each("repeats")],
            unread=set(_headers(node.each("unread"))),
            titles=[_pattern(child) for child in node.each("titles")],
            heading=node.word("heading").casefold(),
            load_cases=_case_marks(node.get("load_cases")),
            combinations=_case_marks(node.get("combinations")),
            worst_only=set(_headers(node.each("worst_only"))),
            envelopes=_optional(node, "envelopes"),
            extras=_optional(node, "extras"),
            summaries=_optional(node, "summaries"),
            plates=set(_headers(node.each("plates"))),
        )
