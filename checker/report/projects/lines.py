"""Values and keys as lines of a project file, with blanks for what only the user knows."""

import json
import re
from collections.abc import Iterator
from typing import Any

from checker.i18n import local
from checker.inputs.document import Node
from checker.inputs.fields import Field

BLANK = "..."
"""Stands for a value that only the user knows. It is no valid value, so it cannot be left in by oversight."""
MOST_CHOICES = 12
_BARE = re.compile(r"-?[\w.](?:[\w .*/%@+°·-]*[\w.*/%°])?")


def flow(value: Any) -> str:
    """A value on one line."""
    if isinstance(value, dict):
        return "{" + ", ".join(f"{flow(key)}: {flow(item)}" for key, item in value.items()) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    if value is None:
        return "~"
    if _BARE.fullmatch(text := str(value)) and text != "null":
        return text
    quoted = json.dumps(text, ensure_ascii=False)
    return "".join(c if c.isprintable() else f"\\U{ord(c):08x}" for c in quoted)


def about(field: Field) -> str:
    """What an input is, with its choices if they are few."""
    labels = ["true", "false"] if field.kind == "boolean" else list(field.choices.labels)
    choices = ", ".join(labels) if len(labels) <= MOST_CHOICES else ""
    return " ".join(": ".join(filter(None, (local(field.text), choices))).split())


def entry_lines(key: str, value: Any, comment: str) -> Iterator[str]:
    remark = f"  # {comment}" if comment else ""
    if isinstance(value, list):
        yield f"{key}:{remark}"
        yield from (f"  - {flow(item)}" for item in value)
    else:
        yield f"{key}: {flow(value)}{remark}"


def blank_form(field: Field, sample: Node | None) -> Any:
    """A placeholder for a value. For a group it has the keys of the template, or else those that have no default."""
    if not field.fields or field.kind in ("material", "label") or "spread" in field.flags:
        return f"{BLANK} {field.unit.text}".rstrip()
    written = {key: child for key, child in field.fields.items() if "derived" not in child.flags}
    required = [key for key, child in written.items() if "required" in child.flags]
    shown = sample.one_or_more()[0].value if sample else None
    keys = shown if isinstance(shown, dict) else required or [k for k, c in written.items() if "default" not in c.node]
    form = {key: blank_form(written[key], None) for key in keys if key in written}
    return [form] if field.kind == "list" else form
