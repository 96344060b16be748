"""The verdict of a rule that only stands in for a code's own clause: a near miss is not-checked, and not a fail."""

from checker.i18n import tr
from checker.inputs.notation import formula, number
from checker.rules.core.values import Array
from checker.rules.packs.rule import Rule


def near_misses(rule: Rule, failed: Array, ratio: Array) -> Array:
    """Which of the failures are within what the real clause might allow."""
    return failed & (ratio <= rule.fails_beyond * (1 + 1e-9) if rule.fails_beyond else False)


def near_miss_reason(comparison: str | None, utilisation: float | None) -> str:
    figure = tr(", at {ratio} times its limit", ratio=number(utilisation, 3)) if utilisation else ""
    return tr(
        "the stand-in's {comparison} does not hold{figure}; the code's own clause may differ, so check it there",
        comparison=formula(comparison or ""),
        figure=figure,
    )
