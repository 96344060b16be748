"""The least number of strands or bars with which a member passes.

More prestress mends some checks and breaks others, so the numbers are tried in rising order. Each is first tried on the
topic that rejected the one before, which is far quicker than the whole check.
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import combinations, islice, pairwise

import numpy as np

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import read_scalar
from checker.inputs.project.auto import TENDONS, open_keys
from checker.jobs.amounts import in_mm
from checker.jobs.check.plan import Task
from checker.jobs.design.assortment import read_numbers
from checker.jobs.design.linking import linked
from checker.jobs.design.outcomes import BLOCKING, remedies, unchecked_advice, waiting_advice
from checker.jobs.design.results import MemberDesign, Steel
from checker.rules.packs.catalogue import Catalogue
from checker.rules.verdicts.result import CheckResult

Texts = Mapping[int, str]
"""A count for each `auto`, by its place in the text."""
Judge = Callable[[Texts, Sequence[str], str | None], Sequence[MemberDesign]]
"""Some members with these counts, on one topic or on all that are selected."""

_MOST_TRIALS = 500
_MOST = "auto_most_tendons"


def open_counts(member: Node) -> dict[int, tuple[str, Node]]:
    """By its place in the text, the key and the entry of each count of tendons that is `auto`."""
    tendons = member.get(TENDONS)
    if tendons is None or not isinstance(tendons.value, dict):
        return {}
    rows = [(f"{TENDONS}.rows[{number}]", row) for number, row in enumerate(tendons.each("rows"), 1)]
    return {open_keys(entry)["count"]: (key, entry) for key, entry in [(TENDONS, tendons), *rows] if open_keys(entry)}


def linked_members(tasks: Sequence[Task]) -> list[list[Task]]:
    """The tasks of the members with such an `auto`, those together that share one."""
    opened = [task for task in tasks if open_counts(task.member.node)]
    return linked(opened, lambda task: (task.member.id, *open_counts(task.member.node)))


def _most(tasks: Sequence[Task]) -> int:
    return max((int(own[_MOST]) for own in read_numbers(tasks, [_MOST]) if np.isfinite(own[_MOST])), default=0)


def _rising(rows: int, most: int) -> Iterator[tuple[int, ...]]:
    """Every way to give each row one or more, by the total; of equal totals, with most in the first row."""
    for total in range(rows, max(most, rows) + 1):
        for cuts in reversed(list(combinations(range(1, total), rows - 1))):
            yield tuple(b - a for a, b in pairwise((0, *cuts, total)))


def _worst(checks: Sequence[CheckResult]) -> CheckResult | None:
    return max(checks, key=lambda check: check.utilisation or np.inf, default=None)


@dataclass(frozen=True)
class TendonChoice:
    """For some linked members. If they do not pass, `held_back` tells of each under the closest counts."""

    texts: Texts
    steel: Mapping[str, tuple[Steel, ...]]
    held_back: Sequence[MemberDesign] = ()


def choose_tendons(tasks: Sequence[Task], judge: Judge, catalogue: Catalogue) -> TendonChoice:
    starts = sorted({start for task in tasks for start in open_counts(task.member.node)})
    ids, most = list(dict.fromkeys(task.member.id for task in tasks)), _most(tasks)
    topic: str | None = None
    tried: list[tuple[float, Texts, Sequence[MemberDesign]]] = []
    for counts in islice(_rising(len(starts), most), _MOST_TRIALS):
        texts = dict(zip(starts, map(str, counts), strict=True))
        if topic and any(own.status in BLOCKING for own in judge(texts, ids, topic)):
            continue
        found = judge(texts, ids, None)
        if all(own.status == "pass" for own in found):
            return TendonChoice(texts, _steel(tasks, texts, catalogue))
        blocking = [check for own in found for check in own.blocking]
        worst = _worst([check for check in blocking if check.topic])
        tried.append(((worst and worst.utilisation) or np.inf, texts, found))
        topic = worst.topic if worst else None
        if any(check.missing for check in blocking) and not any(check.status == "fail" for check in blocking):
            return _held_back(tasks, texts, found, catalogue, ())
    _, closest, found = min(reversed(tried), key=lambda trial: trial[0])
    advice = tr("no number of tendons up to {count} passes every check", count=sum(counts))
    return _held_back(tasks, closest, found, catalogue, (advice,))


def _held_back(
    tasks: Sequence[Task], texts: Texts, found: Sequence[MemberDesign], catalogue: Catalogue, advice: tuple[str, ...]
) -> TendonChoice:
    steel, faulty = _steel(tasks, texts, catalogue), [own.id for own in found if own.status != "pass"]
    members = []
    for own in found:
        if own.status in BLOCKING:
            words = tuple(dict.fromkeys((*advice, *own.advice, *remedies(own.blocking, catalogue))))
            members.append(replace(own, steel=(*steel[own.id], *own.steel), advice=words))
        else:
            words = (waiting_advice(faulty) if own.status == "pass" else unchecked_advice(),)
            members.append(MemberDesign(own.id, own.type, own.code, "not-checked", advice=words))
    return TendonChoice({}, steel, members)


def _steel(tasks: Sequence[Task], texts: Texts, catalogue: Catalogue) -> dict[str, tuple[Steel, ...]]:
    found: dict[str, dict[int, Steel]] = {}
    field = catalogue.vocabulary.inputs[TENDONS].fields["diameter"]
    for member in (task.member for task in tasks):
        size = member.node[TENDONS].get("diameter")
        diameter = in_mm(read_scalar(field, size)) if size else None
        for start, (key, entry) in open_counts(member.node).items():
            own = Steel(None, key, entry.word("face") or None, int(texts[start]), diameter, None)
            found.setdefault(member.id, {})[start] = own
    return {name: tuple(own.values()) for name, own in found.items()}
