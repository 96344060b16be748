"""A design code, loaded: its names and rules, with those of the codes that it extends."""

from collections.abc import Callable, Collection, Mapping, Sequence
from functools import cached_property

from checker.inputs.document import Node
from checker.inputs.fields import Field, Values, read_name
from checker.inputs.labels import Text, read_wording
from checker.inputs.project.actions import GROUP, NAME, REVERSIBLE
from checker.rules.core.definition import Definition, Names, needs_of, resolve
from checker.rules.core.scope import Overrides
from checker.rules.packs.annex import Annex
from checker.rules.packs.causes import Cause, read_causes
from checker.rules.packs.combinations import Combination
from checker.rules.packs.declaring import Declarer, new_names
from checker.rules.packs.files import PackFiles, is_shipped
from checker.rules.packs.materials import Materials
from checker.rules.packs.measures import Measure, MeasureHeading, named_causes, read_headings, read_measures
from checker.rules.packs.not_covered import Omission
from checker.rules.packs.released import Clash, aside, is_chance, own_states
from checker.rules.packs.rule import Rule, member_types
from checker.rules.packs.rule_set import RuleSet
from checker.rules.packs.scalings import Scaling
from checker.rules.packs.settings import Settings
from checker.rules.packs.stand_ins import StandIns
from checker.rules.packs.usual import UsualRange
from checker.rules.steps.quantity import Conditions, Quantity

_HARMLESS = ("format", "title", "extends", "types", "topics", "not_covered", "valid", "assume", "warn", "russian")


class Guard(Definition):
    """The `valid`, `assume` and `warn` entries of a file of definitions, which are about a whole member."""

    def _link(self) -> None:
        self.conditions = Conditions(self, self.node)


def _adds_only(document: Node, names: Names) -> bool:
    """Whether a file of definitions, which is about to be declared, has only steps and tables with new names."""
    if not document.mapping().keys() <= {*_HARMLESS, "quantities", "tables"}:
        return False
    steps, tables = document.entries("quantities"), document.entries("tables")
    parts = [own for own in (*steps.values(), *tables.values()) if isinstance(own.value, dict)]
    return not (
        any(names.get(name) for name in steps)
        or any(name in names.tables or f"table {name}" in names.former for name in tables)
        or any(key in part for part in parts for key in ("formerly", "results", "classes_of"))
    )


