"""One member's sheet, in the order of a hand calculation."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import count

from checker.i18n import Phrase, local, tr
from checker.jobs.check.plan import Task
from checker.jobs.check.reporting import Run
from checker.jobs.results import MemberResult, worst_first
from checker.report.content.beams import beam_reactions, beam_results
from checker.report.content.elements import element_blocks
from checker.report.content.summary import verdict
from checker.report.document import Beside, Block, Heading, Paragraph, Part, Span, Strong
from checker.report.figures import Figure
from checker.report.figures.beams import ELEVATION
from checker.report.sheet import beam, data
from checker.report.sheet.checks import (
    detailing_blocks,
    failed_details,
    governing_checks,
    item_name,
    results_table,
    worked_check,
    worst_of_zones,
)
from checker.report.sheet.remarks import (
    changed_numbers,
    chosen_settings,
    forces_left_out,
    in_symbols,
    member_remarks,
    settings_lines,
)
from checker.report.sheet.working import MOST_FORMULAS, Working, cited, listed
from checker.report.wording import applicable, case, governing_first, lowered, marked_title, ratio
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import GROUPS, Group
from checker.rules.tracing.assumptions import overrides
from checker.rules.verdicts.result import CheckResult

GROUP_TITLES = {
    "strength": Phrase("Ultimate limit states"),
    "service": Phrase("Serviceability limit states"),
    "detailing": Phrase("Detailing requirements"),
}
_SOME_FORMULAS, _FEW_FORMULAS = 4, 2
_NEAR, _MIDWAY = 0.8, 0.55
_BESIDE = 90.0


def _formulas(check: CheckResult, checks: Sequence[CheckResult]) -> int:
    """How many formulas a check gets: the nearer it comes to governing its group or its topic, the more."""
    share = check.utilisation or 0.0
    if check.status == "fail" or share == 0:
        return MOST_FORMULAS * (check.status == "fail")
    greatest = min(max(own.utilisation or 0.0 for own in checks if own.group == check.group), 1.0)
    if share >= _NEAR * greatest:
        return MOST_FORMULAS
    if any(own.topic == check.topic and (own.utilisation or 0.0) > share for own in checks):
        return 1
    return _SOME_FORMULAS if share >= _MIDWAY * greatest else _FEW_FORMULAS


def check_steps(check: CheckResult, working: Working, most: int, pack: Pack) -> list[Block]:
    """About `most` formulas of a check, with the pack's names set as symbols. The last block is its result."""
    rule = pack.declared_rules.get(check.rule)
    *steps, result = worked_check(check, working, most, rule.sheet if rule else None)
    steps = [replace(step, text=in_symbols(step.text, pack)) if isinstance(step, Paragraph) else step for step in steps]
    return [*steps, result]


def materials_line(working: Working, pack: Pack) -> Iterator[Block]:
    """The design values of the materials, which are known only once the checks have been written."""
    if working.materials:
        yield Paragraph(in_symbols([Strong(tr("Materials:")), " ", *listed(working.materials), "."], pack))


def _worked(
    number: str, check: CheckResult, most: int, task: Task, working: Working, figures: Sequence[Figure]
) -> Iterator[Block]:
    place = ", ".join(filter(None, (case(check), item_name(check))))
    yield Paragraph(
        [Strong(f"{number} {marked_title(check)}"), cited(check.clause) + f": {place}" * bool(place)], "check"
    )
    *steps, result = check_steps(check, working, most, task.pack)
    yield from steps
    yield from (f.picture() for f in figures if (f.rule, f.section) == (check.rule, check.section))
    yield result


def conclusion(member: MemberResult, tasks: Sequence[Task]) -> Paragraph:
    code = local(tasks[0].pack.title).partition(",")[0]
    checks = sorted(applicable(member), key=worst_first)

    def named(status: str) -> str:
        return "; ".join(dict.fromkeys(lowered(check.title) for check in checks if check.status == status))

    words = []
    if named("fail"):
        words.append(
            tr(
                "Member {id} does not meet {code}. It fails in: {checks}.",
                id=member.id,
                code=code,
                checks=named("fail"),
            )
        )
    if named("not-checked"):
        words.append(
            tr("Member {id} is not fully verified. Not checked: {checks}.", id=member.id, checks=named("not-checked"))
        )
    if member.status == "pass":
        words.append(tr("Member {id} meets the requirements of {code} that are checked here.", id=member.id, code=code))
    if not checks:
        words.append(tr("No check applies to {id}.", id=member.id))
    if overrides(member.assumptions):
        words.append(tr("This rests on values given in place of the code's."))
    if changed_numbers(tasks):
        words.append(tr("This rests on the settings chosen by the user."))
    if unconfirmed := dict.fromkeys(lowered(check.title) for check in checks if check.basis == "unconfirmed"):
        words.append(tr("Not confirmed against any source: {checks}.", checks="; ".join(unconfirmed)))
    if member.warnings:
        words.append(tr("See the warnings above."))
    if member.left_out:
        words.append(tr("The topics listed above were left out."))
    if forces := forces_left_out(member, tasks):
        words.append(tr("So no check was made for {forces}.", forces=", ".join(forces)))
    leads: dict[Group, str] = {"strength": tr("in strength"), "service": tr("in service")}
    shares = []
    for group, lead in leads.items():
        rated = [check for check in checks if check.group == group and check.utilisation is not None]
        if rated and member.utilisations[group] is not None:
            worst = min(rated, key=lambda check: (-round(check.utilisation or 0.0, 2), governing_first(check)))
            is_partial = any(check.group == group and check.status == "not-checked" for check in checks)
            share = tr("at least {ratio}", ratio=ratio(worst)) if is_partial else ratio(worst)
            shares.append(f"{lead} {share}" + f" ({lowered(worst.title)})" * (worst.utilisation != 0))
    words += [f"{tr('Utilisation:')} {'; '.join(shares)}."] if shares else []
    lead_in: list[Span] = [Strong(tr("Conclusion.")), " ", verdict(member.status), ". "]
    return Paragraph([*lead_in, " ".join(words)], "outcome")


