"""What is done only for large arrays, or to spare work, held against the plain way of doing it."""

import ast
from itertools import product

import numpy as np
import pytest
from mixed import mixed_building
from record import differences
from support import beam

import checker
from checker.jobs.check import batches
from checker.jobs.check.job import open_job
from checker.mechanics.section.diagram import Diagram
from checker.rules.core import functions, values
from checker.rules.core.scope import Scope
from checker.rules.steps import diagrams

NUMBERS = [
    np.nan,
    np.inf,
    -np.inf,
    -1.0,
    -0.0,
    0.0,
    1 - 3e-9,
    1 - 1e-9,
    1 - 1e-10,
    1.0,
    1 + 1e-10,
    1 + 1e-9,
    1 + 3e-9,
    2.0,
]
TRUTHS = [0.0, 1.0, np.nan]


def set_thresholds(monkeypatch, cells):
    for module, name in ((values, "_MANY_CELLS"), (functions, "_MANY_CELLS"), (diagrams, "_MANY")):
        monkeypatch.setattr(module, name, cells)
    monkeypatch.setattr(values, "_HANDFUL", 8 if cells == 1 else 0)


def operands(numbers):
    """Each number alone, the same in every cell, and among others."""
    for number in numbers:
        yield from (np.array([number]), np.broadcast_to(number, 3), np.array([number, numbers[-2], number]))


@pytest.mark.parametrize(
    ("function", "numbers"),
    [
        *((function, NUMBERS) for function in functions.COMPARISONS.values()),
        *((function, [*NUMBERS, 1e308, 1e-308]) for function in map(functions.ARITHMETIC.get, (ast.Div, ast.Pow))),
        (values.both, TRUTHS),
        (values.either, TRUTHS),
    ],
)
@np.errstate(all="ignore")
def test_an_operator_gives_the_same_on_large_arrays_as_on_small_ones(monkeypatch, function, numbers):
    pairs, found = list(product(operands(numbers), repeat=2)), []
    for cells, handful in ((10**9, 0), (10**9, 8), (1, 0)):
        set_thresholds(monkeypatch, cells)
        monkeypatch.setattr(values, "_HANDFUL", handful)
        found.append(np.concatenate([function(a, b) for a, b in pairs]))
    np.testing.assert_array_equal(found[1:], [found[0]] * 2)


def test_a_mixed_building_has_the_same_results_with_every_short_cut_and_with_none(tmp_path, monkeypatch):
    project, _, table = mixed_building(tmp_path, 9, 8)

    def results():
        return checker.check(project, forces=table, brief=True).to_dict(brief=True)

    set_thresholds(monkeypatch, 1)
    quick = results()
    set_thresholds(monkeypatch, 10**9)
    monkeypatch.setattr(Scope, "_restores", lambda *_: False)
    monkeypatch.setattr(Scope, "trial", lambda self, name, points, _: self.child({name: points}))
    assert not list(differences(results(), quick, "", set()))
    assert sum(check["status"] == "pass" for member in quick["members"] for check in member["checks"]) > 100


def test_diagrams_that_are_built_together_equal_those_built_alone():
    (together,) = Diagram.of_two_lines(np.array([[0.5, 1e11]]), np.array([[2.0, 7e11]]))
    alone = Diagram.from_branches([([0, 0.5], [0, 1e11])], [([0, 2.0], [0, 7e11])])
    np.testing.assert_array_equal(together.pieces, alone.pieces)
    assert vars(together) | {"pieces": None} == vars(alone) | {"pieces": None}


def test_rows_that_share_a_hash_are_still_told_apart(monkeypatch):
    monkeypatch.setattr(values, "_hashes", lambda bits: np.zeros(len(bits)))
    table = np.array([[1.0, 2], [3, 4], [1, 2], [2, 1], [3, 4]])
    first, inverse = values.distinct(table)
    assert len(first) == 3
    np.testing.assert_array_equal(table[first[inverse]], table)


def test_a_member_with_very_many_bars_does_not_pad_the_others():
    section = {"shape": "rectangle", "b": "4 m", "h": "4 m"}
    bars = [[{"face": "perimeter", "count": count, "diameter": "20 mm", "axis": "50 mm"}] for count in (4, 200, 12)]
    members = [beam(id=f"B{number}", section=section, bars=own) for number, own in enumerate(bars)]
    tasks = open_job({"code": "sp63", "members": members}).tasks(None)
    assert list(batches._batches(tasks, [1, 1, 1], [1, 1, 1])) == [[0, 2], [1]]


def test_the_larger_batches_of_a_light_topic_change_no_result(tmp_path, monkeypatch):
    project, _, table = mixed_building(tmp_path, 4, 30)
    monkeypatch.setattr("checker.jobs.workers.BATCH_ROWS", 10)
    runs, check_batch = [], batches.check_batch
    monkeypatch.setattr(batches, "check_batch", lambda *given: runs[-1].append(given) or check_batch(*given))
    results = []
    for share in (batches.LIGHT_SHARE, 1):
        monkeypatch.setattr(batches, "LIGHT_SHARE", share)
        runs.append([])
        results.append(checker.check(project, forces=[table], only=["section-strength"], brief=True).to_dict())
    assert len(runs[0]) < len(runs[1])
    assert not list(differences(*results, "", set()))
