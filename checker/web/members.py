"""Whole members and projects: templates, examples, copies, and opening a member's steel for design."""

import re
from collections.abc import Iterator
from itertools import count
from pathlib import Path
from typing import Any

from checker.i18n import language, local, tr, words
from checker.inputs.document import AUTO, Node
from checker.inputs.fields import read_name
from checker.inputs.notation import term
from checker.inputs.project.bars import spell_out
from checker.report.projects.starter import first_project
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.templates import templates
from checker.web.project_text import MEMBERS, ProjectText, word
from checker.web.yaml_edits import Keys

_PACKAGE = Path(__file__).parents[1]
# The wheel carries the examples inside the package; a checkout has them beside it.
EXAMPLES = _PACKAGE / "examples" if (_PACKAGE / "examples").is_dir() else _PACKAGE.parent / "projects"
_TITLE = re.compile(r"^title: *(.+)", re.MULTILINE)


def code_list(catalogue: Catalogue) -> list[dict[str, Any]]:
    return [
        {
            "id": code,
            "title": " ".join(local(catalogue.pack(code).title).split()),
            "templates": [[kind, term(kind)] for kind in templates(catalogue, code)],
            "is_original": not any(own.id in catalogue.codes for own in catalogue.line(code)[:-1]),
            "types": sorted(catalogue.pack(code).types),
        }
        for code in catalogue.codes
    ]


def examples() -> dict[str, Path]:
    return {path.relative_to(EXAMPLES).as_posix(): path for path in sorted(EXAMPLES.rglob("*.yaml"))}


def example_list() -> list[list[str]]:
    titles = {name: _TITLE.search(path.read_text("utf-8")) for name, path in examples().items()}
    found = {name: title[1].strip("\"'") if title else name for name, title in titles.items()}
    known = words("examples") if language() == "ru" else {}
    return [[name, known.get(title, title)] for name, title in found.items()]


def example_text(name: str) -> str:
    return examples()[read_name(Node(name, ""), examples(), "value")].read_text("utf-8")


def example_table(name: str) -> Path | None:
    """The table of forces that goes with an example."""
    path = examples().get(name)
    return table if path and (table := path.with_name(f"{path.stem}-forces.csv")).is_file() else None


def _template(catalogue: Catalogue, code: str, kind: str) -> dict[str, Node]:
    offered = templates(catalogue, read_name(Node(code, ""), catalogue.codes, "code"))
    return offered[read_name(Node(kind, ""), offered, "member type")]


def template_text(catalogue: Catalogue, code: str, kind: str) -> str:
    _template(catalogue, code, kind)
    return first_project(catalogue, code, kind)


def _new_id(project: ProjectText, stem: str) -> str:
    taken = {member.id for member in project.members}
    return next(name for number in count(1) if (name := f"{stem}{number}") not in taken)


def with_template(project: ProjectText, catalogue: Catalogue, code: str, kind: str) -> ProjectText:
    if not project.text.strip():
        return ProjectText.of(project.file, template_text(catalogue, code, kind))
    keys = {key: node.plain() for key, node in _template(catalogue, code, kind).items()}
    own_code = {} if word(project.head(), "code") == code else {"code": code}
    member = {"id": _new_id(project, kind[0].upper()), "type": kind, **own_code, **keys}
    return project.with_value([MEMBERS, len(project.members)], member)


def with_copy(project: ProjectText, index: int) -> ProjectText:
    """The copy comes last. It lists no elements, since an element has one owner."""
    keys = project.member(index)[1].mapping()
    member = {"id": _new_id(project, re.sub(r"\d+$", "", project.members[index].id))}
    member |= {key: node.plain() for key, node in keys.items() if key not in ("id", "elements")}
    return project.with_value([MEMBERS, len(project.members)], member)


def _opened(part: Node, place: Keys) -> Iterator[tuple[Keys, dict[str, Any]]]:
    """Each row of bars and each set of stirrups, with `auto` for its sizes. Bars placed one by one stay."""
    for index, node in enumerate(spell_out(part["bars"]).items() if "bars" in part else ()):
        if "face" in node and "diameter" in node and "area" not in node:
            sizes = ["diameter", "count" if "count" in node else "spacing"]
            yield [*place, "bars", index], node.plain() | dict.fromkeys(sizes, AUTO)
    if (stirrups := part.get("stirrups")) and isinstance(stirrups.value, dict):
        yield [*place, "stirrups"], stirrups.plain() | {"diameter": AUTO, "spacing": AUTO}


def with_open_steel(project: ProjectText, index: int) -> ProjectText:
    member = project.member(index)[1]
    parts: list[tuple[Node, Keys]] = [(member, [MEMBERS, index])]
    parts += [(own, [MEMBERS, index, "sections", place]) for place, own in enumerate(member.each("sections"))]
    if not (entries := [entry for part in parts for entry in _opened(*part)]):
        raise member.error(tr("it has no rows of bars or stirrups to choose; add some"))
    for keys, value in entries:
        project = project.with_value(keys, value)
    return project
