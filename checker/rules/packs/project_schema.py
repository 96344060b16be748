"""The JSON Schema of a project file, made from what the packs declare."""

from collections.abc import Iterable, Mapping

from checker.i18n import UNIT_SYSTEMS
from checker.inputs.document import AUTO
from checker.inputs.fields import LABEL_KEY, Field
from checker.inputs.project.auto import POWERS
from checker.inputs.project.cases import STATE
from checker.inputs.project.plate import ADDED_BARS, COLUMNS
from checker.inputs.project.stretches import RANGE_KEYS
from checker.inputs.project.structure import forms, geometry, loads, reading, spans
from checker.inputs.project.structure.keys import BEAM_KEYS
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.title_block import FRAME, FRAMES, LOGO, TEXT_KEYS, TITLE_BLOCK
from checker.inputs.project.vocabulary import Vocabulary
from checker.inputs.tables.headers.layout import LABELS, LONG_TERM, TENSION_FACE, UNEVEN, ZERO, row_states, table_fields
from checker.inputs.tables.headers.presets import read_presets
from checker.inputs.tables.headers.shells import coordinate_fields, thickness_field
from checker.rules.packs.schema_parts import (
    DRAFT,
    FORMAT,
    SCALAR,
    SOME,
    SWITCH,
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


def _written(fields: Mapping[str, Field]) -> dict[str, Schema]:
    return {key: _field(field) for key, field in fields.items() if "derived" not in field.flags}


def _field(field: Field) -> Schema:
    labels = list(field.choices.labels)
    choices: Schema = {"enum": labels + [int(label) for label in labels if label.isdigit()]}
    keys = object_of(_written(field.fields), *(key for key, child in field.fields.items() if "required" in child.flags))
    amount = {"type": "string", "examples": [f"1 {field.unit.text}"]} if any(field.unit.dimension.powers) else SCALAR
    material = (
        either("object", object_of({"class": choices} | _written(field.fields), "class"), choices)
        if field.kind == "material"
        else {}
    )
    by_kind: dict[str, Schema] = {
        "number": amount,
        "count": {"type": "integer", "minimum": 0},
        "boolean": {"type": "boolean"},
        "label": either("object", object_of({LABEL_KEY: choices} | _written(field.fields)), choices)
        if field.fields
        else choices,
        "material": material
        | {"then": {"if": {"required": ["class"]}, "then": material, "else": mapping_of(material)}},
        "text": SCALAR,
        "group": either("object", keys) if "spread" in field.flags else keys,
        "list": either("array", list_of(keys)) if "file" in field.flags else list_of(keys),
        "raw": {},
    }
    return by_kind[field.kind] | ({"description": str(field.text)} if field.text else {})


def _structure(actions: Field) -> Schema:
    def some(*keys: str) -> dict[str, Schema]:
        return dict.fromkeys(keys, SOME)

    def words(choices: Iterable[str]) -> Schema:
        return {"enum": list(choices)}

    joints = {"joints": words(geometry.JOINTS)}
    chord = object_of({"member": SOME, "nodes": list_of(SOME)}, *forms.CHORD_KEYS)
    truss = {"span": SCALAR, "top": chord, "bottom": chord, "web": mapping_of(SOME)} | joints
    bar = scalars(*geometry.BAR_KEYS) | {"hinges": words(geometry.HINGES)}
    load = object_of(
        scalars(*loads.NODE_LOAD_KEYS, *loads.BAR_LOAD_KEYS, *loads.POINT_LOAD_KEYS, *loads.WEIGHT_KEYS)
        | some("nodes", "bars", "between", "down", "right", "normal")
        | {"per": words(loads.PER), "via": words(loads.VIA)}
    )
    action = _written(actions.fields) | {"loads": either("array", list_of(load, 1), load), "halves": SWITCH}
    action[shipped_key(loads.PATTERN, actions.fields)] = SWITCH
    arch = scalars(*forms.ARCH_KEYS) | some("rib", "tie") | {"shape": words(forms.SHAPES)}
    properties = {
        "nodes": mapping_of(list_of(SCALAR, 2)),
        "bars": list_of(object_of(bar, "from", "to", "member"), 1),
        "supports": mapping_of(words(geometry.SUPPORTS)),
        "springs": mapping_of(SCALAR),
        reading.LATERAL: SOME,
        "truss": object_of(truss, "span", "joints", "top", "bottom"),
        "arch": object_of(arch, "shape", "span", "rise", "rib", "tie"),
        "actions": list_of(object_of(action, "name", "kind", "loads"), 1),
    }
    return object_of(properties | joints, "actions", **one_of("nodes", "truss", "arch"))


def _add_spans(member: dict[str, Schema], inputs: Mapping[str, Field]) -> None:
    sides = object_of(scalars(*spans.SIDES))
    for key, schema in zip(BEAM_KEYS, (SOME, sides, sides, SOME), strict=True):
        member[shipped_key(key, inputs)] = member[shipped_key(key, inputs)] | schema
    load = object_of(
        scalars(*spans.LINE_LOAD_KEYS, *spans.POINT_LOAD_KEYS, "self_weight") | {"down": SOME, "span": SOME}
    )
    keys = {loads.LOADS: either("array", list_of(load, 1), load), loads.PATTERN: SWITCH}
    member["actions"]["items"]["properties"] |= {shipped_key(key, inputs["actions"].fields): keys[key] for key in keys}


def _role(forces: Iterable[str]) -> Schema:
    taken = object_of(dict.fromkeys(forces, object_of(scalars(*reading.TAKEN_KEYS))))
    factors = either("object", object_of(scalars("y", "z")))
    return object_of({"faces": SOME, "effective_length": factors, "forces": either("array", list_of(taken, 1), taken)})


def _columns(vocabulary: Vocabulary) -> Schema:
    preset = {"enum": list(dict.fromkeys(preset.name for preset in read_presets(vocabulary.presets)))}
    number = either("object", object_of({"column": SOME, "unit": UNIT, "sign": {"enum": [1, -1]}}), SOME)
    per_case = vocabulary.per_case
    numbers = table_fields(per_case) | coordinate_fields(per_case) | thickness_field(per_case)
    columns = dict.fromkeys((*LABELS, STATE, LONG_TERM, "ignore"), SOME) | dict.fromkeys(numbers, number)
    options = {"preset": preset, "states": mapping_of(SCALAR), "units": SOME, "concurrent": SWITCH}
    options[TENSION_FACE] = {"enum": ["bottom", "top"]}
    options |= {ZERO: SOME, UNEVEN: SWITCH}
    options["cases"] = mapping_of({"enum": row_states(vocabulary.per_case)})
    return either("object", object_of(columns | options), preset)


def _or_auto(schema: Schema) -> Schema:
    return {"description": schema.get("description", ""), "anyOf": [schema, {"const": AUTO}]}


def project_schema(vocabulary: Vocabulary) -> Schema:
    codes, topic = list(vocabulary.codes.labels), {"enum": list(vocabulary.topics.labels)}
    forces = vocabulary.forces
    case = _written(vocabulary.per_case) | {"case": SCALAR, "long_term": either("object", object_of(_written(forces)))}
    options = {
        "code": {"enum": codes},
        "checks": either("array", list_of(topic, 1), topic),
        "settings": ref("settings"),
    }
    section = _written(vocabulary.per_member) | {"forces": list_of(object_of(case)), "settings": ref("settings")}
    section["elements"] = SOME
    section[vocabulary.confirming_key] = SOME
    section["bars"]["items"]["properties"]["bars"] = {"type": "string", "examples": ["4Ø20", "d12@200"]}
    links = section[shipped_key("links", section)]["properties"]
    for keys in (section["bars"]["items"]["properties"], section["stirrups"]["properties"], links):
        keys |= {key: _or_auto(keys[key]) for key in POWERS if key in keys}
    bars = section["bars"]["items"]["properties"]
    bars |= {key: _or_auto(bars[key]) for key in RANGE_KEYS if key in bars}
    stirrups = section["stirrups"]
    stirrups["properties"] |= scalars(*(key for key in RANGE_KEYS if key not in stirrups["properties"]))
    section["stirrups"] = either("array", list_of(stirrups, 1), stirrups)
    section[shipped_key(ADDED_BARS, section)] = section["bars"]
    section["actions"]["items"]["properties"] |= _written(forces)
    column = section["punching"]["properties"] | scalars("name", "zone") | {"links": section["punching_links"]}
    column |= {key: section[key] for key in ("forces", "actions")}
    section[shipped_key(COLUMNS, section)] = list_of(object_of(column, "name", "position"))
    _add_spans(section, vocabulary.inputs)
    sections = list_of(object_of(section | {"name": SCALAR}, "name"), 1)
    whole = scalars("id", "title") | {"sections": sections, "structure": _role(forces)}
    parts = {"members": list_of(object_of(section | options | whole, "id", "type"), 1)}
    parts |= {"columns": _columns(vocabulary), "other_rows": {"enum": ["refuse", "ignore"]}}
    parts["load_cases"] = list_of(
        object_of(_written(vocabulary.inputs["actions"].fields) | {"case": SCALAR}, "case", "kind"), 1
    )
    parts |= {TITLE_BLOCK: object_of(scalars(*TEXT_KEYS, LOGO)), FRAME: {"enum": list(FRAMES)}}
    parts["units"] = {"enum": list(UNIT_SYSTEMS)}
    parts["structure"] = _structure(vocabulary.inputs["actions"])
    return {
        "$schema": DRAFT,
        "title": "A project: members and their forces",
        **object_of({"format": FORMAT, "title": SCALAR, **options, **parts}, "members"),
        "$defs": {"settings": object_of({code: object_of(_written(vocabulary.settings(code))) for code in codes})},
    }
