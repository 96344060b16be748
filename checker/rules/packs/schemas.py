"""The JSON Schemas of rule and pack files."""

from checker.rules.packs.declaring import STEP_KINDS
from checker.rules.packs.rule import BASES, GROUPS
from checker.rules.packs.schema_parts import (
    DRAFT,
    FORMAT,
    SCALAR,
    SOME,
    SWITCH,
    TEXT,
    UNIT,
    Schema,
    either,
    list_of,
    mapping_of,
    object_of,
    one_of,
    ref,
    scalars,
)
from checker.rules.steps.diagrams import LIMITS, SIDES
from checker.rules.steps.formulas import SearchStep

_CONDITIONS = {
    "valid": list_of(object_of({"if": SCALAR, "otherwise": TEXT}, "if", "otherwise")),
    "assume": list_of(
        object_of({"if": SCALAR, "text": TEXT, "taken_as": TEXT, "safe_side": SWITCH, "override": SWITCH}, "text")
    ),
    "warn": list_of(object_of({"if": SCALAR, "text": TEXT}, "text")),
}
_USUAL: Schema = {"type": "array", "items": UNIT, "minItems": 2, "maxItems": 2}
_ABOUT = {"text": TEXT, "clause": SCALAR}
_NAMED = _ABOUT | {"formerly": SOME, "internal": SWITCH, "redefines": SWITCH}
_TOPIC = object_of(
    {"title": TEXT, "types": SOME, "material": SCALAR, "redefines": SWITCH, "otherwise": TEXT, "remedy": TEXT}
    | {"group": {"enum": list(GROUPS)}}
)
_RELIANCE = {"quantity": SCALAR, "relied_on_by": SOME, "enforced_by": SOME, "text": TEXT}
_HEADING = {
    "unit": UNIT,
    "between": {"enum": ["exact", "linear", "up", "down"]},
    **dict.fromkeys(("below", "above"), {"enum": ["refuse", "hold", "extend"]}),  # noqa: RUF024
}
_BRANCH = object_of(scalars("to", "stress", "curve"), "to", **one_of("stress", "curve"))
_PLOT = object_of(
    scalars("x", "section", "contour", "along", "value", "limit", "checked", "curvature", "if")
    | {"y": SOME, "title": TEXT, "axis": TEXT, "scale": {"enum": ["linear", "log"]}},
    **one_of("x", "section", "contour", "along"),
    dependentRequired={
        "x": ["y"],
        "y": ["x"],
        "value": ["along"],
        "limit": ["value"],
        "checked": ["limit"],
        "if": ["along"],
    },
)
_CASE = object_of(
    scalars("if", "then", "else", "clause"),
    **one_of("if", "else"),
    dependentRequired={"if": ["then"], "then": ["if"]},
)

_DEFINITIONS: dict[str, Schema] = {
    "input": object_of(
        _NAMED
        | scalars("name", "above", "min", "max", "material", "missing", "has", "in_state", "confirms")
        | dict.fromkeys(("required", "optional", "derived", "file", "spread", "rising", "assumed"), SWITCH)
        | {
            "unit": UNIT,
            "default": SOME,
            "safe_side": SWITCH,
            "national": SWITCH,
            "bounds_range": SWITCH,
            "taken_as": either("object", mapping_of(TEXT)),
            "usual": _USUAL,
            "kind": {"enum": ["count", "boolean", "text", "raw"]},
            "choices": list_of(SCALAR, 1),
            "sign": {"enum": ["any"]},
            "per": {"enum": ["case"]},
            "force": list_of(SCALAR),
            "given_with": list_of(SCALAR),
            "otherwise": TEXT,
            "keys": mapping_of(ref("input")),
            "items": mapping_of(ref("input")),
        }
    ),
    "step": either(
        "object",
        object_of(
            _NAMED
            | _CONDITIONS
            | scalars("formula", "table", "row", "column", "solver", "over", "where", "per", "state", "given_as")
            | dict.fromkeys(("with", "arguments", "results", "empirical"), mapping_of(SCALAR))
            | {
                "unit": UNIT,
                "usual": _USUAL,
                "cases": list_of(_CASE, 1),
                "search": object_of(
                    scalars("from", "to", *SearchStep.GOALS), "from", "to", **one_of(*SearchStep.GOALS)
                ),
            },
            **one_of(*STEP_KINDS),
            dependentRequired={
                "where": ["over"],
                "state": ["over", "formula"],
                "row": ["table"],
                "column": ["table"],
                "table": ["row"],
                "solver": ["arguments"],
                "arguments": ["solver"],
                "results": ["solver"],
            },
        ),
    ),
    "table": object_of(
        _NAMED
        | {
            "classes_of": SCALAR,
            "irregular": SWITCH,
            "national": SWITCH,
            "extends": SWITCH,
            "spellings": mapping_of(SCALAR),
            "intermediate": list_of(SCALAR, 1),
            "unit": UNIT,
            "down": object_of(_HEADING),
            "across": object_of(_HEADING | {"values": list_of(SCALAR, 1)}, "values"),
            "columns": mapping_of(UNIT) | {"minProperties": 1},
            "rows": mapping_of(SOME) | {"minProperties": 1},
        },
        "rows",
        **{"if": {"required": ["extends"]}, "else": one_of("columns", "across")},
    ),
    "diagram": object_of(
        _NAMED
        | _CONDITIONS
        | scalars(*LIMITS)
        | dict.fromkeys(SIDES, list_of(_BRANCH))
        | {"pivot": {"enum": ["point", "ratio"]}, "with": mapping_of(SCALAR)}
    ),
    "list": object_of(
        _NAMED | {"count": SCALAR, "otherwise": TEXT, "items": mapping_of(mapping_of(SCALAR)) | {"minProperties": 1}},
        **one_of("count", "items"),
    ),
    "combination": object_of(
        _ABOUT
        | {"redefines": SWITCH}
        | scalars("state", "if")
        | {
            "groups": list_of(
                object_of(
                    scalars("if", "sustained", "source") | dict.fromkeys(("each", "ranked", "one"), list_of(SCALAR, 1)),
                    "if",
                    **one_of("each", "ranked", "one"),
                ),
                1,
            ),
            "apart": list_of(list_of(SCALAR, 2)),
        },
        "state",
        "groups",
    ),
    "scaling": object_of(
        _ABOUT | scalars("state", "if", "factor") | {"except": mapping_of(SOME)}, "state", "if", "factor"
    ),
    "cause": object_of(
        {
            "title": TEXT,
            "topics": SOME,
            "without": mapping_of(SCALAR),
            "quantities": mapping_of(
                either(
                    "object",
                    object_of(
                        scalars("name", "formula", "if") | {"text": TEXT, "unit": UNIT, "with": mapping_of(SCALAR)}
                    ),
                )
            ),
        }
    ),
    "example": object_of(
        {"origin": TEXT, "given": {"type": "object"}, "expect": {"type": ["object", "null"]}, "tolerance": SCALAR}
        | {"printed": mapping_of(SOME), "note": TEXT}
    ),
}

