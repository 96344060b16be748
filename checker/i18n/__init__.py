"""The language and the unit system in which people are addressed, and the messages in that language.

A message is put into words where it is made: `tr("no rule checks {name}", name=name)`. Its Russian stands in one of
the files of the folder `russian`, under the English template. Amounts and formulas are set by `notation`.
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from string import Formatter
from typing import Any, NamedTuple

import yaml

LANGUAGES = ("en", "ru")
UNIT_SYSTEMS = ("si", "tf-cm")
CATALOGUES = Path(__file__).with_name("russian")

_language = ContextVar("language", default="en")
_units = ContextVar("units", default="si")
_glossary: ContextVar["Glossary | None"] = ContextVar("glossary", default=None)
_POINT = re.compile(r"(?<=\d)\.(?=\d)")

language = _language.get
unit_system = _units.get


@contextmanager
def use_language(lang: str | None = None, units: str | None = None) -> Iterator[None]:
    """Use this language and unit system inside the block; None keeps the present one."""
    tokens = _language.set(lang or language()), _units.set(units or unit_system())
    try:
        yield
    finally:
        _language.reset(tokens[0])
        _units.reset(tokens[1])


def use_units(units: str) -> None:
    """Take up a project's unit system, until the `use_language` block around this ends."""
    _units.set(units)


class Glossary(NamedTuple):
    """How the codes want their own words printed."""

    russian: dict[str, str]
    symbols: dict[str, str]


def use_glossary(words: Glossary) -> None:
    """Take up the words of some codes, until others are opened."""
    _glossary.set(words)


def glossary() -> Glossary:
    return _glossary.get() or Glossary({}, {})


def read_catalogue(path: Path) -> dict[str, Any]:
    return dict(yaml.load(path.read_text("utf-8"), getattr(yaml, "CBaseLoader", yaml.BaseLoader)) or {})


@cache
def _russian() -> dict[str, str]:
    return {en: ru for path in sorted(CATALOGUES.glob("*.yaml")) for en, ru in read_catalogue(path).items()}


@cache
def words(kind: str) -> dict[str, str]:
    """Russian for words that are no literals of the source, such as units, clauses or terms."""
    return read_catalogue(CATALOGUES / "words" / f"{kind}.yaml")


class _DecimalComma(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        text = format(local(value) if isinstance(value, str) else value, format_spec)
        return decimal(text) if isinstance(value, float) else text


def tr(template: str, /, **values: object) -> str:
    """A message in the present language. The template is a literal, in the syntax of `str.format`.

    Among the values, a float gets the language's decimal sign, and a text in two languages is taken in the present one.
    """
    if language() == "en":
        return template.format(**values)
    return _DecimalComma().vformat(_russian().get(template, template), (), values)


class Phrase(str):
    """A literal that is named before the language is known, as in a module's constant. `local` translates it."""

    @property
    def ru(self) -> str | None:
        return _russian().get(self)


def local(text: str) -> str:
    """A pack's `Text` or a `Phrase` in the present language; any other text as it is."""
    return text if language() == "en" else getattr(text, "ru", None) or text


def decimal(number: str) -> str:
    """Digits with the language's decimal sign."""
    return number if language() == "en" else _POINT.sub(",", number)


def separator() -> str:
    """What stands between arguments, or between the numbers of a list."""
    return ", " if language() == "en" else "; "
