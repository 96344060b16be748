"""What a sheet must not leave out, however short it is: assumptions, overrides, warnings and what is not covered."""

import re
from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from checker.i18n import language, local, tr
from checker.inputs.notation import term
from checker.inputs.units import NO_UNIT
from checker.jobs.check.plan import Task
from checker.jobs.results import MemberResult, Result
from checker.report.document import Block, Maths, Paragraph, Rich, Span, Strong, spans
from checker.report.maths.typeset import amount_text, label_text
from checker.report.sheet.data import written_number
from checker.report.sheet.quantities import rounded
from checker.report.sheet.symbols import EXACT, TRIMMED, set_symbol, symbol_of
from checker.report.sheet.working import cited, listed
from checker.report.wording import REVIEW, applicable, lowered
from checker.rules.core.definition import Definition
from checker.rules.core.given import Given
from checker.rules.packs.pack import Pack
from checker.rules.tracing.assumptions import could_change_verdict, wording

_NAME = re.compile(r"((?<![\w.])[A-Za-z][A-Za-z0-9]*(?:_[A-Za-z0-9]+)+(?:,[a-z]{1,3})*(?!\w))")
_LABEL = re.compile(r"\b[a-z]+(-[a-z]+)+\b")
_FEW_MEMBERS = 4
_NEGLIGIBLE = 10.0
"""A force in newtons, or a moment in newton metres, that is not worth naming."""
_DURATION = re.compile(r"(?<![\d.])((?!1\s)[\d.]+\s(?:day|year))\b")
_KEY = re.compile(r" \[[\w.]+\]$")
_ADVICE = re.compile(r";[^;\d]*\b(give|add|set|задайте|укажите|добавьте) ([^;\d]*|\w+\.\w+_[^;]*|[a-z]+_\d\w*,[^;]*)$")


def _reworded(text: str) -> str:
    """For a reader who has no project file at hand: the key `long_term` in words, and days and years in the plural."""
    text = text.replace(
        tr("A case without long_term is taken as wholly sustained"),
        tr("A case with no long-term part given is taken as wholly sustained"),
    )
    start = tr("long_term leaves out {forces}, taken as wholly short-term", forces="|").partition("|")[0]
    return _DURATION.sub(r"\1s", text.replace(start, tr("No long-term part is given for") + " "))


def _short_name(definition: Definition) -> str:
    """An input goes by the words of its key, if the language has them, since its description may be a whole clause."""
    words = term(definition.name)
    if definition.field and definition.name.islower() and (language() == "en" or words != definition.name):
        return words.replace("_", " ")
    return lowered(local(definition.text))


def in_symbols(text: Rich, pack: Pack) -> list[Span]:
    """A pack's sentence with each name set as its symbol, or else told by its description."""
    found: list[Span] = []
    for span in spans(text):
        if not isinstance(span, str):
            found.append(span)
            continue
        pieces = _NAME.split(_reworded(span))
        for place, piece in enumerate(pieces):
            symbol = symbol_of(piece.replace(",", "_"), NO_UNIT, {}) if place % 2 else None
            if symbol and (symbol.kind == EXACT or (symbol.kind == TRIMMED and pieces[place + 1].startswith(" ="))):
                found.append(Maths(set_symbol(symbol.text)))
            elif symbol and (definition := pack.definition(piece)) and definition.text:
                found.append(tr('"{words}"', words=_short_name(definition)))
            elif symbol and piece.islower():
                found.append(tr('"{words}"', words=term(piece).replace("_", " ")))
            else:
                found.append(_LABEL.sub(lambda label: term(label[0]), piece))
    return found


def _paragraph(name: str, entries: Iterable[Rich], between: str = "; ") -> Iterator[Block]:
    if found := listed(map(spans, entries), between):
        yield Paragraph([Strong(name), " ", *found, "."])


def _default(setting: Definition) -> float | None:
    """The code's own value of a setting, where that is one number."""
    node = setting.default_node if isinstance(setting, Given) else None
    return written_number(node) if node else None


def changed_numbers(tasks: Iterable[Task]) -> set[str]:
    """The names of the numeric settings, such as partial factors, for which the user has not kept the default."""
    settings = ((setting, value) for task in tasks for setting, value in task.overrides.items())
    return {
        setting.name
        for setting, value in settings
        if setting.field and setting.field.kind == "number" and rounded(value) != rounded(_default(setting))
    }


