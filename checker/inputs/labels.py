"""Words that users choose from, such as material classes, and texts in two languages."""

from collections.abc import Callable, Iterable, Mapping
from typing import Self

from checker.i18n import language, local, use_language
from checker.inputs.document import Node

_LOOK_ALIKES = str.maketrans("авекмнорстху,", "abekmhopctxy.", " ")


def fold(word: str) -> str:
    """A word with letter case, spaces and Cyrillic look-alikes evened out."""
    return word.casefold().translate(_LOOK_ALIKES)


class Choices:
    """The labels that an input may take."""

    def __init__(self, labels: Iterable[str] = ()) -> None:
        self.labels: dict[str, None] = {}
        self.intermediate: set[str] = set()
        """The labels that a range of labels passes over, unless it starts or ends there."""
        self._folded: dict[str, str] = {}
        self.extend(labels)

    def extend(self, labels: Iterable[str]) -> None:
        for label in labels:
            self.labels[label] = None
            self._folded.setdefault(fold(label), label)

    def allow(self, spelling: str, label: str) -> None:
        self._folded.setdefault(fold(spelling), label)

    def find(self, word: str) -> str | None:
        return word if word in self.labels else self._folded.get(fold(word))


class Material(str):
    """A material's class, with the table values that the user replaced. It compares as its class alone."""

    given: Mapping[str, float]

    def __new__(cls, name: str, given: Mapping[str, float]) -> Self:
        material = super().__new__(cls, name)
        material.given = given
        return material

    def __reduce__(self) -> tuple[type[Self], tuple[str, Mapping[str, float]]]:
        return type(self), (str(self), self.given)


class ByCode(dict[str, str]):
    """A material's class under each code, by the code's id."""

    def __init__(self, classes: Mapping[str, str], node: Node) -> None:
        super().__init__(classes)
        self.node = node


class Text(str):
    """English text that carries its Russian translation, if it has one."""

    ru: str | None

    def __new__(cls, en: str = "", ru: str | None = None) -> Self:
        text = super().__new__(cls, en)
        text.ru = ru
        return text


def read_wording(node: Node | None) -> Text:
    """One plain string, or `{en: ..., ru: ...}`."""
    if node is None:
        return Text()
    if node.is_mapping:
        return Text(node.word("en") or node.word("ru"), node.word("ru") or None)
    return Text(node.text())


def bilingual(make: Callable[[], str]) -> str:
    """A name that scripts match, such as a case's: English in any language, with the Russian that `local` prints."""
    if language() == "en":
        return make()
    with use_language("en"):
        english = make()
    return Text(english, make())


def joined(between: str, names: Iterable[str | None]) -> str:
    """Bilingual names as one, leaving out the empty ones."""
    parts = list(filter(None, names))
    if len(parts) == 1:
        return parts[0]
    return (
        between.join(parts) if language() == "en" else Text(between.join(parts), local(between).join(map(local, parts)))
    )


def holds(value: object, kind: type[Material] | type[ByCode]) -> bool:
    """Whether a member's value is of this kind, or is a list with such an item. Most are lists of numbers."""
    if type(value) is list:
        return bool(value) and type(value[0]) is not float and kind in map(type, value)
    return type(value) is kind
