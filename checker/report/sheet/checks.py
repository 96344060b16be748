"""The checks on a sheet: those of strength and service with their working, and the tables of detailing and results."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

from checker.i18n import local, tr
from checker.inputs.units import Unit, parse_unit
from checker.jobs.results import MemberResult, worst_first
from checker.report.content.balance import balance_blocks
from checker.report.content.summary import verdict
from checker.report.document import Block, Maths, Paragraph, Rich, Span, Strong, Table, TableRow, spans
from checker.report.maths.boxes import sign
from checker.report.maths.typeset import RELATIONS, amount, amount_text, distinguishing_digits, in_words
from checker.report.sheet.quantities import Quantity
from checker.report.sheet.symbols import EXACT, set_symbol
from checker.report.sheet.working import DIGITS, Working, cited, deciding, is_numeric, listed, maths
from checker.report.wording import applicable, lowered, marked_title, ratio
from checker.rules.verdicts.result import CheckResult
from checker.rules.working.terms import Derivation, Term, WorkedStep

_FORCES = ("N", "My", "Mz")
_FORCE_DIMENSIONS = [parse_unit(unit).dimension for unit in ("N", "N*m", "N/m")]
_FEW_BARS = 4
_BENT = 0.15
"""The eccentricity, in metres, beyond which the table of results gives a section's moment and not its force."""
_MIRRORED = {"<": ">", "<=": ">=", ">": "<", ">=": "<="}


def worst_of_zones(member: MemberResult) -> list[CheckResult]:
    """For each zone of a plate that has elements, its worst check of strength or service."""
    worst: dict[str | None, CheckResult] = {}
    for check in sorted(applicable(member) if member.elements else (), key=worst_first):
        if check.element and check.group != "detailing" and check.utilisation is not None:
            worst.setdefault(check.section, check)
    return list(worst.values())


def governing_checks(member: MemberResult) -> list[CheckResult]:
    """Each rule where it governs, and wherever else it does not pass or governs a zone."""
    checks, worst = applicable(member), dict[str, CheckResult]()
    for check in sorted(checks, key=worst_first):
        worst.setdefault(check.rule, check)
    kept = set(map(id, (*worst.values(), *worst_of_zones(member))))
    return [check for check in checks if id(check) in kept or check.status != "pass"]


def item_name(check: CheckResult) -> str:
    """The governing item, less the parts of it that are formulas or places in a list."""
    return ", ".join(part for part in local(check.item or "").split(", ") if not set(part) & set("=[_"))


def _solved(condition: Term, working: Working) -> Quantity | None:
    """The section's solution at failure, if the condition only holds its load factor to 1."""
    left, right = condition.parts
    if left.kind != "name" or left.source is None or right.kind != "value" or right.value != 1:
        return None
    quantity = working.quantities.of(left.source)
    return quantity if quantity.origin.balance and quantity.origin.balance.at_failure else None


def _forces_on(solved: Quantity, working: Working) -> list[Quantity]:
    parts = solved.term.parts if solved.term else ()
    return [quantity for part in parts if part.name in _FORCES for quantity in working.quantities.read_by(part)]


def _strengths_of(solved: Quantity, working: Working) -> list[Quantity]:
    """The cited stresses and lengths that the section's model is made of, such as the design strengths."""
    wanted = {parse_unit(unit).dimension for unit in ("MPa", "mm")}
    waiting = [part for part in (solved.term.parts if solved.term else ()) if part.name == "section"]
    found, seen = [], set()
    for term in waiting:
        for step in (node.source for node in term.walk() if node.source and node.source not in seen):
            seen.add(step)
            quantity = working.quantities.of(step) if isinstance(step.value, float) else None
            if quantity and quantity.clause and quantity.value:
                is_wanted = quantity.unit.dimension in wanted and quantity.symbol.kind == EXACT
                found += [quantity] * (is_wanted and quantity.origin.kind == "step")
            elif step.term:
                waiting.append(step.term)
    return list(dict.fromkeys(found))


def _solution(solved: Quantity, derivation: Derivation, working: Working) -> Iterator[Block]:
    balance = solved.origin.balance
    assert balance is not None
    shown = [working.quantities.of(step) for step in derivation.shown if isinstance(step.value, float)]
    results = [q for q in shown if q.term and q.term.kind == "result" and q.symbol.kind == EXACT]
    results = [quantity for quantity in results if quantity.unit.dimension != parse_unit("1/m").dimension]
    inputs = working.stated([*_strengths_of(solved, working), *_forces_on(solved, working)])
    if inputs:
        yield Paragraph([tr("The section is solved with") + " ", *listed(inputs), "."], "step")
    lead = tr("At failure, with the forces raised in proportion")
    entries = working.stated(results)
    yield Paragraph([lead, *([": ", *listed(entries), "."] if entries else [":"])], "step")
    rows = {tuple(round(place, 6) for place in bar[1:4]) for bar in balance.bars}
    *_, table = balance_blocks(balance, with_bars=len(rows) <= _FEW_BARS, digits=DIGITS)
    assert isinstance(table, Table)
    yield replace(
        table,
        rows=[*table.rows[:-2], table.rows[-1]],
        widths=[22, *[min(w, 78 / len(table.figures)) for w in table.widths[1:]]],
    )


