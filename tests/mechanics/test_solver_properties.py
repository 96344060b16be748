"""What must hold for any section and load. Forces and limits are checked on the fibre model of `solver_samples`."""

from dataclasses import replace

import numpy as np
import pytest
import solver_samples as samples

from checker.mechanics.section import batch, pool
from checker.mechanics.section.solver import elastic_state, load_factor, moment_capacity, resultants, strain_state

pytestmark = pytest.mark.filterwarnings("error")

POLYGONS = ("rectangle", "strip", "tee", "ell", "box")
KINDS = {
    "ordinary": {},
    "prestressed": {"prestress": True, "outlines": POLYGONS},
    "net": {"net": True, "outlines": POLYGONS},
    "softening": {"concretes": samples.SOFTENING, "outlines": ("tee", "box")},
}


def assert_balanced(sections, index, planes, forces, count=60):
    for row in np.linspace(0, len(index) - 1, count).astype(int):
        sample = sections[index[row]]
        internal = samples.fibre_forces(sample, planes[row], strips=1000)
        in_concrete = samples.fibre_forces(replace(sample, areas=0 * sample.areas), planes[row], strips=100)
        assert np.abs(internal - forces[row]).max() <= 1e-4 * (np.abs(forces[row]).max() + np.abs(in_concrete).max())


@pytest.mark.parametrize("kind", KINDS)
def test_every_row_converges_to_a_plane_that_balances_its_forces_at_the_limit(kind):
    sections, index, forces = samples.draw(1, 6 if kind == "softening" else 20, 20, samples.hard_forces, **KINDS[kind])
    result = load_factor(sections, index, forces)
    assert result.converged.all()
    assert (result.factor > 0).all()
    assert_balanced(sections, index, result.strain, forces * result.factor[:, None])
    shares = np.array([samples.limit_share(sections[i], plane) for i, plane in zip(index, result.strain, strict=True)])
    assert shares.max() < 1 + 1e-6
    assert kind == "softening" or shares.min() > 1 - 1e-6


@pytest.mark.parametrize("kind", KINDS)
def test_a_load_that_passes_has_strains_that_balance_it_within_the_limits(kind):
    sections, index, forces = samples.draw(2, 4 if kind == "softening" else 8, 10, samples.hard_forces, **KINDS[kind])
    shares = 1 - 10 ** np.random.default_rng(2).uniform(-6, 0, len(index))
    forces *= (shares * load_factor(sections, index, forces).factor)[:, None]
    state = strain_state(sections, index, forces)
    assert state.converged.all()
    passes = load_factor(sections, index, forces).factor >= 1
    assert passes.mean() > 0.98
    assert_balanced(sections, index[passes], state.strain[passes], forces[passes])
    assert all(
        samples.limit_share(sections[index[row]], state.strain[row]) < 1 + 1e-6 for row in np.flatnonzero(passes)
    )


@pytest.mark.parametrize("kind", KINDS)
def test_a_moment_capacity_has_a_load_factor_of_one(kind):
    sections, index, forces = samples.draw(3, 6, 12, **KINDS[kind])
    axial = forces * (1, 0, 0)
    axial = axial[:, 0] * load_factor(sections, index, axial).factor * np.linspace(0, 0.9, len(index))
    result = moment_capacity(sections, index, axial, forces[:, 1:])
    moments = forces[:, 1:] * (result.factor / np.hypot(*forces[:, 1:].T))[:, None]
    failing = np.column_stack([axial, moments])
    assert_balanced(sections, index, result.strain, failing, count=20)
    assert load_factor(sections, index, failing).factor == pytest.approx(
        1, rel={"net": 1e-3, "softening": 1e-4}.get(kind, 1e-6)
    )


@pytest.mark.parametrize("tension", [False, True])
def test_an_elastic_section_with_bars_always_finds_equilibrium(tension):
    materials = {"concretes": [samples.elastic(30e9, tension)], "steels": [samples.elastic(200e9)]}
    sections, index, forces = samples.draw(4, 30, 30, **materials)
    forces[::5, 0] = 0
    forces[1::5, 1:] = 0
    forces *= 1e-4
    state = elastic_state(sections, index, forces)
    assert state.converged.all()
    assert np.isnan(state.factor).all()
    assert sum(resultants(sections, index, state.strain)) == pytest.approx(forces, abs=1e-4)


