"""The members that are designed together, because they share an `auto`."""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

T = TypeVar("T")


def linked(parts: Sequence[T], keys_of: Callable[[T], Iterable[str | int]]) -> list[list[T]]:
    """The parts in groups that have no key in common. A key is a member's id, or the place of an `auto` in the text."""
    roots: dict[str | int, str | int] = {}

    def root(key: str | int) -> str | int:
        while roots.setdefault(key, key) != key:
            key = roots[key]
        return key

    keys = [list(keys_of(part)) for part in parts]
    for first, *others in keys:
        for other in others:
            roots[root(first)] = root(other)
    groups: dict[str | int, list[T]] = {}
    for part, (first, *_) in zip(parts, keys, strict=True):
        groups.setdefault(root(first), []).append(part)
    return list(groups.values())
