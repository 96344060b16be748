"""Reading the JSON of a request, and the two ways in which one is refused."""

from typing import Any, TypeVar

from checker.web.workspace import Workspace

Data = dict[str, Any]
T = TypeVar("T")


class BadRequest(Exception):
    """No request of our own page is like this."""


class OutOfDate(Exception):
    """The project has changed since the page that asks last saw it."""


def read_field(data: Any, key: str, kind: type[T], default: T | None = None) -> T:
    value = data.get(key) if isinstance(data, dict) else None
    if not isinstance(value := default if value is None else value, kind):
        raise BadRequest(key)
    return value


def require_current(workspace: Workspace, data: Data) -> None:
    if read_field(data, "revision", int) != workspace.revision:
        raise OutOfDate
