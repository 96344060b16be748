"""One sentence for a flipped verdict: which clause fails, by how much, and mainly why."""

from checker.i18n import decimal, tr
from checker.inputs.notation import amount
from checker.jobs.compare.attribution import UNSPLIT
from checker.jobs.compare.results import MeasureComparison, MeasureResult, TopicComparison
from checker.jobs.results import severity

_NOTABLE = 0.25
"""The share of the main cause from which another is named too."""


def why_flipped(topic: TopicComparison) -> str | None:
    """It is about the first code that fails and the first that passes."""
    if not topic.flipped:
        return None
    statuses = [result.status for result in topic.results]
    failing, passing = statuses.index("fail"), statuses.index("pass")
    measure = max(topic.measures, key=lambda own: (_explains(own, failing), severity(own.results[failing])))
    return _sentence(measure, measure.results[failing], measure.results[passing])


def why_measure_flipped(measure: MeasureComparison) -> str | None:
    """For a pair that passes under one code and fails under another, whatever the rest of its topic does."""
    first = {result.status: result for result in reversed(measure.results)}
    return _sentence(measure, first["fail"], first["pass"]) if {"pass", "fail"} <= first.keys() else None


def _sentence(measure: MeasureComparison, failed: MeasureResult, passed: MeasureResult) -> str:
    what = measure.title + (f" ({failed.clause})" if failed.clause else "")
    if failed.utilisation is None or failed.utilisation <= 1:
        failure = tr("{what} fails under {code}", what=what, code=failed.code)
    else:
        excess = 100 * (failed.utilisation - 1)
        percent = decimal(f"{excess:.0f}" if excess >= 1 else f"{excess:.1g}")
        failure = tr("{what} fails under {code} by {percent} %", what=what, code=failed.code, percent=percent)
    if failed.unit and (both := sides(failed)):
        failure += ", " + tr("{demand} against {capacity}", demand=both[0], capacity=both[1])
    if passed.rule is None:
        return tr("{failure}; {code} makes no such check of this member.", failure=failure, code=passed.code)
    if passed.utilisation is None or passed.utilisation > 1:
        flip = tr("{failure}, and passes under {code}", failure=failure, code=passed.code)
    else:
        flip = tr(
            "{failure}, and passes under {code} at {ratio}",
            failure=failure,
            code=passed.code,
            ratio=decimal(f"{passed.utilisation:.2f}"),
        )
        if passed.unit and (both := sides(passed)):
            flip += ", " + tr("{demand} against {capacity}", demand=both[0], capacity=both[1])
    parts = _parts(measure, failed, passed)
    if not parts or max(parts.values()) <= 0:
        return f"{flip}."
    main, *others = sorted(parts, key=lambda cause: -parts[cause])
    text = tr(
        "{flip}; the main cause, {cause}, raises the utilisation under {code} by {part}",
        flip=flip,
        code=failed.code,
        cause=main,
        part=_size(parts[main]),
    )
    # Causes may nearly cancel, so the largest alone could point the wrong way.
    notable = [cause for cause in others if abs(parts[cause]) >= _NOTABLE * parts[main]]
    raising = [f"{cause} ({_size(parts[cause])})" for cause in notable if parts[cause] > 0]
    lowering = [f"{cause} ({_size(-parts[cause])})" for cause in reversed(notable) if parts[cause] < 0]
    text += ". " + tr("It is also raised by: {causes}", causes=", ".join(raising)) if raising else ""
    text += ". " + tr("It is lowered by: {causes}", causes=", ".join(lowering)) if lowering else ""
    return f"{text}."


def _size(part: float) -> str:
    return decimal(f"{part:.2f}" if part >= 0.01 else f"{part:.3f}")


def _explains(measure: MeasureComparison, failing: int) -> bool:
    """A failure with a figure or a counterpart says more than a bare one."""
    result = measure.results[failing]
    return result.status == "fail" and (measure.paired or result.utilisation is not None)


def sides(result: MeasureResult) -> tuple[str, str] | None:
    """The demand, and the capacity with the unit, in as many digits as tell them apart in a failure."""
    if result.demand is None or result.capacity is None:
        return None
    for digits in range(3 if max(result.demand, result.capacity) < 1000 else 4, 10):
        demand, capacity = (amount(side, result.unit, digits) for side in (result.demand, result.capacity))
        if demand != capacity or result.status != "fail":
            break
    return demand.partition(" ")[0], capacity


def _parts(measure: MeasureComparison, failed: MeasureResult, passed: MeasureResult) -> dict[str, float]:
    """What each cause adds on the way from the code that passes to the one that fails."""
    signs = {(failed.code, passed.code): 1, (passed.code, failed.code): -1}
    return {
        part.title: part.change * signs[part.code, part.against]
        for part in measure.causes
        if part.cause != UNSPLIT and (part.code, part.against) in signs
    }