class Pack:
    """`line` runs from the common vocabulary to the code itself; a later name replaces an earlier one everywhere.

    Loading only declares the names. A check links what its members need, through `declared_rules`, `guards` and
    `definition`; reading `names`, `rules` or `causes` links the whole pack.
    """

    def __init__(
        self,
        line: Sequence[PackFiles],
        inputs: Mapping[str, Field],
        topics: Mapping[str, Node],
        line_of: Callable[[Node], Sequence[PackFiles]],
    ) -> None:
        self.files, self.id, self.line = line[-1], line[-1].id, [files.id for files in line]
        heads = [files.head for files in reversed(line) if files.head]
        self._shared = [document for files in line for document in files.shared]
        self.title = read_wording(heads[0].get("title")) or Text(self.id)
        self._names = names = new_names(heads[-1])
        self.types = {kind for head in heads for kind in member_types(head, inputs, names.problems)}
        self.materials = Materials(heads, names.problems)
        self.clashes: list[Clash] = []
        self.own_states = {state for files in line for own in files.documents for state in own_states(own)}
        """The accidental and seismic states that users' files declare. Their own rules and forces keep those apart."""
        self._guards: list[tuple[Guard, set[str]]] = []
        self._combinations: dict[str, Combination] = {}
        self._scalings: dict[str, Scaling] = {}
        self.not_covered: list[Omission] = []
        self._is_altered = False
        """Whether a user's file may have changed what a shipped formula reads."""
        for files in line:
            self._add_code(files, inputs)
        self.stand_ins = StandIns(line, line_of, inputs, names)
        self._rule_set = self._gather_rules(line, inputs, topics)
        self.declared_rules, self.dropped = self._rule_set.rules, self._rule_set.dropped
        common = {document.file for document in line[0].rules if is_shipped(document)}
        rules = self.declared_rules.values()
        self.topics = {
            rule.topic for rule in rules if rule.node.file not in common or "types" not in topics[rule.topic]
        }
        """Those that it checks. Where some type of member needs a topic, a rule common to all codes is not enough."""
        self._keep_exclusive(line, inputs)
        self._known_topics = topics
        tables = (names, *(rule.names for rule in self.declared_rules.values()))
        self._declared = [name for own in tables for name in own.definitions()]
        self.usual = [UsualRange(name) for name in self._declared if "usual" in name.written_keys]
        self.settings = Settings(names, self.stand_ins.settings)
        self.annex = Annex(line, names.problems)
        self._reads: dict[str, frozenset[str]] = {}
        # A declaration that failed would come back as an unknown name in everything that uses it.
        names.problems.raise_any()

    def covers(self, values: Values) -> bool:
        """Whether a member is of a type and a material that the code is for."""
        return values["type"] in self.types and self.materials.admit(values)

    @property
    def reliances(self) -> list[Node]:
        """Its own, and those that it inherits."""
        return [entry for document in self._shared for entry in document.each("reliances")]

    def lost_topics(self, force: str, state: str) -> set[str]:
        return self._rule_set.lost_topics(force, state)

    def _gather_rules(
        self, line: Sequence[PackFiles], inputs: Mapping[str, Field], topics: Mapping[str, Node]
    ) -> RuleSet:
        found = RuleSet(self._names, inputs, topics, self.line, self.clashes)
        found.rules |= self.stand_ins.rules
        for files in line:
            found.add_code(files, self.types)
        found.settle(self.own_states)
        return found

    def _add_code(self, files: PackFiles, inputs: Mapping[str, Field]) -> None:
        declarer = Declarer(self._names, inputs, self.line, self.clashes)
        for document in files.shared:
            self._is_altered |= not is_shipped(document) and not _adds_only(document, self._names)
            declarer.add_file(document)
            self._add_shared(document, inputs, is_head=document is files.head)

    def _add_shared(self, document: Node, inputs: Mapping[str, Field], *, is_head: bool) -> None:
        names = self._names
        types = set() if is_head else member_types(document, inputs, names.problems)
        for name, node in document.entries("combinations").items():
            if (known := self._combinations.get(name)) and is_chance(known.node, node, "combinations", name, self.line):
                self._combinations[aside(name)] = known
                self.clashes.append(Clash(node, name))
            self._combinations[name] = Combination(name, node, names)
        self._scalings |= {name: Scaling(name, node, names) for name, node in document.entries("scalings").items()}
        if any(key in document for key in ("valid", "assume", "warn")):
            self._guards.append((Guard(self.id, document, names), types))
        for node in document.each("not_covered"):
            self.not_covered.append(Omission(node, names, member_types(node, inputs, names.problems) or types))

    def _keep_exclusive(self, line: Sequence[PackFiles], inputs: Mapping[str, Field]) -> None:
        """An `exclusive` type takes only the shipped rules that name it, and those that it `shares`.

        The same goes for what is not covered, but for the gaps of a `base` pack, which are about the loads.
        """
        nodes = [document["exclusive"] for files in line for document in files.shared if "exclusive" in document]
        of_loads = {own.file for files in line if files.head and "base" in files.head for own in files.shared}
        shares: dict[str, set[str]] = {}
        for node in nodes:
            for kind in member_types(node, inputs, self._names.problems):
                shares.setdefault(kind, set()).update(rule.text() for rule in node.each("shares"))
        for rule in (rule for rule in self.declared_rules.values() if is_shipped(rule.node)):
            rule.barred = {kind for kind, shared in shares.items() if rule.name not in shared}
        for omission in self.not_covered:
            if is_shipped(omission.node) and omission.node.file not in of_loads:
                omission.barred = set(shares)

    def _roots(self) -> list[Definition]:
        return [
            *self._declared,
            *self.stand_ins.settings.values(),
            *(guard for guard, _ in self._guards),
            *self.not_covered,
            *self.usual,
            *self._combinations.values(),
            *self._scalings.values(),
            *self.declared_rules.values(),
        ]

    def definitions(self) -> list[Definition]:
        """All that a check may link, in an order that is the same in each run."""
        return list(dict.fromkeys([*self._roots(), *self.stand_ins.names.definitions()]))

    def link(self) -> None:
        """Link everything, and raise every fault."""
        measures = [measure for own in self._measures.values() for measure in own]
        for node in named_causes(self._shared, measures):
            with self._names.problems.gather():
                read_name(node, self._causes, "cause")
        resolve([*self._roots(), *(own for cause in self._causes.values() for own in cause.definitions()), *measures])
        while postponed := [own for own in self.stand_ins.names.definitions() if own.is_postponed]:
            resolve(postponed)

    def link_added(self) -> None:
        """Raise every fault that users' files can cause. The rest is linked when a check needs it."""
        if self._is_altered:
            self.link()
        else:
            resolve(definition for definition in self._roots() if not is_shipped(definition.node))

    @cached_property
    def names(self) -> Names:
        self.link()
        return self._names

    @cached_property
    def rules(self) -> dict[str, Rule]:
        self.link()
        return self.declared_rules

    @cached_property
    def _causes(self) -> dict[str, Cause]:
        return read_causes(self._shared, self._names, self._known_topics)

    @cached_property
    def causes(self) -> dict[str, Cause]:
        self.link()
        return self._causes

    @cached_property
    def _measures(self) -> dict[str, list[Measure]]:
        return {name: read_measures(rule) for name, rule in self.declared_rules.items()}

    @cached_property
    def measures(self) -> dict[str, list[Measure]]:
        """By the id of their rule."""
        self.link()
        return self._measures

    @cached_property
    def measure_headings(self) -> dict[str, MeasureHeading]:
        return read_headings(self._shared)

    @property
    def combinations(self) -> dict[str, Combination]:
        resolve(self._combinations.values())
        return self._combinations

    @property
    def scalings(self) -> dict[str, Scaling]:
        resolve(self._scalings.values())
        return self._scalings

    @property
    def forces(self) -> list[Definition]:
        return resolve(self._names.forces())

    def guards(self, kinds: Collection[str]) -> list[Guard]:
        """Those that concern any of some types of member."""
        return resolve(guard for guard, types in self._guards if not types or not types.isdisjoint(kinds))

    def definition(self, name: str) -> Definition | None:
        """A shared name that the program itself reads."""
        found = self._names.hidden.get(name) or self._names.get(name)
        return found.resolve() if found else None

    def overrides(self, settings: Values) -> Overrides:
        own = {found.resolve(): value for name, value in settings.items() if (found := self._names.get(name))}
        return own | dict(self.stand_ins.overrides(settings))

    def _working(self, kind: str) -> list[Definition]:
        rules = (rule for rule in self.declared_rules.values() if rule.concerns([kind]))
        return [*rules, *self._combinations.values(), *self._scalings.values()]

    def rules_read(self, kind: str) -> frozenset[str]:
        """As `reads`, but without what only the guards read, which is mostly in order to refuse it."""
        return _paths_read(self._working(kind))

    def reads(self, kind: str) -> frozenset[str]:
        """The paths of the inputs, and the keys of materials, that may be read for a member of one type."""
        if kind not in self._reads:
            self._reads[kind] = _paths_read([*self._working(kind), *self.guards([kind])])
        return self._reads[kind]


def _paths_read(definitions: Sequence[Definition]) -> frozenset[str]:
    needed = needs_of(definitions)
    sources = (
        name.node.word("given_as") for name in needed if "given_as" in name.written_keys and isinstance(name, Quantity)
    )
    keys = {f"class.{source.partition('.')[2]}" for source in sources}
    paths = [name.field.path.split(".") for name in needed if name.field]
    paths += [path.split(".") for path in (NAME, GROUP, REVERSIBLE)]
    return frozenset(".".join(path[: end + 1]) for path in paths for end in range(len(path))) | keys
