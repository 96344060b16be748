"""Rules that load and agree with their examples, yet do not do what their author most likely meant."""

import ast
from collections import Counter
from collections.abc import Iterator

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import InputError
from checker.rules.core.formula import Formula
from checker.rules.packs.catalogue import COMMON, Catalogue
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import Rule

SITUATION, SITUATIONS = "situation", ("situations", "both_situations")
"""The common variable that says which loads act, and the lists that set it."""
REVERSIBLE = ("My", "Mz", "Vy", "Vz", "T")
"""The forces that are as dangerous with either sign."""


def traps(rule: Rule) -> Iterator[InputError]:
    yield from _short_term_only(rule)
    yield from _given_forces(rule)
    yield from _one_sign_only(rule)


def _short_term_only(rule: Rule) -> Iterator[InputError]:
    """Left at its default, the situation gives a sustained load the higher strength of a short one."""
    needed = {name for used in rule.check.names.values() for name in used.needs}
    chosen = any(name.name in SITUATIONS or SITUATION in name.node.entries("with") for name in rule.needs)
    readers = sorted(name.name for name in needed if any(used.name == SITUATION for used in name.direct))
    if rule.needs_case and readers and not chosen:
        yield rule.node["check"].error(
            tr(
                '"{name}" differs under long-term loads, which the rule never checks; '
                'add "over: situations", or give a step "with: {{situation: ...}}"',
                name=readers[0],
            )
        )


def _given_forces(rule: Rule) -> Iterator[InputError]:
    """Over `cases` the call has a use: it tells whether there is a case."""
    steps = [step for step in rule.names.own.values() if not step.field and step.node.word("over") != "cases"]
    for formula in (formula for owner in (rule, *steps) for formula in owner.own_formulas):
        for node in ast.walk(formula.tree):
            match node:
                case ast.Call(func=ast.Name(id="given"), args=[ast.Name(id=name)]):
                    if (field := formula.names[name].field) and "force" in field.flags:
                        yield formula.node.error(
                            tr(
                                "given({name}) is always true, as a force that is left out is 0; test its size instead",
                                name=name,
                            )
                        )


def _one_sign_only(rule: Rule) -> Iterator[InputError]:
    """A negative force is below any limit. A rule that also compares the force in another place has seen to that."""
    formulas = [formula for owner in (rule, *rule.names.own.values()) for formula in owner.own_formulas]
    compared = Counter(
        force
        for formula in formulas
        for node in ast.walk(formula.tree)
        if isinstance(node, ast.Compare) and not isinstance(node.ops[0], ast.Eq | ast.NotEq)
        for side in (node.left, *node.comparators)
        for force in _signed_forces(side, formula, rule)
    )
    for node in ast.walk(rule.check.tree):
        match node:
            case (
                ast.Compare(left=demand, ops=[ast.Lt() | ast.LtE()])
                | ast.Compare(comparators=[demand], ops=[ast.Gt() | ast.GtE()])
            ):
                for force in sorted(_signed_forces(demand, rule.check, rule)):
                    if compared[force] == 1:
                        yield rule.node["check"].error(
                            tr(
                                'any negative {name} passes; write abs({name}), or name its sign under "applies"',
                                name=force,
                            )
                        )


def _signed_forces(node: ast.AST, formula: Formula, rule: Rule) -> set[str]:
    """The forces whose sign a value takes, through products, quotients and the rule's own plain steps."""
    match node:
        case ast.BinOp(left=left, op=ast.Mult() | ast.Div(), right=right):
            return _signed_forces(left, formula, rule) ^ _signed_forces(right, formula, rule)
        case ast.Call(func=ast.Name(id="sign"), args=[value]):
            return _signed_forces(value, formula, rule)
        case ast.Name(id=name) if used := formula.names.get(name):
            if used.field:
                return {name} if name in REVERSIBLE and "force" in used.field.flags else set()
            if name in rule.names.own and "formula" in used.node and len(used.own_formulas) == 1:
                (own,) = used.own_formulas
                return _signed_forces(own.tree, own, rule)
    return set()


def _new_types(document: Node) -> list[Node]:
    declared = document.entries("inputs").get("type")
    return declared.each("choices") if declared else []


def uncovered_types(pack: Pack, catalogue: Catalogue) -> Iterator[InputError]:
    """A rule for a type that its code does not list passes its examples, but never meets a member."""
    if pack.id == COMMON:
        return
    descendants = catalogue.descendants(pack)
    for node in (node for document in pack.files.documents for node in _new_types(document)):
        if not any(node.text() in descendant.types for descendant in descendants):
            yield node.error(
                tr(
                    'no code checks a member of type "{kind}"; '
                    'list it under "types" in the code.yaml of a code of your own',
                    kind=node.text(),
                )
            )
