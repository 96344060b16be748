"""The finite elements that a member stands for, as in `elements: 1-40, 77` or `elements: ["*/P1", F3/E2]`."""

import re
from collections.abc import Iterable
from itertools import groupby

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.labels import fold

MAX_ELEMENTS = 2_000_000
"""In a whole project."""

Centres = dict[str, tuple[float, float, float]]
"""The x, y and z of each element, by its name, in the axes of the whole model."""

_RANGE = re.compile(r"(\d{1,9})(?:-(\d{1,9}))?", re.ASCII)


def read_elements(node: Node) -> tuple[range | str, ...]:
    """Ranges of numbers, and names, which may hold spaces and wildcards."""
    entries: list[range | str] = []
    for child in node.one_or_more():
        for part in filter(None, map(str.strip, re.split("[,;]", child.text()))):
            numbers = re.sub(r" ?(?:[-–—]|\.\.) ?", "-", " ".join(part.split()))
            entries += (
                [_range(word, child) for word in numbers.split()] if re.fullmatch(r"[\d\s-]+", numbers) else [part]
            )
    if not entries:
        raise node.error(tr("the list is empty; write numbers and ranges, as in 1-40, 77"))
    return tuple(entries)


def _range(word: str, node: Node) -> range:
    match = _RANGE.fullmatch(word)
    if not match or int(match[2] or match[1]) < int(match[1]):
        raise node.error(tr('cannot read "{word}"; write numbers and rising ranges, as in 1-40, 77', word=word))
    return range(int(match[1]), int(match[2] or match[1]) + 1)


def wildcard(pattern: str) -> re.Pattern[str]:
    """For folded names: `*` stands for any text and `?` for one character. Brackets stand for themselves."""
    first, *rest = (re.escape(part).replace(r"\?", ".") for part in fold(pattern).split("*"))
    # Each inner part takes its first place and keeps it, so that many stars cannot make the search slow.
    return re.compile(first + "".join(f"(?>.*?{part})" for part in rest[:-1]) + "".join(f".*{p}" for p in rest[-1:]))


def show_elements(numbers: Iterable[int], most: int = 10) -> str:
    runs = [[n for _, n in run] for _, run in groupby(enumerate(sorted(numbers)), key=lambda pair: pair[1] - pair[0])]
    words = [f"{run[0]}-{run[-1]}" if len(run) > 1 else str(run[0]) for run in runs[:most]]
    return ", ".join(words + ["..."] * (len(runs) > most))