@pytest.mark.parametrize("kind", ["ordinary", "prestressed", "softening"])
@pytest.mark.parametrize("mirror", [1, -1])
def test_turning_mirroring_and_scaling_a_section_change_nothing(kind, mirror):
    sections, index, forces = samples.draw(5, 6, 12, **KINDS[kind])
    size, angle = 7.0, 0.83
    change = size * np.array([[np.cos(angle), np.sin(angle)], [-mirror * np.sin(angle), mirror * np.cos(angle)]])
    moved = [
        replace(s, rings=tuple((r @ change)[::mirror] for r in s.rings), bars=s.bars @ change, areas=s.areas * size**2)
        for s in sections
    ]
    turned = size**2 * np.column_stack([forces[:, 0], (forces[:, :0:-1] @ change)[:, ::-1]])
    assert load_factor(moved, index, turned).factor == pytest.approx(
        load_factor(sections, index, forces).factor, rel=1e-8
    )


@pytest.mark.parametrize("scale", [1e-200, 1e-3, 1e200])
def test_the_factor_is_inversely_proportional_to_the_load(scale):
    sections, index, forces = samples.draw(6, 8, 12)
    expected = load_factor(sections, index, forces).factor
    assert load_factor(sections, index, scale * forces).factor * scale == pytest.approx(expected, rel=1e-9)


def test_a_row_s_result_does_not_depend_on_its_neighbours_or_their_order(monkeypatch):
    rng = np.random.default_rng(7)
    sections = [samples.random_section(rng, **options) for options in KINDS.values() for _ in range(4)]
    index, forces = samples.pooled(rng, sections, samples.hard_forces, 4)
    together = load_factor(sections, index, forces)
    for row in range(0, len(index), 23):
        alone = load_factor([sections[index[row]]], [0], forces[row : row + 1])
        assert alone.factor[0] == pytest.approx(together.factor[row], rel=1e-12)
        assert alone.strain[0] == pytest.approx(together.strain[row], rel=1e-12)

    monkeypatch.setattr(batch, "_BATCH_ROWS", 50)
    monkeypatch.setattr(batch, "_CHUNK_POINTS", 500)
    monkeypatch.setattr(pool, "_MAX_SECTIONS", 2)
    order = rng.permutation(len(index))
    assert load_factor(sections, index[order], forces[order]).factor == pytest.approx(together.factor[order], rel=1e-12)


@pytest.mark.parametrize("solve", [load_factor, strain_state, elastic_state])
def test_a_bad_row_is_not_converged_and_spoils_no_other(solve):
    column = samples.column()
    flat, inside_out = (replace(column, rings=(ring,)) for ring in (column.rings[0] * (1, 0), column.rings[0][::-1]))
    unknown = replace(column, areas=column.areas * np.nan)
    good = (-1e6, 1e5, 0)
    forces = [good, (np.nan, 0, 0), (0, np.inf, 0), good, good, good]
    result = solve([column, flat, inside_out, unknown], [0, 0, 0, 1, 2, 3], forces)
    assert result.converged.tolist() == [True] + [False] * 5
    assert np.isnan(result.factor[1:]).all()
    assert np.isnan(result.strain[1:]).all()
    assert np.array_equal(result.strain[0], solve([column], [0], [good]).strain[0])


def test_a_moment_with_no_direction_is_not_converged():
    result = moment_capacity([samples.column()], [0, 0, 0], [0, np.nan, 0], [(0, 0), (1, 0), (1, 0)])
    assert result.converged.tolist() == [False, False, True]


def test_no_rows_give_no_results():
    for solve in (load_factor, strain_state, elastic_state):
        assert solve([], [], np.empty((0, 3))).strain.shape == (0, 3)
    assert moment_capacity([], [], [], np.empty((0, 2))).factor.shape == (0,)
