"""Section strength from the project file to the verdict.

The 120 x 200 beam is from a thesis on concrete diagrams (Togliatti State University, about 2019); the expected values
are an independent recomputation of it. The EN sections are from structuralcodes 0.7.2, and for net concrete from
concreteproperties 0.7.0.
"""

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import PROJECTS, beam, check_members, rule_of, values, write

import checker
from checker.inputs.project.reading import read_project
from checker.rules.packs.catalogue import open_catalogue, shipped
from checker.rules.verdicts.scopes import Scopes


def strength(member, code="en1992", **options):
    result = check_members(member, code=code, only="section-strength", **options)
    return rule_of(result.members[0], "deformation-model")


@pytest.mark.parametrize(
    ("code", "moment"),
    [
        ("sp63", 12.460),
        ("sp63:diagram=trilinear", 12.435),
        ("sp63:diagram=curvilinear,softening=strain-limit", 12.413),
        ("snb:diagram=sargin", 12.396),
        ("sp63:method=limit-forces", 12.506),
    ],
)
def test_the_example_beam_has_the_published_strength_by_each_method(code, moment):
    result = checker.check(PROJECTS / "beam.yaml", code)
    found = [values(check)["M_ult"] for check in result.members[0].checks if "M_ult" in values(check)]
    assert result.status == "pass"
    assert found[0] == pytest.approx(moment, rel=1e-3)


def test_a_softening_column_fails_at_its_peak_and_not_at_the_strain_limit():
    """Only the bars resist beyond the peak of Sargin's curve, and these have yielded: 20 * 160000 + 208.7 * 3927."""
    member = beam(type="section", steel="A240", forces=[{"N": "-3000 kN", "My": "10 kN*m"}], **COLUMN)
    peak, limit = (strength(member, f"en1992:diagram=sargin,softening={how}") for how in ("peak", "strain-limit"))
    assert 3000 / 4019.5 < peak.utilisation < limit.utilisation


SP = "sp63:edition=2012,softening=strain-limit"
SARGIN = "snb:diagram=sargin,softening=strain-limit,f_cd=14.5 MPa,E_cm=30 GPa,eps_c1=0.0022,f_yd=350 MPa"


@pytest.mark.parametrize(
    ("code", "bottom", "top", "moment", "x", "curvature", "eps_s", "concrete_force"),
    [
        (SP, 226, 101, 12.4598359, 35.3786255, 0.0989297901, 0.0137137835, 48.3676352),
        (SP + ",diagram=trilinear", 226, 101, 12.4351955, 34.0149691, 0.102895875, 0.0144038822, 49.9699334),
        (SP + ",diagram=curvilinear", 226, 101, 12.4130368, 33.9273578, 0.103161585, 0.0144501157, 50.0772802),
        (SARGIN, 226, 101, 12.3957548, 37.2101021, 0.0731048137, 0.01, 53.6855456),
        (SARGIN + ",eps_su=0.025", 226, 101, 12.432641, 33.6805267, 0.103917615, 0.014581665, None),
        (SP + ",net_concrete=true", 226, 101, 12.4527874, 35.9695561, 0.0973045091, 0.0134309846, None),
        (SP, 226, 0, 11.9208892, 57.8578892, 0.0604930468, 0.00702579014, None),
        (SP + ",diagram=trilinear", 57, 101, 3.38531193, 18.2052608, 0.160467549, 0.025, None),
        (SP + ",diagram=trilinear", 982, 101, 27.848501, 130.74429, 0.0267698116, 0.00115794721, None),
    ],
)
def test_the_thesis_beams_fail_as_recomputed(code, bottom, top, moment, x, curvature, eps_s, concrete_force):
    layers = (("bottom", bottom, 26), ("top", top, 20))
    member = beam(
        type="section",
        concrete="B25",
        steel="A400",
        section={"shape": "rectangle", "b": "120 mm", "h": "200 mm"},
        bars=[{"face": face, "area": f"{area} mm2", "axis": f"{axis} mm"} for face, area, axis in layers if area],
        forces=[{"My": "1 kN*m", "long_term": 0}],
    )
    found = values(strength(member, code))
    assert [found[name] for name in ("M_ult", "x", "curvature", "eps_s")] == pytest.approx(
        [moment, x, curvature, eps_s], rel=1e-3
    )
    assert concrete_force is None or -found["N_concrete"] == pytest.approx(concrete_force, rel=1e-3)


SARGIN_VALUES = {"diagram": "sargin", "f_cd": 14.5e6, "E_cm": 30e9, "eps_c1": 0.0022}
PEAK = 0.00202034884


