"""The reference of inputs and settings: what each is, its default, and the codes and types of member that read it."""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from checker.authoring.markdown import Markdown, link, plain, table, typed
from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.fields import Field
from checker.inputs.labels import read_wording
from checker.inputs.notation import citation
from checker.rules.core.given import Given
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.pack import Pack


def _title(document: Node) -> str:
    return local(read_wording(document.get("title")))


def _value(field: Field) -> Markdown:
    """What may be written for it."""
    if field.kind in ("label", "material"):
        return typed(*field.choices.labels)
    if field.kind == "number":
        return typed(field.unit.text) if field.unit.text else Markdown(tr("a number"))
    if field.kind == "boolean":
        return typed("true", "false")
    words = {"count": tr("a whole number"), "text": tr("text"), "list": tr("a list")}
    return Markdown(words.get(field.kind, ""))


def _default(given: Given) -> Markdown:
    if not (node := given.default_node):
        return Markdown()
    texts = [
        re.sub(r'^"([^"]*)"$', r"\1", item.text()) for item in (node.value if isinstance(node.value, list) else [node])
    ]
    return typed(f"[{', '.join(texts)}]" if isinstance(node.value, list) else texts[0])


def _meaning(text: str) -> str:
    """With a capital, unless it starts with what may be a symbol."""
    return re.sub(r"^[^\W\d_]{2,}\b(?= )", lambda word: word[0][0].upper() + word[0][1:], local(text))


def _by_code(texts: Mapping[str, str]) -> Markdown:
    """One text if the codes agree, and otherwise each text after its codes."""
    codes = defaultdict(list)
    for code, text in texts.items():
        codes[text].append(plain(code))
    if len(codes) == 1:
        return Markdown(next(iter(codes)))
    return Markdown("; ".join(f"{', '.join(own)}: {text}" for text, own in codes.items() if text))


