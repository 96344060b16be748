"""The forms of the page, made from what the packs declare."""

from collections.abc import Iterable, Mapping
from typing import Any

from checker.i18n import Phrase, local, tr, use_language
from checker.inputs.fields import LABEL_KEY, Field
from checker.inputs.labels import read_wording
from checker.inputs.notation import in_system, term, unit_name
from checker.inputs.project.actions import ACTIONS
from checker.inputs.project.cases import STATE, ULTIMATE
from checker.inputs.project.plate import ADDED_BARS, COLUMNS
from checker.inputs.project.reading import PROJECT_KEYS
from checker.inputs.project.shapes import SHAPE_KEYS
from checker.inputs.project.stretches import RANGE_KEYS
from checker.inputs.project.structure.keys import ENDS, OVERHANGS, SPANS, SUPPORT_WIDTH
from checker.inputs.project.structure.loads import LOADS, PATTERN
from checker.inputs.project.structure.spans import END_KINDS, SIDES
from checker.inputs.project.taken import shipped_key
from checker.inputs.project.title_block import FRAME, FRAMES, LOGO, TEXT_KEYS, TITLE_BLOCK
from checker.inputs.units import parse_amount
from checker.report.maths.typeset import amount_text, label_text
from checker.rules.core.given import Given
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.pack import Pack
from checker.rules.packs.templates import templates

Form = dict[str, Any]
"""One field: `key`, `label` and `kind`, and whichever it has of `unit`, `choices`, `default` and inner `fields`."""

_OWN_LABELS = {
    "id": Phrase("Name"),
    "name": Phrase("Name"),
    "title": Phrase("Title"),
    "code": Phrase("Code"),
    "case": Phrase("Case"),
    "checks": Phrase("Topics to check, if not all"),
    "settings": Phrase("Settings of the code"),
    "forces": Phrase("Forces, a row for each case"),
    "long_term": Phrase("Long-term share"),
    "elements": Phrase("Finite elements, as in 1-20, 31"),
    "sections": Phrase("Sections or zones with their own data"),
    "structure": Phrase("Structure"),
    "confirmed": Phrase("Unusual values that are meant"),
    "bars": Phrase("Bars in short, as in 4Ø20"),
    "columns": Phrase("How the force tables are read"),
    "load_cases": Phrase("Single load cases of the force tables"),
    "other_rows": Phrase("Rows that belong to no member"),
    TITLE_BLOCK: Phrase("Title block"),
    FRAME: Phrase("Frame of the pages"),
    LOGO: Phrase("Logo, a PNG or JPEG file in the folder"),
    "zone": Phrase("Zone that it stands in"),
    "left": Phrase("Left end"),
    "right": Phrase("Right end"),
    "from": Phrase("From"),
    "to": Phrase("To"),
    "at": Phrase("Point load at"),
    "down": Phrase("Downward load"),
    "moment": Phrase("Point moment"),
    "self_weight": Phrase("Own unit weight"),
    "width": Phrase("Loaded width"),
    "span": Phrase("Loaded spans"),
    LOADS: Phrase("Loads on the beam"),
    PATTERN: Phrase("Tried span by span"),
    "project": Phrase("Project"),
    "job": Phrase("Job number"),
    "by": Phrase("Calculated by"),
    "checked_by": Phrase("Reviewer"),
    "date": Phrase("Date of issue"),
    "revision": Phrase("Revision number"),
    "company": Phrase("Company"),
    "stage": Phrase("Design stage"),
}
_CHOICE_LABELS = {
    "refuse": Phrase("are an error"),
    "ignore": Phrase("are left out"),
    "pinned": Phrase("pinned end"),
    "fixed": Phrase("fixed end"),
    "free": Phrase("free end"),
    "none": Phrase("no frame"),
    "gost": Phrase("GOST frame"),
}
_LENGTH_NAMES = ((("mm", "мм"), 1), (("cm", "см"), 10), (("m", "м"), 1000))
_LENGTHS = {names[0]: size for names, size in _LENGTH_NAMES}
_FIXED_IN_SECTIONS = ("id", "title", "type", "code", "checks", "sections", "structure")


def _own(key: str, kind: str = "text", **more: Any) -> Form:
    """A key that the program reads itself."""
    return {"key": key, "label": local(_OWN_LABELS.get(key, key)), "kind": kind, "is_own": True, **more}


def _unit(text: str) -> Form | None:
    """The unit that a bare number is taken in, and the factors to it from those that are shown without their name."""
    if not text:
        return None
    factor, shown = in_system(text)
    with use_language("ru", "tf-cm"):
        tonnes, other = in_system(text)
        known = {
            name: size for unit, size in ((text, factor), (other, factor / tonnes)) for name in (unit, unit_name(unit))
        }
    if text in _LENGTHS:
        known |= {name: size / _LENGTHS[shown] for names, size in _LENGTH_NAMES for name in names}
    return {"text": shown, "name": unit_name(shown).replace("*", "·").replace("m2", "m²"), "factors": known}