def _acting(resisted: float, solved: Quantity) -> float:
    """The force itself, rounded so that it prints as it does in the table of loads."""
    return float(f"{resisted * solved.value:.12g}")


def _resistances(solved: Quantity, holds: bool, working: Working) -> list[list[Span]]:
    """The load factor told as forces against those at failure."""
    assert solved.origin.balance is not None
    axial, about_y, about_z = solved.origin.balance.applied
    symbols, found = working.quantities.notation, []
    for name, unit, resisted in (("N", "kN", abs(axial)), ("M", "kN*m", math.hypot(about_y, about_z))):
        if resisted > 1:
            pair = (_acting(resisted, solved), resisted)
            term = Term("<=", tuple(Term("value", value=side, unit=parse_unit(unit)) for side in pair))
            digits = distinguishing_digits(term, DIGITS)
            acting, ultimate = (
                maths(set_symbol(symbols.get(key, default)), amount(value, parse_unit(unit), digits))
                for key, default, value in zip(
                    (f"{name}_acting", f"{name}_ult"), (name, f"{name}_ult"), pair, strict=True
                )
            )
            found.append([*acting, " ", Maths(sign("≤" if holds else ">")), " ", *ultimate])
    if min(abs(about_y), abs(about_z)) > 1:
        found[-1].append(" (" + tr("the resultant of both moments") + ")")
    return found


def _unmet(derivation: Derivation) -> list[str]:
    """The conditions that are no comparison of numbers and do not hold, in words."""
    failed = [term for term in derivation.conditions if term.value is False and not is_numeric(term)]
    facts = [part for term in failed for part in (term.parts if term.kind == "holds" else term.parts[:1])]
    return [in_words(fact) for fact in facts if fact.kind in ("name", "given") and fact.source and fact.source.text]


def outcome(check: CheckResult) -> list[Span]:
    used: list[Span] = [tr("Utilisation:") + " ", Strong(ratio(check)), ". "] * (check.utilisation is not None)
    return [*used, verdict(check.status), *[f": {check.reason}"] * bool(check.reason)]


def worked_check(check: CheckResult, working: Working, most: int, wanted: Sequence[str] | None) -> Iterator[Block]:
    """A check's steps and its condition. `most` and `wanted` are as in `Working.start`."""
    derivation = check.derivation
    if derivation is None:
        yield Paragraph(outcome(check), "result")
        return
    conditions = [term for term in derivation.conditions if term.value is not None and is_numeric(term)]
    solved = {id(term): section for term in conditions if (section := _solved(term, working))}
    roots = [q for own in solved.values() for q in (*_strengths_of(own, working), *_forces_on(own, working))]
    roots += [q for term in conditions if id(term) not in solved for q in working.read_in(term)]
    zeros = [step for root in roots if root.value == 0 for step in _zero_steps(root, working)]
    cause = deciding(zeros) if check.utilisation == 0 else None
    if cause:
        roots = working.read_in(cause)
    blocks: list[Block] = list(working.steps(working.start(roots, most * (1 + len(solved)), wanted)))
    stated = working.stated(roots, bare=False) if cause else []
    found: list[list[Span]] = [working.comparison(cause)] if cause else []
    for term in conditions:
        if own := solved.get(id(term)):
            blocks += _solution(own, derivation, working)
            found += _resistances(own, bool(term.value), working)
        else:
            stated += working.stated(working.read_in(term), bare=False, reasons=cause is None)
            found.append(working.comparison(term))
    if stated:
        # The values that only the condition reads run on from the last step.
        last = blocks[-1] if blocks else None
        before = [*spans(last.text), " "] if isinstance(last, Paragraph) else []
        blocks[len(blocks) - bool(before) :] = [
            Paragraph([*before, *[tr("Here") + " "] * bool(before), *listed(stated), "."], "step")
        ]
    yield from blocks
    found += [[words] for words in _unmet(derivation)]
    found += [[tr("some of these conditions are alternatives")]] * (derivation.either and len(found) > 1 + bool(cause))
    yield Paragraph([*listed(found), *[". "] * bool(found), *outcome(check)], "result")


def _zero_steps(quantity: Quantity, working: Working) -> Iterator[WorkedStep]:
    yield from quantity.steps
    for operand in working.quantities.read_by(quantity.term) if quantity.has_formula else ():
        if operand.value == 0:
            yield from _zero_steps(operand, working)


