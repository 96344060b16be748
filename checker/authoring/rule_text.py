"""A rule as its clause: range, inputs, formulas, check and examples."""

from collections import deque
from collections.abc import Iterator
from typing import Any

from checker.authoring.interface import place_of
from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.labels import read_wording
from checker.inputs.notation import citation, unit_name
from checker.rules.core.definition import Definition
from checker.rules.core.formula import Formula
from checker.rules.packs.doubts import Doubt
from checker.rules.packs.pack import Pack
from checker.rules.packs.rule import ANY_STATE, Rule
from checker.rules.steps.formulas import CasesStep, FormulaStep
from checker.rules.steps.quantity import Conditions, Quantity
from checker.rules.steps.tables import TableStep

_WORKED_BY = (
    "table",
    "row",
    "column",
    "search",
    "solver",
    "arguments",
    "over",
    "where",
    "per",
    "state",
    "with",
    "empirical",
)

Record = dict[str, Any]


def _ranges(conditions: Conditions) -> list[Record]:
    return [{"if": entry.test.text, "otherwise": local(entry.text)} for entry in conditions.ranges]


def _doubt(doubt: Doubt) -> Record:
    test = tr("a pass holds under {name} too", name=doubt.items.name)
    return {"if": test, "otherwise": local(doubt.reason.text)}


def _words(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{key}: {_words(item)}" for key, item in value.items()) + "}"
    return f"[{', '.join(map(_words, value))}]" if isinstance(value, list) else str(value)


def _case(result: Formula, test: Formula | None) -> str:
    return f"{result.text}   if {test.text}" if test else f"{result.text}   else"


def _step(step: Quantity) -> Record:
    lines = [step.body.text] if isinstance(step, FormulaStep) else []
    lines += [_case(case.result, case.test) for case in step.cases] if isinstance(step, CasesStep) else []
    if how := ", ".join(f"{key}: {_words(step.node[key].plain())}" for key in _WORKED_BY if key in step.node):
        lines.append(how)
    if isinstance(step, TableStep) and step.table.name in step.names.tables and step.names.outer:
        rows = step.table.node["rows"].plain()
        lines += [f"  {_words(list(step.table.units))}", *(f"  {key}: {_words(row)}" for key, row in rows.items())]
    about = {"text": local(step.text), "unit": step.unit.text, "clause": step.clause}
    return {"name": step.name, "formula": lines, **about, "valid": _ranges(step.conditions)}


def _input(name: Definition) -> Record:
    assert name.field is not None
    about = {"text": local(name.field.text), "unit": name.field.unit.text, "default": name.node.word("default")}
    return {"name": name.name, "key": None if "derived" in name.field.flags else name.field.path, **about}


def _example(node: Node) -> Record:
    parts: Record = {key: node[key].plain() if key in node else {} for key in ("given", "expect")}
    return {"origin": local(read_wording(node.get("origin"))), **parts}


def _chain(pack: Pack, user: Definition) -> list[Record]:
    """Every shared quantity that it rests on, with its file and line, in the order in which they are reached."""
    reached = dict.fromkeys([user])
    waiting = deque(reached)
    while waiting:
        further = sorted(waiting.popleft().direct.difference(reached), key=lambda name: name.name)
        reached |= dict.fromkeys(further)
        waiting += further
    shared = (name for name in reached if isinstance(name, Quantity) and not name.names.outer and name is not user)
    return [{"name": name.name, "file": place_of(name, pack)} for name in shared]


def _chain_lines(chain: list[Record]) -> list[str]:
    by_file: dict[str, list[str]] = {}
    for link in chain:
        file, _, line = link["file"].rpartition(":")
        by_file.setdefault(file, []).append(f"{link['name']}:{line}")
    return [f"{file}  {' '.join(names)}" for file, names in by_file.items()]


def describe(pack: Pack, rule: Rule) -> Record:
    """`shared` holds the code's quantities that the rule names, and `further_inputs` what those may ask for."""
    own = rule.names.own.values()
    named = sorted({used for user in (rule, *own) for used in user.direct}, key=lambda name: name.name.lower())
    fields = (name.field for name in rule.needs - set(named) if name.field and getattr(name, "role", "") == "input")
    return {
        "code": pack.id,
        "id": rule.name,
        "title": local(rule.title),
        "text": local(rule.text),
        "clause": rule.clause,
        "topic": rule.topic,
        "basis": rule.basis,
        "file": rule.node.file,
        "applies": rule.applies.text,
        **{key: [node.text() for node in rule.node.each(key)] for key in ("over", "covers")},
        "state": rule.states if rule.needs_case else [ANY_STATE],
        "valid": _ranges(rule.conditions) + [_doubt(doubt) for doubt in rule.doubts],
        "inputs": [_input(name) for name in named if name.field],
        "further_inputs": sorted({field.path.partition(".")[0] for field in fields if "derived" not in field.flags}),
        "shared": [_step(name) for name in named if isinstance(name, Quantity) and name.names is not rule.names],
        "steps": [_step(name) for name in own if isinstance(name, Quantity)],
        "check": rule.check.text,
        "chain": _chain(pack, rule),
        "examples": [_example(node) for node in rule.examples],
    }


