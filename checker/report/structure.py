"""The reactions of a structure, as rows of text for any kind of report."""

from collections.abc import Mapping, Sequence

from checker.i18n import decimal, local, tr
from checker.inputs.notation import shown_unit, term
from checker.inputs.project.cases import ULTIMATE
from checker.inputs.project.structure.geometry import SUPPORTS
from checker.inputs.project.structure.reading import REACTIONS
from checker.jobs.results import MemberResult, Result
from checker.jobs.structure_results import BeamResult, BeamSpan, BeamSupport, StructureResult


def structure_caption() -> str:
    force, moment = shown_unit("kN")[1], shown_unit("kN*m")[1]
    return tr(
        "Characteristic loads and reactions, {force} and {moment} (Rx to the right, Rz upward, M anticlockwise)",
        force=force,
        moment=moment,
    )


def reaction_table(structure: StructureResult) -> list[list[str]]:
    """A heading, then a row for each figure, with a column for each action."""
    actions = structure.actions
    rows: list[tuple[str, list[float | None]]] = [(tr("Load, down"), [action.down for action in actions])]
    if any(action.right for action in actions):
        rows.append((tr("Load, right"), [action.right for action in actions]))
    for node, kind in structure.supports.items():
        for name, held in zip(REACTIONS, SUPPORTS[kind], strict=True):
            if held or any(action.reactions[node][name] for action in actions):
                rows.append(
                    (tr("{name} at {node}", name=name, node=node), [action.reactions[node][name] for action in actions])
                )
    if actions[0].thrust is not None:
        rows.append((tr("Thrust, frame"), [action.thrust for action in actions]))
        rows.append((tr("Thrust, closed form"), [action.thrust_closed_form for action in actions]))
    figures = [[name, *map(_figure, values)] for name, values in rows]
    return [["", *(local(action.name) for action in actions)], *figures]


def has_own_spans(member: MemberResult, result: Result) -> bool:
    """Whether the member is a beam that the project's structure does not show."""
    return bool(member.beams) and not (
        result.structure and any(bar.member == member.id for bar in result.structure.bars)
    )


def beam_name(spans: Sequence[BeamSpan], supports: Sequence[BeamSupport]) -> str:
    """A beam or a part of it, by its outer supports."""
    if len(supports) < 2:
        return local(spans[0].name)
    return tr("From {first} to {last}", first=supports[0].name, last=supports[-1].name)


def beam_caption() -> str:
    force, moment = shown_unit("kN")[1], shown_unit("kN*m")[1]
    return tr(
        "Characteristic and design reactions, {force} and {moment} (Rz upward, M anticlockwise)",
        force=force,
        moment=moment,
    )


def beam_reaction_table(beam: BeamResult) -> list[list[str]]:
    """A heading, then a row for each support, with a column for each action and one for the ultimate combinations."""

    def extremes(found: Mapping[str, float]) -> str:
        return " … ".join(dict.fromkeys(_figure(found[word]) for word in ("least", "greatest")))

    table = [
        ["", *map(local, beam.supports[0].actions), *[term(ULTIMATE)] * (ULTIMATE in beam.supports[0].combinations)]
    ]
    for support in beam.supports:
        columns = [
            *support.actions.values(),
            *(own for state, own in support.combinations.items() if state == ULTIMATE),
        ]
        for name in ("Rz",) if support.kind == "pinned" else ("Rz", "M"):
            table.append(
                [tr("{name} at {support}", name=name, support=support.name), *(extremes(own[name]) for own in columns)]
            )
    return table


def _figure(value: float | None) -> str:
    """A force and a moment share their factor, since both systems take moments in metres."""
    return "-" if value is None else decimal(f"{round(value * shown_unit('kN')[0], 2) + 0.0:.2f}")
