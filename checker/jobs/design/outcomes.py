"""What a design says of a member's last check."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from checker.i18n import local, tr
from checker.inputs.labels import read_wording
from checker.jobs.design.results import MemberDesign, Steel
from checker.jobs.results import MemberResult
from checker.rules.packs.catalogue import Catalogue
from checker.rules.verdicts.result import CheckResult

BLOCKING = ("fail", "not-checked")


def concluded(result: MemberResult, steel: tuple[Steel, ...], *, has_auto: bool = True) -> MemberDesign:
    """A member as the check of the new text finds it."""
    found = MemberDesign(
        result.id,
        result.type,
        result.code,
        result.status,
        steel,
        has_auto,
        warnings=result.warnings,
        left_out=result.left_out,
    )
    if result.status == "not-applicable" and has_auto:
        return replace(found, status="not-checked", steel=(), advice=(unchecked_advice(),))
    if result.status in BLOCKING:
        return replace(found, blocking=tuple(check for check in result.checks if check.status in BLOCKING))
    return replace(found, governing=_governing(result.checks))


def _governing(checks: Sequence[CheckResult]) -> CheckResult | None:
    """The most utilised of the checks that depend on the loads, or else of all."""
    rated = [check for check in checks if check.utilisation is not None]
    return max(rated, key=lambda check: (check.case is not None, check.utilisation or 0.0), default=None)


def unchecked_advice() -> str:
    return tr("none of the selected checks applies to it; give its forces, or select other topics")


def waiting_advice(others: Iterable[str]) -> str:
    return tr("it shares an auto with {others}; mend that first", others=", ".join(dict.fromkeys(others)))


def crowded_advice() -> str:
    return tr(
        "no bars of the assortment fit with the gap auto_gap and the cover auto_cover; "
        "enlarge the section, or correct the bars' axis and side"
    )


def remedies(checks: Iterable[CheckResult], catalogue: Catalogue) -> list[str]:
    """What the topics of the failed checks advise."""
    topics = [catalogue.topics[check.topic] for check in checks if check.topic and check.status == "fail"]
    return list(dict.fromkeys(local(read_wording(topic["remedy"])) for topic in topics if "remedy" in topic))