def _governing(check: CheckResult) -> Term | None:
    """The comparison that gives a check its utilisation, or that it fails by."""

    def distance(term: Term) -> float:
        small, large = (side.value for side in (term.parts[::-1] if ">" in term.kind else term.parts))
        return abs((small / large if large else math.inf) - (check.utilisation or 0.0))

    conditions = check.derivation.conditions if check.derivation else ()
    holds = check.status == "pass"
    return min((t for t in conditions if is_numeric(t) and t.value is holds), key=distance, default=None)


def _unit(term: Term) -> Unit:
    return next((side.unit for side in term.parts if side.kind != "value"), term.parts[0].unit)


def _is_limit(side: Term) -> bool:
    return side.kind == "value" or bool({"min", "max", "req", "lim"} & set(side.name.split("_")) and side.source)


def _requirement(term: Term) -> tuple[str, str, Term]:
    """What is required and what is provided, in figures, and the side that is provided."""
    (provided, limit), kind, digits = term.parts, term.kind, distinguishing_digits(term, 3 + (not term.value))
    # Of two forces, the greater is a resistance, which is what the member provides.
    is_demand = "<" in kind and _unit(term).dimension in _FORCE_DIMENSIONS
    if (_is_limit(provided) or is_demand) and not _is_limit(limit):
        provided, limit, kind = limit, provided, _MIRRORED.get(kind, kind)
    required, found = (amount_text(side.value, _unit(term), max(digits, DIGITS)) for side in (limit, provided))
    return f"{RELATIONS[kind]}\u00a0{required}", found, provided


def _name(check: CheckResult, provided: Term | None) -> str:
    """A check's title, with what is measured if the rule measures several things."""
    what = local(provided.source.text).partition(",")[0] if provided and provided.source else ""
    told = [lowered(what), *[local(check.section or "")] * (check.status != "pass")]
    told += _unmet(check.derivation) if check.derivation and check.status == "fail" else []
    return (
        marked_title(check)
        + f" ({'; '.join(filter(None, told))})" * any(told)
        + f": {check.reason}" * bool(check.reason)
    )


def detailing_blocks(checks: Sequence[CheckResult]) -> Iterator[Block]:
    rows, met = [], []
    for check in checks:
        term = _governing(check)
        if term is None and check.status == "pass":
            met.append(lowered(marked_title(check)) + cited(check.clause))
            continue
        required, provided, side = _requirement(term) if term else ("", "", None)
        has_others = check.derivation and sum(map(is_numeric, check.derivation.conditions)) > 1
        cells: list[Rich] = [
            check.clause or "",
            _name(check, side if has_others or check.status != "pass" else None),
            required,
            provided,
            [verdict(check.status)],
        ]
        rows.append(TableRow(cells, check.status))
    if rows:
        head = [tr("Clause"), tr("Requirement"), tr("Required"), tr("Provided"), tr("Verdict")]
        yield Table(head, rows, [16, 42, 13, 12, 17], [2, 3], [2, 3, 4])
    if met:
        yield Paragraph(tr("Also met: {checks}.", checks="; ".join(met)))


def failed_details(checks: Sequence[CheckResult]) -> list[CheckResult]:
    """The worst failure of each rule that compares a figure which it works out, and the table does not."""
    worst: dict[str, CheckResult] = {}
    for check in sorted(checks, key=worst_first):
        term = _governing(check) if check.status == "fail" else None
        if term and any(side.source and side.source.kind == "step" for side in term.parts):
            worst.setdefault(check.rule, check)
    return list(worst.values())


def _sides(check: CheckResult, working: Working) -> list[str]:
    """The demand and the capacity."""
    term = _governing(check)
    if term is None:
        return ["", ""]
    solved = _solved(term, working)
    if solved and solved.origin.balance:
        axial, *moments = solved.origin.balance.applied
        size, unit = (math.hypot(*moments), "kN*m") if math.hypot(*moments) > _BENT * abs(axial) else (abs(axial), "kN")
        return [amount_text(value, parse_unit(unit), DIGITS) for value in (_acting(size, solved), size)]
    sides = term.parts[::-1] if ">" in term.kind else term.parts
    return [amount_text(side.value, _unit(term), distinguishing_digits(term, DIGITS)) for side in sides]


def results_table(checks: Sequence[CheckResult], working: Working) -> Table:
    rows = []
    for check in checks:
        place = local(check.station.place if check.station else check.section or "")
        name = marked_title(check) + f" ({place})" * bool(place)
        rows.append(TableRow([name, *_sides(check, working), ratio(check), [verdict(check.status)]], check.status))
    head = [tr("Check"), tr("Demand"), tr("Capacity"), tr("Util."), tr("Verdict")]
    return Table(head, rows, [51, 12.5, 12.5, 7, 17], [1, 2, 3], [1, 2, 3, 4])
