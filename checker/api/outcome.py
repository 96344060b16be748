"""What the results of all jobs have in common: files, flat rows, a short repr, and a table in a notebook."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from contextvars import Context, copy_context
from dataclasses import dataclass, field, fields
from os import PathLike
from pathlib import Path
from typing import Any, ClassVar, Self

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_label
from checker.inputs.labels import Choices
from checker.report.output import refuse_bad_targets, write_files
from checker.report.wording import inert
from checker.report.writers import COLOURS

Row = dict[str, Any]
Target = str | PathLike[str]
Writer = Callable[..., Mapping[str, bytes]]
"""Given some suffixes and the options of `save`, it makes the content for each suffix."""

MOST_ROWS_SHOWN = 30


@dataclass
class _Source:
    """What a result makes its files from."""

    write: Writer
    inputs: Sequence[Path]
    context: Context = field(default_factory=copy_context)
    """It holds the language, the units and the codes' words of the run."""


class Outcome:
    """A mixin for a job's record, which must come first among the bases. It adds no field to the record."""

    __slots__ = ("_source",)
    _source: _Source
    SUFFIXES: ClassVar[Collection[str]]

    @classmethod
    def _of(cls, record: Any, write: Writer, inputs: Sequence[Path], **changes: object) -> Self:
        made = cls(**{own.name: getattr(record, own.name) for own in fields(record)} | changes)
        object.__setattr__(made, "_source", _Source(write, inputs))
        return made

    def rows(self) -> list[Row]:
        """Flat rows with the same keys, as `pandas.DataFrame` takes them."""
        raise NotImplementedError

    def _headline(self) -> str:
        raise NotImplementedError

    def _shown_rows(self) -> list[Row]:
        return self.rows()

    def _save(self, targets: Sequence[Target], *other_inputs: Path, **options: object) -> None:
        """Every file is made before the first is written."""
        paths, source = [Path(target) for target in targets], self._checked_source()

        def save() -> None:
            refuse_bad_targets(paths, [*source.inputs, *other_inputs], self.SUFFIXES, "save")
            made = source.write(list(dict.fromkeys(path.suffix.lower() for path in paths)), **options)
            write_files({path: made[path.suffix.lower()] for path in paths})

        source.context.copy().run(save)

    def _to_bytes(self, form: str, **options: object) -> bytes:
        source = self._checked_source()

        def make() -> bytes:
            known = Choices([suffix[1:] for suffix in self.SUFFIXES])
            suffix = "." + read_label(Node(str(form).lower().removeprefix("."), "format"), known)
            return source.write([suffix], **options)[suffix]

        return source.context.copy().run(make)

    def _checked_source(self) -> _Source:
        if not hasattr(self, "_source"):
            message = tr("a copy of a result has lost the project behind it; save the result that the call returned")
            raise Node(None, "save").error(message)
        return self._source

    def __getstate__(self) -> dict[str, Any]:
        return dict(vars(self))

    def __repr__(self) -> str:
        return f"<{type(self).__name__} {inert(self._headline())}>"

    def _repr_html_(self) -> str:
        rows = self._shown_rows()
        head = "".join(f"<th>{_text(key)}</th>" for key in (rows[0] if rows else ()))
        body = "".join(f"<tr>{''.join(_cell(*pair) for pair in row.items())}</tr>" for row in rows[:MOST_ROWS_SHOWN])
        rest = f"<p>{MOST_ROWS_SHOWN} of {len(rows)} rows</p>" * (len(rows) > MOST_ROWS_SHOWN)
        # These classes keep a notebook from reading the dollars in a user's text as mathematics.
        return (
            f'<div class="tex2jax_ignore mathjax_ignore"><p><b>{_text(self._headline())}</b></p>'
            f"<table><thead><tr>{head}</tr></thead><tbody>{body}</tbody></table>{rest}</div>"
        )


def flat(rows: Iterable[Row]) -> list[Row]:
    """With plain strings in place of those that carry a translation."""
    return [{key: str(value) if isinstance(value, str) else value for key, value in row.items()} for row in rows]


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def _text(words: str) -> str:
    from html import escape

    return escape(inert(words)).replace("$", "<span>$</span>").replace("\\", "<span>\\</span>")


def _cell(key: str, value: object) -> str:
    if isinstance(value, float):
        # A ratio just over its limit must not read as 1.
        return f"<td>{value:.{10 if 1 < value < 1.001 else 4}g}</td>"
    colour = f' style="color:#{COLOURS[str(value)]};font-weight:bold"' if key == "status" and value in COLOURS else ""
    return f"<td{colour}>{'' if value is None else _text(str(value))}</td>"