class Reference:
    """A code that extends another of `packs`, as a national annex does, is named only where the two differ."""

    def __init__(self, catalogue: Catalogue, packs: Sequence[Pack]) -> None:
        self.catalogue, self.packs = catalogue, packs
        self.codes = {pack.id: pack for pack in packs if pack.id in catalogue.codes}
        self.types: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        """The types whose rules may read an input, by its path and then by code."""
        self.defaults: dict[str, dict[str, str]] = defaultdict(dict)
        for code, pack in self.codes.items():
            for kind in pack.types:
                for path in pack.rules_read(kind):
                    self.types[path][code].add(kind)
            for name in pack.definitions():
                if isinstance(name, Given) and name.role == "input" and name.default_node:
                    self.defaults[name.field.path].setdefault(code, _default(name))
        self.types |= self._covering()

    def _covering(self) -> dict[str, dict[str, set[str]]]:
        """A force counts as read where a rule covers it. Other rules may read it only to see that it is absent."""
        types: dict[str, dict[str, set[str]]] = defaultdict(lambda: defaultdict(set))
        for code, pack in self.codes.items():
            for rule in pack.declared_rules.values():
                for force in rule.node.each("covers"):
                    types[force.text()][code].update(kind for kind in pack.types if rule.concerns([kind]))
        return types

    def _own(self, codes: Collection[str]) -> list[str]:
        """Without those that come with the code which they extend."""
        return [code for code in codes if self.codes[code].line[-2] not in codes]

    def _readers(self, path: str, *, with_types: bool) -> str:
        by_code = self.types.get(path, {})
        codes = self._own(by_code)
        said = tr("every code") if len(codes) > 1 and by_code.keys() == self.codes.keys() else ", ".join(codes)
        kinds = {kind for code in codes for kind in by_code[code]}
        others = {kind for code in codes for kind in self.codes[code].types} - kinds
        if not (with_types and others):
            return said
        if len(kinds) <= len(others):
            return f"{said} ({', '.join(sorted(kinds))})"
        return f"{said} ({tr('all but {types}', types=', '.join(sorted(others)))})"

    def _default(self, field: Field) -> str:
        if "required" in field.flags:
            return tr("must be given")
        texts = self.defaults[field.path]
        if readers := self.types.get(field.path):
            texts = {code: texts.get(code, "") for code in readers}
        return _by_code({code: text for code, text in texts.items() if texts.get(self.codes[code].line[-2]) != text})

    def _rows(self, field: Field, parent: Field | None = None) -> Iterator[list[str]]:
        """The codes that read a key inside another are named only if they are fewer than those of the outer key."""
        if "derived" in field.flags:
            return
        is_property = bool(parent and parent.kind == "material")
        path = f"{parent.path}.{field.path}" if parent and is_property else field.path
        readers = self._readers(f"class.{field.path}" if is_property else path, with_types=not parent)
        if parent and readers == self._readers(parent.path, with_types=False):
            readers = ""
        default = "" if is_property else self._default(field)
        family = field.node.word("material")
        if parent and family in self.catalogue.inputs:
            yield [typed(path), _meaning(field.text), Markdown(tr("as {key}", key=typed(family))), default, readers]
            return
        key = Markdown(typed(path) + (" †" if "per" in field.flags else ""))
        yield [key, _meaning(field.text), _value(field), default, readers]
        for child in sorted(field.fields.values(), key=lambda own: "required" not in own.flags):
            yield from self._rows(child, field)

    def _subjects(self) -> dict[str, list[Field]]:
        documents = {own.file: own for files in self.catalogue.files.values() for own in files.documents}
        inputs = {key: field for key, field in self.catalogue.inputs.items() if "derived" not in field.flags}
        subjects: dict[str, list[Field]] = defaultdict(list)
        of_file: dict[str, str] = {}
        for subject in (entry for document in documents.values() for entry in document.each("subjects")):
            for field in (inputs.pop(key.text()) for key in subject.each("inputs") if key.text() in inputs):
                subjects[_title(subject)].append(field)
                of_file.setdefault(field.node.file, _title(subject))
        for field in inputs.values():
            file = field.node.file
            subjects[of_file.get(file) or _title(documents[file]) or tr("Other")].append(field)
        return subjects

    def inputs(self) -> Iterator[str]:
        subjects = self._subjects()
        yield "# " + tr("Inputs")
        yield tr(
            "These are the keys of a member. `stirrups.spacing` stands for the key `spacing` inside `stirrups`, and † "
            "marks a key of a load case. Where a unit is shown, any unit of the same kind may be used. A check that "
            "needs a key with no default is `not-checked` without it, and names the key. Where a default is a formula, "
            "`checker rules show NAME` explains its names."
        )
        yield tr(
            "The last column names the codes whose rules may read the key, and in brackets the types of member if it "
            "is not all of them. It is empty for an inner key that goes with its outer one, and for a key that no rule "
            "reads directly. A national annex reads what its code reads."
        )
        yield " · ".join(link(title, title) for title in subjects)
        headings = [tr("Key"), tr("Meaning"), tr("Value"), tr("Default"), tr("Read under")]
        for title, fields in subjects.items():
            yield f"## {plain(title)}"
            yield table(headings, (row for field in fields for row in self._rows(field)))

    @staticmethod
    def _settings_of(pack: Pack) -> Iterator[tuple[str, list[list[str]]]]:
        """The settings that each of a pack's own files declares or gives a new default, under the file's title."""
        for document in pack.files.shared:
            found = (pack.settings.names.get(name) for name in document.entries("settings"))
            rows = [
                [
                    typed(own.name),
                    _meaning(own.text),
                    _value(own.field),
                    _default(own),
                    citation(own.node.word("clause")),
                ]
                for own in found
                if isinstance(own, Given) and not own.is_internal
            ]
            if rows:
                yield _title(document), rows

    def _descendants(self, pack: Pack) -> Iterable[str]:
        return (code for code, own in self.codes.items() if pack.id in own.line)

    def settings(self) -> Iterator[str]:
        parts = {pack: own for pack in self.packs if (own := list(self._settings_of(pack)))}
        yield "# " + tr("Settings")
        yield tr(
            "A setting is given under the id of a code, as in `settings: {example}`, for a project or for one member. "
            "A code has its own settings and those of the packs that it extends. Where it gives one of those a new "
            "default, the setting is listed under both.",
            example="{en1992: {alpha_cc: 0.85}}",
        )
        yield " · ".join(link(pack.id, pack.id) for pack in parts)
        headings = [tr("Key"), tr("Meaning"), tr("Value"), tr("Default"), tr("Clause")]
        for pack, own in parts.items():
            yield f"## {plain(pack.id)}"
            yield f"{plain(local(pack.title))}. " + tr(
                "Set these under: {codes}.", codes=typed(*self._descendants(pack))
            )
            rows = ([[Markdown(f"**{plain(title)}**"), "", "", "", ""]] * (len(own) > 1) + more for title, more in own)
            yield table(headings, (row for part in rows for row in part))