@pytest.mark.parametrize(
    ("code", "given", "stresses", "area", "moment"),
    [
        ("sp63", {}, {0.0006: 5.8, 0.0015: 14.5, 0.0035: 14.5}, 0.039875, 8.3375e-05),
        (
            "sp63",
            {"diagram": "trilinear"},
            {0.0002: 6, 0.0004: 9.073099, 0.001: 11.108187, 0.0018: 13.821637},
            0.0428475,
            8.4181925e-05,
        ),
        (
            "sp63",
            {"diagram": "curvilinear"},
            {
                0.1 * PEAK: 4.930551,
                0.3 * PEAK: 10.482764,
                0.5 * PEAK: 13.05787,
                0.9 * PEAK: 14.471588,
                1.3 * PEAK: 13.963191,
                1.7 * PEAK: 12.460818,
            },
            0.0430504299,
            8.23964225e-05,
        ),
        (
            "snb",
            SARGIN_VALUES,
            {0.00022: 5.470175, 0.0011: 13.051997, 0.0022: 14.5, 0.0035: 13.624606},
            0.0436304309,
            8.46364256e-05,
        ),
    ],
)
def test_the_diagrams_that_reach_the_solver_have_the_recomputed_stresses_and_integrals(
    code, given, stresses, area, moment
):
    pack = shipped().pack(code)
    members = read_project({"members": [beam(concrete="B25")]}, shipped().vocabulary).members
    with np.errstate(all="ignore"):
        (diagram,) = (
            Scopes(members, [pack.overrides(given)]).of("ultimate").get(pack.names.own["concrete_diagram"]).data
        )
    assert -diagram.stress(-np.array(list(stresses))) / 1e6 == pytest.approx(list(stresses.values()), rel=1e-4)
    strains = np.linspace(0, 0.0035, 3501)
    curve = -diagram.stress(-strains) / 1e6
    assert [np.trapezoid(curve, strains), np.trapezoid(curve * strains, strains)] == pytest.approx(
        [area, moment], rel=1e-3
    )


def around(count, diameter, axis=50):
    return [{"face": "perimeter", "count": count, "diameter": f"{diameter} mm", "axis": f"{axis} mm"}]


COLUMN = {"section": {"shape": "rectangle", "b": "400 mm", "h": "400 mm"}, "bars": around(8, 25)}
CIRCLE = {"section": {"shape": "circle", "diameter": "500 mm"}, "bars": around(10, 20), "concrete": "C35/45"}
TEE = {
    "section": {"shape": "tee", "b": "300 mm", "h": "700 mm", "b_f": "800 mm", "h_f": "100 mm"},
    "bars": [
        {"face": "bottom", "count": 3, "diameter": "32 mm", "axis": f"{a} mm", "side": "50 mm"} for a in (55, 120)
    ],
    "concrete": "C25/30",
    "settings": {"en1992": {"alpha_cc": 0.85}},
}
BOX = {
    "section": {"shape": "box", "b": "800 mm", "h": "1200 mm", "t": "200 mm"},
    "bars": around(14, 20, 70),
    "concrete": "C40/50",
}
CAPACITY = """
topic: long-term
steps:
  M_Rd: {solver: moment-capacity, arguments: {section: design_section, N: N, My: My, Mz: Mz}}
check: sqrt(My^2 + Mz^2) <= M_Rd
"""


@pytest.mark.parametrize(
    ("member", "axial", "direction", "gross", "net"),
    [
        ({}, 0, (1, 0), 220.3, 220.3),
        (TEE, 0, (1, 0), 988.33, 988.28),
        (COLUMN, -1500, (3, 2), 280.8, 275.77),
        (COLUMN, -4000, (1, 0), 122.07, None),
        (COLUMN, -4400, (1, 0), 66.059, None),
        (CIRCLE, 600, (1, 0), 152.06, 151.66),
        (CIRCLE, 0, (1, 0), 242.69, 242.03),
        (CIRCLE, -1500, (1, 0), 372.58, 368.65),
        (CIRCLE, -3500, (1, 0), 312.19, 304.52),
        (BOX, -5000, (2, 1), 2711.4, 2700.5),
        (COLUMN | {"concrete": "C70/85"}, 0, (1, 0), 276.41, 276.32),
        (COLUMN | {"concrete": "C70/85"}, -2500, (1, 0), 473.95, 463.59),
        (COLUMN | {"concrete": "C70/85"}, -5000, (1, 0), 396.63, 380.15),
    ],
)
def test_en_sections_have_the_peers_capacity(capacity_rule, member, axial, direction, gross, net):
    forces = [{"N": f"{axial} kN", "My": f"{direction[0]} kN*m", "Mz": f"{direction[1]} kN*m"}]
    for setting, wanted in (("false", gross), ("true", net))[: 1 + bool(net)]:
        result = check_members(
            beam(type="section", forces=forces, **member),
            code=f"en1992:net_concrete={setting}",
            rules=capacity_rule,
            only="long-term",
        )
        assert rule_of(result.members[0], "capacity").capacity == pytest.approx(wanted, rel=3e-3)


