"""What the files of all the codes declare together: inputs, the classes of materials, and words."""

import re
from collections.abc import Iterable, Mapping, Sequence

from checker.i18n import Glossary, tr
from checker.inputs.document import Node
from checker.inputs.errors import Problems, suggest
from checker.inputs.fields import Field, read_label, read_unit
from checker.inputs.labels import Choices, read_wording
from checker.inputs.notation import term
from checker.rules.packs.declaring import declared_inputs, step_nodes

_SYMBOL = r"(?:⌀|[^\W\d_])\w{0,40}"


def add_words(glossary: Glossary, document: Node) -> None:
    for words, key in ((glossary.russian, "russian"), (glossary.symbols, "symbols")):
        if key in document:
            words |= document[key].plain()


def check_symbols(document: Node) -> None:
    problems = Problems()
    for node in (*document.entries("symbols").values(), *document.entries("notation").values()):
        if not re.fullmatch(_SYMBOL, node.text()):
            problems.add(node.error(tr("a symbol is written like a name, as in sigma_s_max; correct it")))
    problems.raise_any()


def merge_inputs(inputs: dict[str, Field], document: Node) -> None:
    for key, field in declared_inputs(document):
        _merge(inputs, key, field)


def add_materials(
    inputs: Mapping[str, Field], documents: Sequence[Node], codes: Sequence[str], problems: Problems
) -> None:
    """Give each input that names a material the classes of its family, and the properties that users may give."""
    fields = list(inputs.values())
    for field in fields:
        fields += field.fields.values()
    materials = {field: field.node.word("material") for field in fields if field.kind == "material"}
    classes = {family: Choices() for family in materials.values()}
    properties: dict[str, dict[str, Field]] = {family: {} for family in classes}
    tables = [entry for document in documents if "tables" in document for entry in document.entries("tables").items()]
    families = {name: table["classes_of"] for name, table in tables if "classes_of" in table}
    for name, table in tables:
        with problems.gather():
            if named := table.get("classes_of") or ("extends" in table and families.get(name)):
                _add_classes(classes[_family(named, classes)], table)
    for document in documents:
        with problems.gather():
            _add_properties(properties, document)
    for field, family in materials.items():
        field.choices, field.fields, field.codes = classes[family], properties[family], tuple(codes)


def _add_classes(choices: Choices, table: Node) -> None:
    choices.extend(table["rows"].keys())
    for spelling, label in table.entries("spellings").items():
        choices.allow(spelling, read_label(label, choices, "class"))
    choices.intermediate |= {read_label(label, choices, "class") for label in table.each("intermediate")}


def _add_properties(properties: Mapping[str, dict[str, Field]], document: Node) -> None:
    sections = (document[key] for key in ("quantities", "steps") if key in document)
    for _, step in step_nodes(document) if any(own.may_hold("given_as") for own in sections) else ():
        if "given_as" in step:
            key = step["given_as"].text().partition(".")[2]
            text, unit = read_wording(step.get("text")), read_unit(step.get("unit"))
            field = Field(key, key, "number", step, text, unit, bounds={"above": 0.0})
            _merge(properties[_family(step["given_as"], properties)], key, field)


def _family(node: Node, families: Iterable[str]) -> str:
    family = node.text().partition(".")[0]
    if family not in families:
        raise node.error(tr('unknown material "{family}"; {remedy}', family=family, remedy=suggest(family, families)))
    return family


def _merge(fields: dict[str, Field], key: str, field: Field) -> None:
    """Several packs may declare one input, so that one project file serves them all, if they agree on what it is."""
    if (merged := fields.get(key)) is None:
        merged = fields[key] = field.changed(fields={}, choices=Choices())
    kinds = {"number" if declared.kind == "count" else declared.kind for declared in (merged, field)}
    if len(kinds) > 1 or merged.unit.dimension != field.unit.dimension:
        was = merged.unit.dimension if merged.kind == "number" else tr("a {kind}", kind=term(merged.kind))
        raise field.node.error(
            tr(
                '"{path}" is {was} at {file}:{line}; use another key',
                path=field.path,
                was=was,
                file=merged.node.file,
                line=merged.node.line,
            )
        )
    merged.text = merged.text or field.text
    merged.choices.extend(field.choices.labels)
    merged.flags |= field.flags & {"per"}
    for name, child in field.fields.items():
        _merge(merged.fields, name, child)
