"""Formulas. A random one is written twice, in the rule language and in Python, whose arithmetic gives its value."""

import ast
import math

import numpy as np
from fuzzing import fuzz

from checker.inputs.units import parse_unit
from checker.rules.core.evaluator import ArrayEval
from checker.rules.core.syntax import parse, show
from checker.rules.core.types import Inference, Type
from checker.rules.core.values import constant

PLAIN = {"k": 1.37, "e": 0.61, "lambda": 2.9, "E2": -3.3, "in_1": 7.1}
LENGTHS = {"b": 0.31, "h": 0.53, "m": 1.7}
UNITS = {"mm": 0.001, "cm": 0.01, "m": 1.0, "мм": 0.001}
PYTHON = {name: getattr(math, name) for name in ("sqrt", "exp", "log10", "sin", "cos", "atan", "pow")}
PYTHON |= {"ln": math.log, "clamp": lambda x, low, high: min(max(x, low), high)}
CHOICE, OR, AND, NOT, COMPARISON, SUM, PRODUCT, SIGN, POWER, ATOM = range(10)
SCRAPS = [
    " if ",
    " else ",
    " not ",
    " in ",
    " and ",
    "**",
    "==",
    "<",
    " mm",
    "()",
    "min(",
    "given(",
    "sum(",
    '"a"',
    "0",
]


class Writer:
    """Each method gives a formula's text, its precedence, and the same in Python with every bracket written."""

    def __init__(self, trial):
        self.trial = trial

    def join(self, rank, ours, python, *parts):
        """Each part comes with the least precedence that needs no brackets in its place."""
        texts = [f"({text})" if own < least or self.trial.chance(0.05) else text for (text, own, _), least in parts]
        ours = ours.replace("~", self.trial.choice(["", " ", " ", "\n  "]))
        return ours.format(*texts), rank, f"({python.format(*(part[2] for part, _ in parts))})"

    def leaf(self, is_length):
        trial, names = self.trial, LENGTHS if is_length else PLAIN
        if trial.chance(0.5):
            return (name := trial.choice(list(names))), ATOM, f"({names[name]})"
        number = trial.choice(["2", "3.", ".5", "0.25", "1e2", "15E-1", "007", "1.5e+1"])
        unit, size = trial.choice(list((UNITS if is_length else {"": 1, "%": 0.01, "deg": math.pi / 180}).items()))
        return number + trial.choice(["", " "]) + unit, ATOM, repr(float(number) * size)

    def number(self, depth, is_length=False):
        if depth <= 0 or self.trial.chance(0.15):
            return self.leaf(is_length)
        choice, join, deeper = self.trial.choice, self.join, depth - 1

        def alike():
            return self.number(deeper, is_length)

        match self.trial.randrange(8):
            case 0 | 1:
                sign = choice("+-")
                return join(SUM, f"{{}}~{sign}~{{}}", f"{{}}{sign}{{}}", (alike(), SUM), (alike(), PRODUCT))
            case 2 | 3:
                sign, other = choice("*/"), self.number(deeper)
                return join(PRODUCT, f"{{}}~{sign}~{{}}", f"{{}}{sign}{{}}", (alike(), PRODUCT), (other, SIGN))
            case 4:
                return join(SIGN, "-~{}", "-{}", (alike(), SIGN))
            case 5:
                form = "{} if {} else {}"
                return join(CHOICE, form, form, (alike(), OR), (self.truth(deeper), OR), (alike(), CHOICE))
            case 6 if not is_length:
                return join(POWER, choice(["{}~^~{}", "{}**{}"]), "pow({},{})", (alike(), ATOM), (alike(), SIGN))
        calls = [("min", 2), ("max", 3), ("abs", 1), ("clamp", 3)]
        calls += [] if is_length else [(name, 1) for name in ("sqrt", "exp", "ln", "log10", "sin", "cos", "atan")]
        name, count = choice(calls)
        form = f"{name}({', '.join(['{}'] * count)})"
        return join(ATOM, form, form, *((alike(), CHOICE) for _ in range(count)))

    def truth(self, depth):
        trial = self.trial
        if depth > 0 and trial.chance(0.5):
            rank, form = trial.choice([(OR, "{} or {}"), (AND, "{} and {}"), (NOT, "not {}")])
            return self.join(rank, form, form, *((self.truth(depth - 1), rank) for _ in range(form.count("{}"))))
        # Leaves alone are compared, since the language takes values that differ by float noise as equal.
        is_length, signs = trial.chance(0.5), ["<", "<=", ">", ">=", "==", "!="]
        form = trial.choice([f"{{}} {trial.choice(signs)} {{}}", f"{{}} < {{}} {trial.choice(signs)} {{}}"])
        form = trial.choice([form, form, "{} in ({}, {})", "{} not in ({}, {})"])
        return self.join(COMPARISON, form, form, *((self.leaf(is_length), SUM) for _ in range(form.count("{}"))))


class Names:
    def type_of(self, name):
        if name not in PLAIN | LENGTHS:
            raise ValueError(f'unknown name "{name}"')
        return Type("number", parse_unit("m" if name in LENGTHS else "").dimension)

    def value_of(self, name, scope):
        return constant((PLAIN | LENGTHS)[name])

    def is_given(self, name, scope):
        return constant(1.0)


def worked(text):
    """The type and the value of a formula."""
    tree, names = parse(text), Names()
    found = Inference(names.type_of, names.type_of, None).of(tree)
    with np.errstate(all="ignore"):
        return found, ArrayEval().run(names, tree, None).data[0]


def assert_printed_faithfully(text):
    """What a report prints must have the value that was worked out."""
    (kind, value), printed = worked(text), show(parse(text))
    try:
        again = worked(printed)
    except ValueError as error:
        raise AssertionError(f"{printed}: {error}") from None
    assert again[0] == kind, printed
    assert again[1] == value or value != value, printed
    assert ast.dump(parse(show(parse(printed)))) == ast.dump(parse(printed))


def test_a_formula_has_the_value_that_python_gives_it():
    def formulas(trial):
        is_length = trial.chance(0.4)
        trial.shown, _, python = Writer(trial).number(trial.randint(1, 5), is_length)
        found, value = worked(trial.shown)
        assert found.dimension == parse_unit("m" if is_length else "").dimension
        assert_printed_faithfully(trial.shown)
        try:
            expected = eval(python, dict(PYTHON))
        except (ArithmeticError, ValueError):
            assert math.isnan(value), "what has no value must be unknown"
        else:
            assert math.isclose(value, expected, rel_tol=1e-6, abs_tol=1e-9) or not math.isfinite(expected), value

    fuzz(formulas, 300, refusal=ValueError, least_read=0.85)


def test_a_damaged_formula_is_refused_or_printed_as_it_is_worked():
    def damaged_formulas(trial):
        trial.shown = trial.damaged(Writer(trial).number(trial.randint(0, 3), trial.chance(0.4))[0], SCRAPS)
        assert not (isinstance(value := worked(trial.shown)[1], float) and math.isinf(value))
        assert_printed_faithfully(trial.shown)

    fuzz(damaged_formulas, 1000, refusal=ValueError, least_read=0.05)
