"""Steps that run over one list, set side by side as a table with a row for each item."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from checker.inputs.notation import shown_unit
from checker.rules.tracing.cells import show_bare
from checker.rules.working.steps import Step

_FEWEST_ITEMS = 3
_GAP = 2


@dataclass(frozen=True)
class StepTable:
    over: str
    steps: tuple[Step, ...]

    def parts(self, width: int) -> Iterator[list[list[str]]]:
        """Columns of padded cells, in as many parts as the width needs. Each part starts with the items' numbers."""
        numbers = _padded(["", "", *(str(place + 1) for place in range(len(self.steps[0].value)))])
        part = [numbers]
        for step in self.steps:
            factor, unit = shown_unit(step.unit)
            column = _padded([step.name, unit, *(show_bare(item, factor) for item in step.value)])
            if len(part) > 1 and sum(len(cells[0]) + _GAP for cells in part) + len(column[0]) > width:
                yield part
                part = [numbers]
            part.append(column)
        yield part


def _padded(cells: list[str]) -> list[str]:
    width = max(map(len, cells))
    return [cell.rjust(width) for cell in cells]


def step_tables(steps: Sequence[Step]) -> list[StepTable]:
    """A table for each list that two or more steps vary over. A step worked again under `with` keeps its own line."""
    groups: dict[tuple[str, int], list[Step]] = {}
    for step in steps:
        if step.over and not step.context and len(step.value) >= _FEWEST_ITEMS and len(set(step.value)) > 1:
            groups.setdefault((step.over, len(step.value)), []).append(step)
    return [StepTable(over, tuple(group)) for (over, _), group in groups.items() if len(group) > 1]
