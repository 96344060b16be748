"""The edits that a page sends, made on the open project."""

from typing import Any

from checker.inputs.errors import InputError
from checker.rules.packs.catalogue import Catalogue
from checker.web import members
from checker.web.project_text import MEMBERS, ProjectText, parse
from checker.web.requests import BadRequest, Data, OutOfDate, read_field
from checker.web.workspace import Workspace, problem_data


def _texts(value: Any) -> Any:
    """A value from a form, which holds only texts. Each is kept as the reader of projects will find it."""
    if isinstance(value, dict):
        return {_texts(key): _texts(item) for key, item in value.items()}
    if isinstance(value, list):
        return list(map(_texts, value))
    if not isinstance(value, str | None):
        raise BadRequest("value")
    return value and " ".join(value.encode(errors="replace").decode().split())


def _typed_yaml(text: str) -> Any:
    """One line of YAML. What does not parse yet stays as text, which the check then marks."""
    try:
        return _texts(parse(f"value: {text}", "")["value"].plain())
    except InputError:
        return text


class Editing:
    def __init__(self, workspace: Workspace, catalogue: Catalogue) -> None:
        self.workspace, self.catalogue = workspace, catalogue
        self._writer, self._writer_revision, self._last_numbers = "", -1, dict[str, int]()
        self._cleared: tuple[int, list[Any], ProjectText] = (-1, [], workspace.project)

    def apply_all(self, data: Data) -> Data:
        """A page numbers its edits, so that those which it sends again as it closes are made only once."""
        workspace, writer = self.workspace, read_field(data, "writer", str)
        seen = max(read_field(data, "revision", int), self._writer_revision if writer == self._writer else -1)
        if not workspace.edited_revision <= seen <= workspace.revision:
            raise OutOfDate
        refused: list[dict[str, object]] = []
        # A table that has changed on disk meanwhile is no reason to refuse typing, but it ends every verdict.
        touched: set[int | None] = set() if seen == workspace.revision else {None}
        try:
            for edit in read_field(data, "edits", list):
                if (number := read_field(edit, "number", int)) > self._last_numbers.get(writer, -1):
                    self._last_numbers[writer] = number
                    try:
                        touched.add(self._apply(edit))
                    except InputError as error:
                        refused += problem_data(error.problems)
        finally:
            self._writer, self._writer_revision = writer, workspace.revision
            workspace.keep_draft()
        return {"refused": refused, "touched": None if None in touched else list(touched)}

    def _apply(self, edit: Data) -> int | None:
        """Returns the one member whose verdict this can change, or None if it may be any."""
        workspace, project = self.workspace, self.workspace.project
        match read_field(edit, "do", str):
            case "set":
                return self._set(edit)
            case "text":
                workspace.change(workspace.with_text(read_field(edit, "text", str)), edit.get("place"))
            case "add":
                code, kind = read_field(edit, "code", str), read_field(edit, "type", str)
                workspace.change(members.with_template(project, self.catalogue, code, kind))
            case "copy":
                workspace.change(members.with_copy(project, read_field(edit, "index", int)))
            case "tables":
                workspace.use_tables([str(name) for name in read_field(edit, "names", list)])
            case "undo":
                workspace.undo()
            case "revert":
                workspace.revert()
            case _:
                raise BadRequest("do")
        return None

    def _set(self, edit: Data) -> int | None:
        keys, project = read_field(edit, "keys", list), self.workspace.project
        if (
            not keys
            or not isinstance(keys[0], str)
            or not all(isinstance(k, str) or (type(k) is int and k >= 0) for k in keys)
        ):
            raise BadRequest("keys")
        keys, value = [_texts(key) if isinstance(key, str) else key for key in keys], _texts(edit.get("value"))
        if edit.get("is_yaml") and isinstance(value, str):
            value = _typed_yaml(value)
        before = read_field(edit, "before", str, "") or None
        # A field that is emptied and typed into again keeps its place in the text, and its comment.
        revision, cleared, whole = self._cleared
        is_retyped = revision == self.workspace.revision and value is not None and keys[: len(cleared)] == cleared
        changed = (whole if is_retyped else project).with_value(keys, value, before=before)
        self.workspace.change(changed, edit.get("place"))
        if value is None and edit.get("is_cleared"):
            self._cleared = (self.workspace.revision, keys, project)
        index = keys[1] if keys[0] == MEMBERS and len(keys) > 2 and keys[2] != "id" else None
        return index if isinstance(index, int) and index < len(project.members) and self._stands_alone(index) else None

    def _stands_alone(self, index: int) -> bool:
        """Whether no other member has a part in this one's forces, or takes its values."""
        return not (
            self.workspace.tables or self.workspace.project.has_structure or self.workspace.project.is_shared(index)
        )
