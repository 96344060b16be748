"""The compiled kernel against the numpy code that it stands in for. The other tests hold whichever is installed."""

from dataclasses import replace
from functools import partial
from types import SimpleNamespace

import numpy as np
import pytest
import solver_samples as samples

from checker.mechanics.section.kernel import build, calls
from checker.mechanics.section.solver import elastic_state, load_factor, moment_capacity, resultants, strain_state

KINDS = {
    "ordinary": {},
    "prestressed": {"prestress": True},
    "net": {"net": True},
    "softening": {"concretes": samples.SOFTENING, "outlines": ("tee", "box")},
}


@pytest.fixture(scope="module")
def builds(tmp_path_factory):
    if not (found := calls.usable_builds()):
        build.build(folder := tmp_path_factory.mktemp("kernel"))
        found = calls.usable_builds(folder)
    return found or pytest.skip("there is no C compiler")


@pytest.fixture
def with_each(monkeypatch):
    def run(libraries, solve, *arguments):
        for library in libraries:
            monkeypatch.setattr(calls, "library", lambda own=library: own)
            yield solve(*arguments)

    return run


@pytest.fixture
def both_ways(builds, with_each):
    return partial(with_each, (builds[-1], None))


def round_columns():
    bars = [(0.2 * np.cos(angle), 0.2 * np.sin(angle), 0.02) for angle in np.arange(10) * np.pi / 5]
    outlines = [samples.circle(0.5)], [samples.circle(0.5), samples.circle(0.3)[::-1]]
    concretes = samples.bilinear(), samples.block(), samples.parabola(), samples.elastic(30e9)
    return [samples.section(rings, bars, own, samples.steel()) for rings in outlines for own in concretes]


@pytest.mark.parametrize("kind", KINDS)
def test_the_kernel_and_numpy_find_the_same_load_factors(both_ways, kind):
    compiled, plain = both_ways(load_factor, *samples.draw(7, 3 if kind == "softening" else 10, 20, **KINDS[kind]))
    assert compiled.converged.all()
    np.testing.assert_allclose(compiled.factor, plain.factor, rtol=1e-8)


def test_they_find_the_same_moments_under_a_held_axial_force(both_ways):
    sections, index, forces = samples.draw(7, 6, 20)
    compiled, plain = both_ways(moment_capacity, sections, index, -0.1 * np.abs(forces[:, 0]), forces[:, 1:])
    assert (compiled.factor > 0).any()
    np.testing.assert_allclose(compiled.factor, plain.factor, rtol=1e-8)


def test_they_find_the_same_cracked_states(both_ways):
    sections, index, forces = samples.draw(7, 10, 20)
    cracked, steel = samples.elastic(30e9, tension=False), samples.elastic(200e9)
    sections = [replace(own, concrete=cracked, steels=(steel,) * len(own.areas)) for own in sections]
    compiled, plain = both_ways(elastic_state, sections, index, forces / 100)
    assert (compiled.converged == plain.converged).all()
    assert compiled.converged.mean() > 0.9
    np.testing.assert_allclose(compiled.strain, plain.strain, rtol=1e-5, atol=1e-12)


def test_they_integrate_circles_and_rings_to_the_same_forces(both_ways):
    sections, rng = round_columns(), np.random.default_rng(8)
    planes = rng.normal(size=(800, 3)) * (0.002, 0.01, 0.01) * rng.integers(0, 2, (800, 3))
    compiled, plain = both_ways(resultants, sections, np.arange(800) % len(sections), planes)
    np.testing.assert_allclose(compiled, plain, rtol=1e-10, atol=1e-4)


def test_no_digit_depends_on_the_number_of_lanes_or_on_the_rows_in_the_others(builds, with_each):
    rng = np.random.default_rng(9)
    sections = [samples.random_section(rng, **options) for options in KINDS.values() for _ in range(5)]
    index, forces = samples.pooled(rng, sections, samples.hard_forces, 3)
    first, *others = with_each(builds, strain_state, sections, index, forces)
    assert np.isfinite(first.strain).any()
    for other in others:
        np.testing.assert_array_equal(other.factor, first.factor)
        np.testing.assert_array_equal(other.strain, first.strain)
    for row in range(0, len(index), 13):
        alone = strain_state(sections, index[row : row + 1], forces[row])
        np.testing.assert_array_equal(alone.factor[0], first.factor[row])
        np.testing.assert_array_equal(alone.strain[0], first.strain[row])


def test_a_row_of_unknowns_is_unknown_in_both(both_ways):
    forces = [(np.nan, 1, 1), (-1e6, np.inf, 0), (-1e6, 1e5, 0)]
    for solve in (load_factor, elastic_state):
        for found in both_ways(solve, [samples.column()], [0, 0, 0], forces):
            assert found.converged.tolist() == [False, False, True]


def test_with_no_compiler_nothing_is_built_and_nothing_is_left(tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "no-such-compiler")
    monkeypatch.setattr("importlib.util.find_spec", lambda _: None)
    assert build.build(tmp_path) == []
    assert not list(tmp_path.iterdir())


def test_a_library_that_cannot_be_loaded_leaves_the_work_to_numpy(tmp_path):
    build.library_path(folder=tmp_path).write_text("not a library")
    assert calls.usable_builds(tmp_path) == []


@pytest.mark.parametrize(("most", "loaded"), [(2, [2]), (4, [2, 4]), (8, [2, 4, 8])])
def test_a_build_that_the_processor_cannot_run_is_never_loaded(monkeypatch, most, loaded):
    monkeypatch.setattr(calls.ctypes, "CDLL", lambda path: SimpleNamespace(path=path, most_lanes=lambda: most))
    assert [own.path for own in calls.usable_builds()] == [str(build.library_path(lanes)) for lanes in loaded]