_IN_BOTH = {
    "format": FORMAT,
    "title": TEXT,
    "text": TEXT,
    **_CONDITIONS,
    "inputs": mapping_of(ref("input")),
    "variables": mapping_of(ref("input")),
    "lists": mapping_of(ref("list")),
    "tables": mapping_of(ref("table")),
    "diagrams": mapping_of(ref("diagram")),
    "examples": list_of(ref("example")),
}

_STAND_INS = object_of(
    scalars("code", "name", "fails_beyond")
    | {"rules": list_of(either("object", object_of(scalars("rule", "as", "if"), "rule")), 1)}
    | {"keeps": SOME, "settings": SOME},
    "code",
    "rules",
    "fails_beyond",
)

_MEASURE = either(
    "object",
    object_of(scalars("name", "if", "demand", "capacity") | {"unit": UNIT, "factors": mapping_of(SCALAR)}, "name"),
)

RULE: Schema = {
    "$schema": DRAFT,
    "title": "A rule: one clause of a design code",
    **object_of(
        _IN_BOTH
        | scalars("clause", "topic", "applies", "check", "replaces")
        | dict.fromkeys(("state", "covers", "over", "doubts", "show", "sheet", "types"), SOME)
        | {"basis": {"enum": list(BASES)}, "steps": mapping_of(ref("step")), "plots": list_of(_PLOT)}
        | {"capacities": mapping_of(mapping_of(SCALAR))}
        | {"group": {"enum": list(GROUPS)}}
        | {"measure": either("array", list_of(_MEASURE, 1), _MEASURE)},
        "topic",
        "check",
    ),
    "$defs": _DEFINITIONS,
}

PACK: Schema = {
    "$schema": DRAFT,
    "title": "A code's code.yaml, or a file of the definitions that its rules share",
    **object_of(
        _IN_BOTH
        | {
            "extends": SCALAR,
            "base": SWITCH,
            "symbols": mapping_of(SCALAR),
            "notation": mapping_of(SCALAR),
            "captions": mapping_of(TEXT),
            "subjects": list_of(object_of({"title": TEXT, "inputs": SOME}, "title", "inputs")),
            "russian": mapping_of(SCALAR),
            "templates": mapping_of({"type": "object"}),
            "not_covered": list_of(object_of(_ABOUT | {"types": SOME, "if": SCALAR, "prominent": SWITCH}, "text")),
            "clauses": object_of(
                {
                    "numbered": SOME,
                    "checked": list_of(object_of({"clause": SOME, "by": SOME}, "clause", "by")),
                    "not_about_members": list_of(object_of({"clause": SOME, "text": TEXT}, "clause", "text")),
                }
            ),
            "reliances": list_of(object_of(_RELIANCE, *_RELIANCE)),
            "combinations": mapping_of(ref("combination")),
            "scalings": mapping_of(ref("scaling")),
            "causes": mapping_of(ref("cause")),
            "measures": mapping_of(object_of({"title": TEXT, "rest": SCALAR, "repeats": SCALAR}, "title")),
            "stand_ins": _STAND_INS,
            "types": SOME,
            "drops": SOME,
            "annex": object_of({"keeps": list_of(SCALAR)}),
            "exclusive": object_of({"types": SOME, "shares": SOME}, "types"),
            "material": SCALAR,
            "made_of": mapping_of(mapping_of(SOME)),
            "topics": mapping_of(_TOPIC),
            "settings": mapping_of(either("object", ref("input"), SOME)),
            "quantities": mapping_of(ref("step")),
        }
    ),
    "$defs": _DEFINITIONS,
}