def describe_name(pack: Pack, name: Definition) -> Record:
    """One of a code's shared quantities, inputs or settings, with what it is worked from and the rules that need it."""
    named = sorted(name.direct, key=lambda used: used.name.lower())
    return {
        "code": pack.id,
        "name": name.name,
        "title": local(name.text),
        "file": f"{name.node.file}:{name.node.line}",
        "inputs": [_input(used) for used in (name, *named) if used.field],
        "shared": [_step(used) for used in (name, *named) if isinstance(used, Quantity)],
        "choices": list(name.field.choices.labels) if name.field and name.field.kind == "label" else [],
        "keys": [field.path for field in name.field.fields.values()] if name.field else [],
        "chain": _chain(pack, name),
        "rules": [rule.name for rule in pack.rules.values() if name in rule.needs],
    }


def _range_lines(ranges: list[Record]) -> list[str]:
    return [tr("{test}; otherwise: {reason}", test=entry["if"], reason=entry["otherwise"]) for entry in ranges]


def _step_lines(steps: list[Record]) -> Iterator[str]:
    for step in steps:
        if remark := "; ".join(filter(None, (step["text"], unit_name(step["unit"]), citation(step["clause"])))):
            yield f"# {remark}"
        for number, line in enumerate([*step["formula"], *_range_lines(step["valid"])]):
            yield " " * (len(step["name"]) + 3) + line if number else f"{step['name']} = {line}"


def _input_lines(rule: Record) -> Iterator[str]:
    for name in rule["inputs"]:
        default = name["default"] and tr("by default {value}", value=name["default"])
        remarks = (name["text"], unit_name(name["unit"]), name["key"] != name["name"] and name["key"], default)
        yield f"{name['name']}: {'; '.join(filter(None, remarks))}"
    if rule.get("further_inputs"):
        yield tr("and through the shared quantities: {keys}", keys=", ".join(rule["further_inputs"]))


def _example_lines(examples: list[Record]) -> Iterator[str]:
    for example in examples:
        yield f"# {example['origin']}"
        yield from (f"{key}: {_words(example[key])}" for key in ("given", "expect"))


def sections(rule: Record) -> list[tuple[str, list[str]]]:
    """Headings, each with its lines."""
    facts = ("code", "clause", "topic", "basis", "state", "over", "covers")
    about = "; ".join(f"{key}: {_words(rule[key]).strip('[]')}" for key in facts if rule[key])
    found = {
        f"{rule['id']}: {rule['title']}": list(filter(None, (about, rule["text"], rule["file"]))),
        tr("Applies if"): [rule["applies"]] * (rule["applies"] != "true"),
        tr("Range of validity"): _range_lines(rule["valid"]),
        tr("Inputs and settings"): list(_input_lines(rule)),
        tr("Shared quantities"): list(_step_lines(rule["shared"])),
        tr("Steps of the rule"): list(_step_lines(rule["steps"])),
        tr("What must hold"): [rule["check"]],
        tr("All that it rests on, by file and line"): _chain_lines(rule["chain"]),
        tr("Examples"): list(_example_lines(rule["examples"])),
    }
    return [(heading, lines) for heading, lines in found.items() if lines]


def name_sections(name: Record) -> list[tuple[str, list[str]]]:
    found = {
        f"{name['name']}: {name['title']}".rstrip(": "): [f"code: {name['code']}", name["file"]],
        tr("Shared quantities"): list(_step_lines(name["shared"])),
        tr("Inputs and settings"): list(_input_lines(name)),
        tr("Choices"): [", ".join(name["choices"])],
        tr("Keys"): [", ".join(name["keys"])],
        tr("All that it rests on, by file and line"): _chain_lines(name["chain"]),
        tr("Rules that need it"): [", ".join(name["rules"])],
    }
    return [(heading, lines) for heading, lines in found.items() if any(lines)]