def _sentence(section: str, words: Sequence[Span]) -> Paragraph:
    """The name of a section leads as the user wrote it, but for its capital."""
    first, *rest = [f"{section}, ", *words] if section else words
    return Paragraph([first[:1].upper() + first[1:] if isinstance(first, str) else first, *rest, "."])


def member_sheet(run: Run, member: MemberResult, figures: Sequence[Figure]) -> Iterator[Block]:
    tasks = [task for task in run.tasks if task.member.id == member.id]
    catalogue, pack = run.job.catalogue, tasks[0].pack
    working, numbers = Working(run.notation(pack.id), changed_numbers(tasks)), count(1)
    checks = governing_checks(member)
    of_zones = worst_of_zones(member)
    by_group = {group: [check for check in checks if check.group == group] for group in GROUPS}
    worked = by_group["strength"] + by_group["service"]

    def heading(text: str) -> Heading:
        return Heading(2, f"{next(numbers)} {text}")

    yield heading(tr("Member and materials"))
    inputs = data.Inputs(catalogue.inputs, run.captions(pack.id), working, pack.line)
    described = [_sentence(section, in_symbols(words, pack)) for section, words in inputs.description(tasks)]
    drawn = [figure for figure in figures if figure.rule is None and not (figure.is_map or figure.is_along)]
    along = [figure for figure in figures if figure.is_along]
    # A beam that is drawn in parts keeps each elevation over its own diagrams.
    is_whole = sum(figure.name.startswith(ELEVATION) for figure in along) == 1
    if drawn and drawn[0].width <= _BESIDE:
        first = drawn.pop(0)
        yield Beside(replace(first, caption=first.caption if drawn else "").picture(), described)
    else:
        yield from described
    yield from map(Figure.picture, drawn + along[:is_whole])
    yield from settings_lines(chosen_settings(tasks), pack)
    later: list[Block] = []
    loads = list(inputs.loads(tasks, worked))
    if spans := tasks[0].member.beam.structure:
        loads = [beam.load_table(spans, catalogue.inputs), *loads, *beam_reactions(member.beams[0])]
    if loads:
        later += [heading(tr("Loads and combinations")), *loads]
    if results := list(beam_results(member)):
        later += [heading(tr("Along the beam")), *map(Figure.picture, along[is_whole:]), *results]
    for group in (group for group in GROUPS[:2] if by_group[group]):
        later.append(section := heading(local(GROUP_TITLES[group])))
        for place, check in enumerate(by_group[group], 1):
            number, most = f"{section.text.split()[0]}.{place}", _formulas(check, worked)
            most = MOST_FORMULAS if any(check is own for own in of_zones) else most
            *steps, result = _worked(number, check, most, tasks[0], working, figures)
            later.append(Part(check.status, [*steps, *beam.deflection_by_hand(check, member), result]))
    if by_group["detailing"]:
        later += [section := heading(local(GROUP_TITLES["detailing"])), *detailing_blocks(by_group["detailing"])]
        for place, check in enumerate(failed_details(by_group["detailing"]), 1):
            number = f"{section.text.split()[0]}.{place}"
            later.append(Part(check.status, list(_worked(number, check, _SOME_FORMULAS, tasks[0], working, ()))))
    yield from materials_line(working, pack)
    yield from later
    yield heading(tr("Results and conclusion"))
    if worked:
        yield results_table(worked, working)
    yield from element_blocks(member, figures)
    yield from member_remarks(
        member,
        pack,
        list(dict.fromkeys(map(inputs.title, member.unused))),
        [local(run.topics[topic]) for topic in member.left_out],
    )
    yield conclusion(member, tasks)
