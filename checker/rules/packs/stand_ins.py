"""Rules of another code that stand in for clauses which a pack lacks.

They are linked among names of their own: those of the code that lends them, but for the materials and whatever else
the borrowing pack `keeps`. So a stand-in gives its own code's answer for the borrower's concrete and steel.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import cached_property
from pathlib import PurePath

from checker.i18n import local, tr, use_language
from checker.inputs.document import Node
from checker.inputs.fields import Field, Values, read_amount, read_name
from checker.inputs.labels import read_wording
from checker.inputs.units import NO_UNIT
from checker.rules.core.definition import Definition, Names, needs_of
from checker.rules.packs.declaring import Declarer, new_names
from checker.rules.packs.files import PackFiles, is_shipped
from checker.rules.packs.rule import BASES, Rule, member_types

STAND_INS = "stand_ins"


class StandIns:
    """The `stand_ins` of the last pack in `line` that has any. `lender` gives the line of the code that it names."""

    def __init__(
        self,
        line: Sequence[PackFiles],
        lender: Callable[[Node], Sequence[PackFiles]],
        inputs: Mapping[str, Field],
        own: Names,
    ) -> None:
        self.own, self.names = own, new_names(line[0].shared[0], own)
        self.rules: dict[str, Rule] = {}
        self.settings: dict[str, Definition] = {}
        """The lender's names that a project may set as the borrower's."""
        self.line: Sequence[PackFiles] = ()
        nodes = [document[STAND_INS] for files in line for document in files.shared if STAND_INS in document]
        if not nodes:
            return
        node = nodes[-1]
        self.line = lender(node["code"])
        self._declare(node, line, inputs)
        # A user's rule that has a shipped one's id by chance does not stand in for it.
        lent = sorted((document for files in self.line for document in files.rules), key=is_shipped)
        documents = {PurePath(document.file).stem: document for document in lent}
        if (factor := read_amount(node["fails_beyond"], NO_UNIT)) < 1:
            raise node["fails_beyond"].error(tr("give a multiple of the limit, 1 or more"))
        for written in node.each("rules"):
            entry = written if isinstance(written.value, dict) else written.holding({"rule": written})
            document = documents[read_name(entry["rule"], documents, "rule")]
            relabelled = _relabelled(document, entry, node.word("name", self.line[-1].id))
            rule = Rule(relabelled, Names(self.names), member_types(document, inputs, own.problems))
            rule.name, rule.fails_beyond = entry.word("as", rule.name), factor
            Declarer(rule.names, inputs, (), []).add_file(document)
            self.rules[rule.name] = rule
        self.settings = {name.text(): self.names.find(name.text(), name) for name in node.each("settings")}

    def _declare(self, node: Node, line: Sequence[PackFiles], inputs: Mapping[str, Field]) -> None:
        def add(packs: Iterable[PackFiles]) -> None:
            for files in packs:
                declarer = Declarer(names, inputs, [own.id for own in line], [])
                for document in files.shared:
                    declarer.add_file(document)

        names, shared = self.names, [files for files in line if files in self.line]
        add(shared)
        inherited, tables = dict(names.own), dict(names.tables)
        add(files for files in line if files not in shared)
        kept = {name.text(): names.find(name.text(), name) for name in node.each("keeps")}
        names.own |= inherited
        names.tables |= tables
        add(files for files in self.line if files not in shared)
        names.own |= kept
        names.hidden |= {name: own for name, own in kept.items() if name in names.hidden and is_shipped(own.node)}

    @cached_property
    def _needs(self) -> frozenset[Definition]:
        return needs_of(self.rules.values())

    def overrides(self, settings: Values) -> Iterator[tuple[Definition, object]]:
        """A setting reaches the stand-ins where its name stands for the same thing in both codes."""
        for name, value in settings.items():
            theirs, ours = self.names.get(name), self.own.get(name)
            same = ours is None or (theirs and (ours.node.file, ours.node.line) == (theirs.node.file, theirs.node.line))
            if theirs and same and theirs in self._needs:
                yield theirs.resolve(), value


def _relabelled(document: Node, entry: Node, lender: str) -> Node:
    """The rule's file, with a title, a clause and a basis that say what it now is."""

    def title(language: str) -> Node:
        with use_language(language):
            return entry.saying(tr("{title} (stand-in from {code})", title=local(original), code=lender))

    original = read_wording(document.get("title"))
    keys = {key: child for key, child in document.mapping().items() if key not in ("replaces", "examples")}
    keys["title"] = document.holding({language: title(language) for language in ("en", "ru")})
    keys["clause"] = entry.saying(f"stand-in: {lender}, {document.word('clause')}")
    keys["basis"] = entry.saying(BASES[-1])
    if "if" in entry:
        keys["applies"] = entry.saying(f"({entry['if'].text()}) and ({document.word('applies', 'true')})")
    return document.holding(keys)