def _length(key: str, **more: Any) -> Form:
    return _own(key, "number", unit=_unit("m"), **more)


def _default(field: Field) -> str:
    """In words, if it is a plain value and no formula."""
    node = field.node.get("default") if isinstance(field.node.value, dict) else None
    text = node.value if node and isinstance(node.value, str) else ""
    if field.kind == "boolean":
        return {"true": tr("yes"), "false": tr("no")}.get(text, "")
    if label := field.choices.find(text.strip("\"'")):
        return label_text(label, field.name)
    try:
        return amount_text(parse_amount(text, field.unit), field.unit).partition("\u00a0")[0]
    except ValueError:
        return ""


def _capital(text: str) -> str:
    """A first word that may be a symbol keeps its case."""
    first = text.partition(" ")[0]
    return text[:1].upper() + text[1:] if len(first) > 3 and first.isalpha() else text


class Forms:
    def __init__(self, catalogue: Catalogue, code: str) -> None:
        self.catalogue, self.vocabulary = catalogue, catalogue.vocabulary
        self.pack: Pack | None = catalogue.pack(code) if code in catalogue.codes else None
        shared = (own for files in catalogue.line(code) for own in files.shared) if self.pack else ()
        self.captions = {path: read_wording(n) for own in shared for path, n in own.entries("captions").items()}

    def declared(self, key: str, field: Field) -> Form:
        caption = local(self.captions.get(field.path, "")).strip("-:")
        label = _capital(" ".join(local(field.text).split()) or caption or term(key))
        form: Form = {"key": key, "label": label, "kind": field.kind, "unit": _unit(field.unit.text)}
        form |= {"short": caption, "default": _default(field), "required": "required" in field.flags}
        form["spread"] = "spread" in field.flags
        if field.kind in ("label", "material"):
            is_class = field.kind == "material"
            form["choices"] = [[c, c if is_class else label_text(c, field.name)] for c in field.choices.labels]
            form["inner_key"] = "class" if is_class else LABEL_KEY
            form["codes"] = field.codes
        form["fields"] = self._all(field.fields)
        return form

    def _all(self, fields: Mapping[str, Field]) -> list[Form]:
        forms = [self.declared(key, field) for key, field in fields.items() if "derived" not in field.flags]
        for form in forms:
            # A bar is named by its diameter in millimetres, in either system of units.
            if form["key"] == "diameter" and "steel" in fields:
                with use_language(units="si"):
                    form["unit"] = _unit(fields["diameter"].unit.text)
        return forms

    def _options(self, *, with_choices: bool = False) -> list[Form]:
        """`with_choices` shows the settings that choose a method before any is given."""
        codes = [[code, f"{code}: {local(self.catalogue.pack(code).title)}"] for code in self.catalogue.codes]
        topics = [
            [topic, local(read_wording(own.get("title"))) or topic] for topic, own in self.catalogue.topics.items()
        ]
        topics = [pair for pair in topics if not self.pack or pair[0] in self.pack.topics]
        found = [_own("code", "label", choices=codes), _own("checks", "choices", choices=topics)]
        if pack := self.pack:
            named = {**pack.settings.others, **pack.settings.names.own}
            names = [n for n, own in named.items() if isinstance(own, Given) and not own.is_internal]
            fields = self._all({name: pack.settings[name] for name in names if name in pack.settings})
            fields = [form | {"required": with_choices and form["kind"] == "label"} for form in fields]
            group = {"key": pack.id, "label": pack.id, "kind": "group", "fields": fields, "required": True}
            found.append(_own("settings", "group", fields=[group | {"optional": True}], optional=True))
        return found

    def _cases(self) -> Form:
        fields = self._all(self.vocabulary.per_case)
        for form in fields:
            is_state = form["key"] == STATE
            form |= {"short": tr("Limit state") if is_state else form["key"], "required": is_state}
            form |= {"default": term(ULTIMATE)} if is_state else {}
        fields.sort(key=lambda form: form["key"] != STATE)
        sustained = _own("long_term", "number", default="1", required=True)
        return _own("forces", "list", fields=[_own("case", required=True), *fields, sustained], note=_signs())

    def member(self, kind: str) -> Form:
        """`first` has the keys of the type's template; `rare` marks those that the code cannot read for this type."""
        forms = {key: self.declared(key, field) for key, field in self.vocabulary.per_member.items()}
        self._complete(forms, kind)
        if self.pack and kind in self.pack.types:
            reads = self.pack.reads(kind)
            for key, form in forms.items():
                form["rare"] = key not in reads and form["kind"] != "raw" and key not in ("section", "bars")
        own = [_own("id", required=True), forms.pop("type") | {"required": True}, _own("title"), *self._options()]
        own += [*forms.values(), self._cases(), _own("elements")]
        known = {"sections", *(form["key"] for form in own)}
        own += [_own(key, "raw") for key in self.vocabulary.member_keys if key not in known]
        of_section = [_own("name", required=True), *(form for form in own if form["key"] not in _FIXED_IN_SECTIONS)]
        template = templates(self.catalogue, self.pack.id).get(kind, {}) if self.pack else {}
        fields = [*own, _own("sections", "list", fields=of_section)]
        return {"kind": "group", "fields": fields, "first": {key: node.plain() for key, node in template.items()}}

    def _complete(self, forms: dict[str, Form], kind: str) -> None:
        """Add what the readers of projects take beyond the declarations."""
        forms["section"]["variants"] = {"key": "shape", "keys": {s: [*a, *b] for s, (a, b) in SHAPE_KEYS.items()}}
        forms["bars"]["fields"].insert(1, _own("bars", short=tr("bars")))
        forms[ACTIONS]["fields"] += [form | {"short": form["key"]} for form in self._all(self.vocabulary.forces)]
        for form in forms["bars"]["fields"]:
            if kind == "plate" and form["key"] == "area":
                form["unit"] = _unit("mm2/m")
        forms["stirrups"]["zone_fields"] = [_length(key) for key in RANGE_KEYS]
        self._complete_beam(forms)
        if (columns := forms.get(COLUMNS)) and columns["kind"] == "raw":
            own = [_own("name", required=True), _own("zone"), *forms["punching"]["fields"], self._cases()]
            own += [forms[ACTIONS], forms["punching_links"] | {"key": "links"}]
            columns |= {"kind": "list", "fields": own}
        if (added := forms.get(ADDED_BARS)) and added["kind"] == "raw":
            added |= {"kind": "list", "fields": forms["bars"]["fields"]}

    def _complete_beam(self, forms: dict[str, Form]) -> None:
        """The keys of a whole beam are declared only by name."""
        ends = [_own(side, "label", choices=_choices(END_KINDS), required=True, optional=True) for side in SIDES]
        reaches = [_length(side, required=True, optional=True) for side in SIDES]
        shapes: dict[str, Form] = {
            SPANS: {"kind": "numbers", "unit": _unit("m"), "replaces": ["length", "support", "forces"]},
            SUPPORT_WIDTH: {"kind": "numbers", "unit": _unit("mm")},
            OVERHANGS: {"kind": "group", "fields": reaches},
            ENDS: {"kind": "group", "fields": ends},
        }
        for key, shape in shapes.items():
            forms[shipped_key(key, self.vocabulary.inputs)] |= shape | {"rare": False}
        units = {"down": "kN/m", "self_weight": "kN/m3", "moment": "kN*m"}
        loads = [_own(key, "number", unit=_unit(unit), required=key == "down") for key, unit in units.items()]
        loads += [*map(_length, ("at", "from", "to", "width")), _own("span", "raw")]
        own = [_own(LOADS, "list", fields=loads, with_spans=True), _own(PATTERN, "boolean")]
        declared = {form["key"] for form in forms[ACTIONS]["fields"]}
        forms[ACTIONS]["fields"] += [form for form in own if form["key"] not in declared]

    def project(self) -> Form:
        actions = self._all(self.vocabulary.inputs[ACTIONS].fields)
        own = [
            _own("title", required=True),
            *({**form, "required": True} for form in self._options(with_choices=True)),
            _own(TITLE_BLOCK, "group", fields=[_own(key, required=True) for key in (*TEXT_KEYS, LOGO)], optional=True),
            _own(FRAME, "label", choices=_choices(FRAMES)),
            _own("other_rows", "label", choices=_choices(("refuse", "ignore"))),
            _own("load_cases", "list", fields=[_own("case", required=True), *actions]),
        ]
        known = {"format", "units", "members", *(form["key"] for form in own)}
        own += [_own(key, "raw") for key in PROJECT_KEYS if key not in known]
        return {"kind": "group", "fields": own, "first": {TITLE_BLOCK: {}, FRAME: ""}}


def _choices(words: Iterable[str]) -> list[list[str]]:
    return [[word, local(_CHOICE_LABELS.get(word, word))] for word in words]


def _signs() -> str:
    return tr("N > 0 is tension, and My > 0 compresses the top. Cells can be pasted from a spreadsheet.")
