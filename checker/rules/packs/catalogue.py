"""The codes at hand, shipped and from users' folders, and the vocabulary that they declare together."""

from collections.abc import Iterable
from functools import cache, cached_property
from os import PathLike
from pathlib import Path

from checker.i18n import Glossary, tr, use_glossary
from checker.inputs.document import Node, read_yaml
from checker.inputs.errors import Problems, suggest
from checker.inputs.fields import Field, read_label, read_truth
from checker.inputs.labels import Choices
from checker.inputs.project.version import check_format
from checker.inputs.project.vocabulary import Vocabulary
from checker.rules.packs.files import HEAD, CodeFile, PackFiles, shipped_files, yaml_files
from checker.rules.packs.link_table import use_link_table
from checker.rules.packs.pack import Pack
from checker.rules.packs.released import Clash, distinct
from checker.rules.packs.rule import is_rule
from checker.rules.packs.vocabulary import add_materials, add_words, check_symbols, merge_inputs

COMMON = "common"
MAX_RULE_VALUES = 50_000


Folder = str | PathLike[str]


class Catalogue:
    """Users' files are always held to the JSON Schemas and loaded at once; the shipped ones only by `verify`."""

    def __init__(self, folders: Iterable[Folder] = ()) -> None:
        self.folders = tuple(dict.fromkeys(map(Path, folders)))
        self.files: dict[str, PackFiles] = {}
        self.inputs: dict[str, Field] = {}
        self.topics: dict[str, Node] = {}
        self.presets: dict[str, Node] = {}
        self.glossary = Glossary({}, {})
        self.clashes: list[Clash] = []
        self._packs: dict[str, Pack] = {}
        problems = Problems()
        kept, added = self._read_files(problems)
        for file in [*kept, *added]:
            with problems.gather():
                self._add_file(self.files.setdefault(file.code, PackFiles(file.code)), file.document, file.is_head)
        for file in added:
            self.files[file.code].added = True
        problems.raise_any()
        for files in self.files.values():
            with problems.gather():
                self.line(files.id)
        problems.raise_any()
        self._gather_vocabulary(problems)
        problems.raise_any()
        for code, files in self.files.items():
            if files.added:
                with problems.gather():
                    self.pack(code).link_added()
                    self.clashes += self.pack(code).clashes
        problems.raise_any()

    def _read_files(self, problems: Problems) -> tuple[list[CodeFile], list[CodeFile]]:
        """The shipped files, which have made way for the users' names, and the users' own."""
        if not self.folders:
            return shipped_files(), []
        from checker.rules.packs.migration import migrated
        from checker.rules.packs.renaming import make_way

        added: list[CodeFile] = []
        for folder in self.folders:
            with problems.gather():
                added += _read_folder(folder, self.presets, problems)
        added = migrated(added)
        return make_way(shipped_files(), added, self.clashes), added

    @property
    def codes(self) -> list[str]:
        """Those that a project may name. A `base` pack is only there to be extended."""
        bases = [code for code, own in self.files.items() if own.head and any(map(read_truth, own.head.each("base")))]
        return [code for code in self.files if code not in (COMMON, *bases)]

    @property
    def notes(self) -> list[str]:
        """About the names that users' files share with the shipped ones by chance."""
        return list(dict.fromkeys(clash.note() for clash in distinct(self.clashes)))

    @cached_property
    def vocabulary(self) -> Vocabulary:
        codes, topics = Choices(self.codes), Choices(self.topics)
        return Vocabulary(self.inputs, codes, topics, lambda code: self.pack(code).settings, self.presets)

    def pack(self, code: str) -> Pack:
        if code not in self._packs:
            pack = Pack(self.line(code), self.inputs, self.topics, self._line_named)
            if not self.folders:
                use_link_table(pack)
            self._packs[code] = pack
        return self._packs[code]

    def _line_named(self, node: Node) -> list[PackFiles]:
        return self.line(read_label(node, Choices(self.codes), "code"))

    def descendants(self, pack: Pack) -> list[Pack]:
        """A code, and all those that extend it."""
        return [self.pack(code) for code in self.files if pack.files in self.line(code)]

    def verify(self, codes: Iterable[str]) -> list[Pack]:
        """Load codes with every file held to its schema."""
        problems, packs = Problems(), []
        for code in codes:
            with problems.gather():
                own = Problems()
                for document in self.files[code].documents:
                    with own.gather():
                        _validate(document)
                own.raise_any()
                self.pack(code).link()
                packs.append(self.pack(code))
        problems.raise_any()
        return packs

    def line(self, code: str) -> list[PackFiles]:
        """A code's files, after those of the codes that it extends."""
        line = [self.files[code]]
        while (files := line[0]).id != COMMON:
            if files.head is None:
                known = [other.id for other in self.files.values() if other.head]
                raise files.documents[0].error(
                    tr(
                        'there is no code "{id}", after which this folder is named; '
                        "add a {head} to make one, or rename "
                        "the folder: {remedy}",
                        id=files.id,
                        head=HEAD,
                        remedy=suggest(files.id, known),
                    )
                )
            parent = files.head.word("extends", COMMON)
            if parent not in self.files:
                raise files.head["extends"].error(
                    tr('unknown code "{parent}"; {remedy}', parent=parent, remedy=suggest(parent, self.codes))
                )
            if self.files[parent] in line:
                raise files.head["extends"].error(tr("the codes extend each other in a cycle; break it"))
            line.insert(0, self.files[parent])
        return line

    @staticmethod
    def _add_file(files: PackFiles, document: Node, is_head: bool) -> None:
        if is_head and files.head:
            raise document.error(
                tr('"{id}" is already a code; use a folder with a new id and "extends: {id}"', id=files.id)
            )
        if is_head:
            files.head = document
        for key in ("extends", "base", "drops", "annex"):
            if key in document and not is_head:
                raise document[key].error(tr("this belongs in the code's {head}; move it there", head=HEAD))
        (files.rules if is_rule(document) else files.shared).append(document)

    def _gather_vocabulary(self, problems: Problems) -> None:
        ordered = sorted(self.files.values(), key=lambda files: (files.id != COMMON, files.added))
        documents = [document for files in ordered for document in files.documents]
        for document in documents:
            with problems.gather():
                self.topics = document.entries("topics") | self.topics
                add_words(self.glossary, document)
                merge_inputs(self.inputs, document)
        add_materials(self.inputs, documents, self.codes, problems)


