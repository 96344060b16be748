"""A code's conditions on a whole member: its range, and what it assumes and warns of."""

from collections.abc import Iterator

import numpy as np

from checker.inputs.project.cases import ULTIMATE
from checker.rules.core.definition import within_limits
from checker.rules.core.values import Value
from checker.rules.packs.pack import Guard
from checker.rules.tracing.row import Row
from checker.rules.tracing.trace import Trace
from checker.rules.verdicts.scopes import Scopes
from checker.rules.verdicts.table import governing

RANGE = "range"


def guard_notes(guard: Guard, scopes: Scopes) -> Iterator[tuple[str, int, str]]:
    """The kind, the member and the text of each entry that any ultimate case of a member sets off."""
    scope = scopes.of(ULTIMATE)
    batch, judged = scope.batch, np.logical_or.reduceat(scopes.judged, scopes.places.starts)
    for kind, entry in [*((RANGE, entry) for entry in guard.conditions.ranges), *guard.conditions.notes]:
        with within_limits(guard.node):
            test, rows, wanted = entry.test.evaluate(scope), batch.starts, kind != RANGE
        if test.owner is not None:
            hits = batch.on_rows(Trace.without(test.with_data(test.data == wanted), test.lists))
            rows = governing(batch.owner, scopes.judged[batch.place] * (1 + hits), np.zeros(len(hits)))
        trace = Trace(scope, rows)
        for index in np.flatnonzero(trace.members(trace.where(Value(judged), test, wanted))).tolist():
            yield kind, index, Row(trace, index).format_message(entry, scope)
