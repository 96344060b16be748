"""Amounts and units. Expected sizes come from Pint's own definitions, which share nothing with ours."""

import math
import re
from decimal import Decimal
from functools import cache

import pint
from fuzzing import fuzz

from checker.inputs.tables.headers.units import table_unit
from checker.inputs.units import parse_amount, parse_unit, split_amount

FORCES = {"N": "N Н", "kN": "kN кН", "MN": "MN МН", "kgf": "kgf кгс", "force_metric_ton": "tf тс т"}
LENGTHS = {"m": "m м", "mm": "mm мм", "cm": "cm см"}
NAMES = FORCES | LENGTHS | {"MPa": "MPa МПа", "kPa": "kPa кПа", "GPa": "GPa", "kg": "kg кг", "hour": "h hours ч"}
NAMES |= {"day": "day days сут", "kN*m": "kNm кНм", "N*mm": "Nmm", "metric_ton": "t", "degree": "deg град"}
TABLE_FORCES = FORCES | {"force_metric_ton": "t tf tonf т тс", "kip": "kip kips", "lbf": "lb lbf", "daN": "daN даН"}
TABLE_LENGTHS = LENGTHS | {"ft": "ft", "inch": "in inch"}
RAISED = str.maketrans("-1234", "⁻¹²³⁴")


@cache
def registry():
    return pint.UnitRegistry()


@cache
def by_pint(name):
    return registry().Quantity(1.0, name).to_base_units()


def assert_same(unit, factors):
    """`factors` are Pint's names with their powers."""
    size = math.prod(by_pint(name).magnitude ** power for name, power in factors)
    bases = ("[length]", "[mass]", "[time]", "[temperature]")
    powers = tuple(sum(by_pint(name).dimensionality[base] * power for name, power in factors) for base in bases)
    assert math.isclose(unit.factor, size, rel_tol=1e-9), (unit.factor, size)
    assert unit.dimension.powers == powers


def random_unit(trial):
    factors = [(trial.choice(list(NAMES)), trial.choice([1, 1, 1, 2, 3, -1, -2])) for _ in range(trial.randint(1, 3))]
    text, divides = "", trial.chance(0.7)
    for name, power in sorted(factors, key=lambda factor: factor[1] < 0):
        if power < 0 and divides:
            text, power = (text or "1") + trial.choice(["/", "/", " / "]), -power
        elif text:
            text += trial.choice(["*", "*", " ", "·", "×", " * "])
        text += trial.choice(NAMES[name].split())
        if power != 1:
            text += trial.choice([f"{power}", f"^{power}", f"**{power}", str(power).translate(RAISED)])
    return text, factors


def random_number(trial):
    """A number as people write it, and its value."""
    value = Decimal(trial.randint(-(10 ** trial.randint(1, 7)), 10**5)).scaleb(-trial.randint(0, 4))
    text = trial.choice([f"{value:f}", f"{value:+f}", f"{value:e}", f"{value:E}", f"{value:,f}".replace(",", " ")])
    return text.replace(".", trial.choice(".,")).replace("-", trial.choice("--−")), float(value)


def test_an_amount_in_any_spelling_has_the_size_that_pint_gives():
    def amounts(trial):
        (number, value), (unit, factors) = random_number(trial), random_unit(trial)
        trial.shown = number + trial.choice([" ", "  ", " " * unit.startswith("1")]) + unit
        assert_same(parse_unit(unit), factors)
        assert math.isclose(parse_amount(trial.shown, parse_unit(unit)), value * parse_unit(unit).factor)

    fuzz(amounts, 1000, refusal=ValueError, least_read=0.9)


def test_a_damaged_amount_is_refused_or_read_as_pint_reads_it():
    def damaged_amounts(trial):
        unit = trial.choice(["kN*m", "kN/m2", "kN*m/m", "mm^2/m", "N / mm**2", "1/m", "kN m", "MPa^0.5", "kgf/cm²"])
        trial.shown = trial.damaged(f"{random_number(trial)[0]} {unit}", ["m", "mm", "kN", "*", "/", "2", "^", "-1"])
        number, written = split_amount(trial.shown)
        unit = parse_unit(written)
        assert math.isfinite(number * unit.factor)
        names = set(re.findall(r"[^\W\d_²]+", written))
        # We pass over a sign of a power that has no digit after it, and Pint does not.
        is_odd = re.search(r"[%‰°٣]|(\^|\*\*)(?![-−]?[\d²])", written)
        if names and names <= {"kN", "N", "m", "mm", "cm", "MPa", "kgf"} and not is_odd:
            # Pint needs a sign before a power, and a number before a division.
            spelled = re.sub(r"(?<=[a-zN])(?=-?\d)", "^", written.replace("−", "-").replace("²", "2"))
            theirs = registry().parse_expression(re.sub(r"^(?=[*/])", "1", " ".join(spelled.split())))
            assert math.isclose(unit.factor, theirs.to_base_units().magnitude)

    fuzz(damaged_amounts, 1000, refusal=ValueError, least_read=0.1)


def test_the_unit_of_a_column_in_any_spelling_has_the_size_that_pint_gives():
    def table_units(trial):
        force, arm, width = (trial.choice(list(own)) for own in (TABLE_FORCES, TABLE_LENGTHS, TABLE_LENGTHS))
        text, factors = trial.choice(TABLE_FORCES[force].split()), [(force, 1)]
        if trial.chance(0.7):
            text += trial.choice(["*", "-", ".", " ", "", "·", "∙", " x ", " * "])
            text += trial.choice(TABLE_LENGTHS[arm].split())
            # Run together, these spell тс·м.
            text = re.sub("^([tт])(cm|см)", r"\1*\2", text) if arm == "cm" and not text.isascii() else text
            text, factors = trial.choice(["{}", "{}", "({})"]).format(text), [*factors, (arm, 1)]
        if power := trial.choice([0, 0, 1, 2, 3, 4]):
            raised = str(power).translate(RAISED)
            forms = ["/{0}{1}", "/{0}^{1}", "/{0}{2}", " / {0}**{1}", "/({0}{1})", "*{0}-{1}", "·{0}⁻{2}", " {0}^−{1}"]
            text += trial.choice(forms).format(trial.choice(TABLE_LENGTHS[width].split()), power, raised)
            factors.append((width, -power))
        trial.shown = trial.choice(["{}", "[{}]", "({})"]).format(trial.choice([text, text.upper(), text.lower()]))
        if trial.chance(0.3):
            trial.shown = trial.damaged(trial.shown)
            unit = table_unit(trial.shown)
            assert unit is None or 0 < unit.factor < math.inf
        elif unit := table_unit(trial.shown):
            assert_same(unit, factors)
        else:
            raise ValueError(f'"{trial.shown}" is not known')

    fuzz(table_units, 1000, refusal=ValueError, least_read=0.8)