@pytest.fixture(scope="module")
def capacity_rule(tmp_path_factory):
    folder = write(tmp_path_factory.mktemp("rules"), {"en1992/capacity.yaml": CAPACITY})
    open_catalogue([folder], keep=True)
    return folder


@pytest.mark.parametrize(("axial", "wanted"), [(-1000, -4770.8), (1000, 1707.4)])
def test_the_column_has_the_peers_axial_strength(axial, wanted):
    found = strength(beam(type="section", forces=[{"N": f"{axial} kN"}], **COLUMN))
    assert values(found)["N_ult"] == pytest.approx(wanted, rel=2e-3)


def test_each_bar_has_its_own_steel():
    """In pure tension each yields: 2 * 100 mm2 at 500 / 1.15 MPa and 100 mm2 at the 100 MPa that is given."""
    bars = [{"y": f"{y} mm", "z": "0 mm", "area": "100 mm2"} for y in (-100, 0, 100)]
    bars[1]["steel"] = {"class": "B500B", "f_yd": "100 MPa"}
    found = strength(beam(type="section", bars=bars, forces=[{"N": "1 kN"}]))
    assert values(found)["N_ult"] == pytest.approx(0.2 * 500 / 1.15 + 10, rel=1e-4)


def test_prestress_is_an_initial_strain():
    """At the squash strain of 0.002 a bar prestrained by 600 / 200000 still pulls with 200 MPa."""
    bars = [{"y": "0 mm", "z": "0 mm", "area": "1000 mm2", "steel": "A1000", "prestress": "600 MPa"}]
    found = strength(beam(type="section", bars=bars, forces=[{"N": "-1 kN"}]))
    assert values(found)["N_ult"] == pytest.approx(-(20 * 150 - 200), rel=1e-4)


def test_sp63_checks_the_long_term_loads_with_the_lower_strength():
    """Squash loads: 14.5 * 160000 + 400 * 3927 for all loads, and 13.05 * 160000 + 400 * 3927 at a strain of 0.002."""

    def found(long_term):
        return strength(
            beam(
                type="section",
                concrete="B25",
                steel="A500",
                cast_upright=False,
                forces=[{"N": "-3000 kN", "long_term": long_term}],
                **COLUMN,
            ),
            "sp63",
        )

    assert (found(0.5).item, found(0.5).utilisation) == ("all loads", pytest.approx(3000 / 3890.8, rel=1e-4))
    assert (found(1).item, found(1).utilisation) == ("long-term loads", pytest.approx(3000 / 3658.8, rel=1e-4))
    assert found({"N": "-2950 kN"}).utilisation == pytest.approx(2950 / 3658.8, rel=1e-4)


ANGLE = [(0, 0), (500, 0), (500, 200), (200, 200), (200, 600), (0, 600)]
ANGLE_BARS = [(50, 50), (450, 50), (450, 150), (50, 550), (150, 550)]
loads = st.tuples(st.integers(-2500, 400), st.integers(-200, 200), st.integers(-200, 200))


def angle_section(name, cases, matrix=((1, 0), (0, 1)), unit="mm", scale=1.0):
    def moved(point):
        return (np.array(matrix) @ point * scale).tolist()

    return beam(
        id=name,
        type="section",
        cast_upright=False,
        section={"shape": "polygon", "unit": unit, "points": [moved(point) for point in ANGLE]},
        bars=[
            {"y": f"{y} {unit}", "z": f"{z} {unit}", "diameter": f"{20 * scale} {unit}"}
            for y, z in map(moved, ANGLE_BARS)
        ],
        forces=[
            {
                "case": f"{n} {my} {mz}",
                "N": f"{n} kN",
                **dict(zip(("Mz", "My"), (f"{m} kN*{unit}" for m in moved((1000 * mz, 1000 * my))), strict=True)),
            }
            for n, my, mz in cases
        ],
    )


@settings(max_examples=15, deadline=None, derandomize=True, database=None)
@given(
    st.lists(loads, min_size=1, max_size=4, unique=True), st.floats(0, 6.28), st.sampled_from(["sp63", "snb", "en1992"])
)
def test_units_turning_mirroring_order_and_company_change_no_result(cases, angle, code):
    turn = ((np.cos(angle), -np.sin(angle)), (np.sin(angle), np.cos(angle)))
    members = [
        angle_section("metres", cases, unit="m", scale=0.001),
        angle_section("turned", cases, turn),
        angle_section("mirrored", cases, ((-1, 0), (0, 1))),
        angle_section("reversed", cases[::-1]),
    ]
    together = check_members(*members, beam(), code=code, only="section-strength", brief=True).members[:4]
    alone = max(strength(angle_section("alone", [case]), code, brief=True).utilisation for case in cases)
    found = [rule_of(member, "deformation-model").utilisation for member in together]
    assert found == pytest.approx([alone] * 4, rel=1e-5)