def chosen_settings(tasks: Iterable[Task]) -> list[str]:
    """The settings that the user gave, each with the number that it replaces."""
    found = []
    for task in tasks:
        for setting, value in task.overrides.items():
            if setting.field:
                shown = label_text(value, setting.name) if isinstance(value, str) else amount_text(value, setting.unit)
                if (default := _default(setting)) is not None and setting.name in changed_numbers([task]):
                    shown = tr("{value} in place of {default}", value=shown, default=amount_text(default, setting.unit))
                found.append(f"{local(setting.text or setting.name).partition(';')[0]}: {shown}")
    return list(dict.fromkeys(found))


def forces_left_out(member: MemberResult, tasks: Sequence[Task]) -> list[str]:
    """The forces that act on a member, and that only the topics which were left out would have checked."""
    if not member.left_out:
        return []
    pack, covered, wanted = tasks[0].pack, set[str](), set[str]()
    made = {check.rule for check in applicable(member)}
    for name, rule in pack.declared_rules.items():
        if name in made or (rule.node.word("topic") in member.left_out and rule.concerns([member.type])):
            (covered if name in made else wanted).update(force.text() for force in rule.node.each("covers"))
    columns = [cases.columns for task in tasks for cases in task.member.cases.values()]
    return [
        force.name
        for force in pack.forces
        if force.name in wanted - covered
        and any(np.any(np.abs(own[force.name]) > _NEGLIGIBLE) for own in columns if force.name in own)
    ]


def settings_lines(entries: Iterable[str], pack: Pack) -> Iterator[Block]:
    return _paragraph(tr("Settings chosen by the user") + ":", (in_symbols(lowered(own), pack) for own in entries))


def member_remarks(member: MemberResult, pack: Pack, unused: Sequence[str], left_out: Sequence[str]) -> Iterator[Block]:
    worded = [local(wording(text)) for text in member.assumptions if could_change_verdict(text)]
    sentences = [_ADVICE.sub("", _KEY.sub("", text)).rstrip(".") for text in worded]
    if safe := len(member.assumptions) - len(worded):
        sentences.append(tr("The full report lists {count} more, on the safe side", count=safe))
    if any(check.basis == "unconfirmed" for check in applicable(member)):
        sentences.insert(0, tr("A rule marked * is not confirmed against any source"))
    yield from _paragraph(tr("Assumptions."), (in_symbols(text, pack) for text in sentences), ". ")
    warnings = [local(text).rstrip(".") for text in member.warnings]
    warnings += [tr("Inputs that this code does not read: {inputs}", inputs="; ".join(unused))] * bool(unused)
    yield from _paragraph(tr("Warnings") + ".", (in_symbols(text, pack) for text in warnings), ". ")
    yield from _paragraph(tr("Topics left out at the user's request") + ":", left_out)


def _without_keys(text: str) -> str:
    """Less the advice on what to type, which is of no use to the reader of a sheet."""
    first, *rest = _ADVICE.sub("", text).split("; ")
    return "; ".join([first, *(part for part in rest if not _NAME.search(part))])


def _concerned(text: str, members: Sequence[MemberResult]) -> str:
    """The members that a gap is about, if they are only a few of them."""
    ids = [member.id for member in members if any(entry.text == text for entry in member.not_covered)]
    return f" ({', '.join(ids)})" if 0 < len(ids) < min(len(members), _FEW_MEMBERS + 1) else ""


def not_covered_lines(result: Result, pack: Pack) -> Iterator[Block]:
    """What the packs mark as prominent, in words, and a count of the rest, which the full report lists."""
    entries = result.not_covered
    prominent = {entry.text: entry.clause for entry in entries if entry.prominent}
    words = listed(
        [*in_symbols(lowered(_without_keys(text)) + cited(clause), pack), _concerned(text, result.members)]
        for text, clause in prominent.items()
    )
    others = len({entry.text for entry in entries}.difference(prominent))
    rest = tr("Other provisions, which the full report lists: {count}.", count=others) + " " if others else ""
    lead: list[Span] = [Strong(tr("Not covered:")), " ", *words, ". " * bool(words)] if entries else []
    yield Paragraph([*lead, rest + local(REVIEW)])