def _read_folder(folder: Path, presets: dict[str, Node], problems: Problems) -> list[CodeFile]:
    """The presets of force tables go to `presets`, unless their folder is a code of that name."""
    from checker.inputs.tables.headers.presets import PRESETS, read_presets

    found = []
    for code, paths in yaml_files(folder).items():
        for path in map(Path, paths):
            with problems.gather():
                document = read_yaml(path, problems, MAX_RULE_VALUES)
                check_format(document)
                if code == PRESETS and not (folder / code / HEAD).exists():
                    presets[path.stem] = document
                    read_presets({path.stem: document})
                    continue
                _validate(document)
                found.append(CodeFile(code, document, path == folder / code / HEAD))
    return found


@cache
def shipped() -> Catalogue:
    return Catalogue()


_kept: dict[tuple[Path, ...], Catalogue] = {}


def open_catalogue(folders: Iterable[Folder], *, keep: bool = False) -> Catalogue:
    """With `keep`, this process never reads these folders again."""
    paths = tuple(map(Path, folders))
    catalogue = (_kept.get(paths) or Catalogue(paths)) if paths else shipped()
    if keep:
        _kept[paths] = catalogue
    use_glossary(catalogue.glossary)
    return catalogue


def _validate(document: Node) -> None:
    # jsonschema is slow to import, and an ordinary check of a project does not need it.
    from checker.rules.packs.validation import validate_file

    validate_file(document, "rule" if is_rule(document) else "pack")
    check_symbols(document)
