"""What the page may ask of the open project. Each call takes the request's JSON, and returns the answer's."""

import shlex
from contextlib import suppress
from pathlib import Path

from checker.i18n import UNIT_SYSTEMS, language, local, use_language, words
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.inputs.labels import Choices
from checker.inputs.notation import term
from checker.inputs.project.auto import Draft
from checker.report.projects.lines import flow
from checker.report.wording import REVIEW, VERDICTS
from checker.rules.packs.catalogue import Catalogue
from checker.web import members
from checker.web.dispatch import job_call
from checker.web.drawings import drawings
from checker.web.editing import Editing
from checker.web.folder import TABLE_SUFFIXES
from checker.web.forms import Forms
from checker.web.project_text import MEMBERS, ProjectText, member_nodes, parse, word
from checker.web.requests import Data, read_field, require_current
from checker.web.worker import Call
from checker.web.workspace import ChangedOnDisk, Workspace, problem_data, project_names, unused_name


def _units(root: Node) -> str:
    return Choices(UNIT_SYSTEMS).find(word(root, "units")) or UNIT_SYSTEMS[0]


class Calls:
    def __init__(self, workspace: Workspace, catalogue: Catalogue) -> None:
        self.workspace, self.catalogue = workspace, catalogue
        self._editing = Editing(workspace, catalogue)

    @property
    def project(self) -> ProjectText:
        return self.workspace.project

    def _head(self) -> Node:
        with suppress(InputError):
            return self.project.head()
        return Node({}, self.project.file)

    @property
    def code(self) -> str:
        return self._known(word(self._head(), "code"))

    def _known(self, code: str) -> str:
        return self.catalogue.vocabulary.codes.find(code) or ""

    @property
    def units(self) -> str:
        return _units(self._head())

    def start(self, _: Data) -> Data:
        return {
            "words": words("page") if language() == "ru" else {},
            "verdicts": {status: local(text) for status, text in VERDICTS.items()},
            "review": local(REVIEW),
            "types": {kind: term(kind) for kind in self.catalogue.inputs["type"].choices.labels},
            "codes": members.code_list(self.catalogue),
            "examples": members.example_list(),
            "folder": str(self.workspace.folder.path),
        }

    def files(self, _: Data) -> Data:
        folder = self.workspace.folder
        return {"projects": project_names(folder), "tables": folder.names(TABLE_SUFFIXES)}

    def state(self, _: Data) -> Data:
        self.workspace.notice_disk()
        return self._state()

    def _state(self) -> Data:
        workspace, project, head = self.workspace, self.project, self._head()
        options = [("--forces", name) for name in workspace.tables]
        options += [("--rules", str(folder)) for folder in self.catalogue.folders]
        return {
            "revision": workspace.revision,
            "file": workspace.name,
            "is_saved": workspace.is_saved,
            "is_new": not workspace.version,
            "is_empty": not project.text.strip(),
            "can_undo": bool(workspace.undone),
            "members": project.members,
            "has_structure": project.has_structure,
            "tables": workspace.tables,
            "code": self._known(word(head, "code")),
            "units": _units(head),
            "problems": problem_data(project.problems),
            "warning": workspace.warning,
            "command": shlex.join(["checker", "check", workspace.name, *(part for own in options for part in own)]),
        }

    def text(self, _: Data) -> Data:
        return {"text": self.project.text, "revision": self.workspace.revision}

    def form(self, data: Data) -> Data:
        with use_language(units=self.units):
            forms, kind = Forms(self.catalogue, read_field(data, "code", str, "")), data.get("type")
            return forms.member(kind) if isinstance(kind, str) else forms.project()

    def values(self, data: Data) -> Data:
        """Of one member, with its drawings; or with no `index`, of the project but for its members."""
        if data.get("index") is None:
            keys = self.project.head().mapping() if self.project.text.strip() else {}
            values = {key: node.plain() for key, node in keys.items() if key != MEMBERS}
            return {"values": values, "code": self.code, "revision": self.workspace.revision}
        root, node = self.project.member(index := read_field(data, "index", int))
        node.mapping()
        code, drawn = self._known(word(node, "code") or word(root, "code")), []
        with suppress(InputError), use_language(units=self.units):
            excerpt = self.project.excerpt(index)
            # This tree has a stand-in for each `auto`.
            opened = member_nodes(Draft(self.project.file, excerpt.text, b"", "utf-8").tree())[excerpt.place]
            drawn = drawings(opened, self.catalogue, code or self.catalogue.codes[0])
        is_shared = bool(self.project.bounds) and self.project.is_shared(index) and len(self.project.members) > 1
        found = {"values": node.plain(), "code": code, "drawings": drawn, "is_shared": is_shared}
        return found | {"revision": self.workspace.revision}

    def elements(self, _: Data) -> Data:
        """The elements of each member, as one line of text."""
        nodes = member_nodes(parse(self.project.text, self.project.file)) if self.project.members else []
        listed = (node.each("elements") if isinstance(node.value, dict) else [] for node in nodes)
        return {
            "elements": [
                ", ".join(n.value if isinstance(n.value, str) else flow(n.plain()) for n in own) for own in listed
            ]
        }

    def edit(self, data: Data) -> Data:
        outcome = self._editing.apply_all(data)
        return self._state() | outcome

    def open(self, data: Data) -> Data:
        """Another project of the folder; or a new one, which may start as an `example` or from a template."""
        workspace, text = self.workspace, ""
        if "example" in data:
            text = members.example_text(read_field(data, "example", str))
        elif "type" in data:
            text = members.template_text(self.catalogue, read_field(data, "code", str), read_field(data, "type", str))
        if "name" in data:
            workspace.open(read_field(data, "name", str))
        elif self.project.text.strip():
            workspace.open(unused_name(workspace.folder, Path(data.get("example", "project")).stem))
        if text:
            workspace.change(workspace.with_text(text))
            if table := members.example_table(data.get("example", "")):
                workspace.use_tables([workspace.folder.add(table.name, table.read_bytes())])
            workspace.keep_draft()
        return self._state()

    def save(self, data: Data) -> Data:
        require_current(self.workspace, data)
        try:
            self.workspace.save(read_field(data, "name", str, self.workspace.name), data.get("replacing"))
        except ChangedOnDisk as conflict:
            return {"conflict": conflict.version}
        return self._state()

    def job(self, name: str, data: Data) -> Call:
        return job_call(self.workspace, self.catalogue.folders, name, data)
