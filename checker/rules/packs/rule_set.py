"""The rules of a code: those that it inherits, less those that it drops or replaces, and its own."""

from collections.abc import Collection, Mapping, Sequence

from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.fields import Field, read_name
from checker.inputs.project.cases import ULTIMATE
from checker.rules.core.definition import Names
from checker.rules.packs.declaring import Declarer
from checker.rules.packs.files import PackFiles, is_shipped
from checker.rules.packs.released import Clash, aside, is_chance
from checker.rules.packs.rule import ANY_STATE, Rule, member_types, read_group


class RuleSet:
    """`line` holds the ids of the codes, and `clashes` gains the ids that users' rules share with shipped ones."""

    def __init__(
        self,
        names: Names,
        inputs: Mapping[str, Field],
        topics: Mapping[str, Node],
        line: Sequence[str],
        clashes: list[Clash],
    ) -> None:
        self.names, self.inputs, self.topics, self.line, self.clashes = names, inputs, topics, line, clashes
        self.rules: dict[str, Rule] = {}
        self.dropped: dict[str, str] = {}
        """The inherited rules that it goes without, each with the code that drops it."""
        self._dropped_rules: list[Rule] = []

    def add_code(self, files: PackFiles, types: Collection[str]) -> None:
        """`types` are those that the last code covers. A rule that it inherits for others alone is none of its own."""
        gather = self.names.problems.gather
        for node in files.head.each("drops") if files.head else ():
            with gather():
                self._dropped_rules.append(self.rules.pop(read_name(node, self.rules, "rule")))
                self.dropped[node.text()] = files.id
        for document in files.rules:
            kinds = {node.text() for node in document.each("types")}
            if files.id == self.line[-1] or not kinds or not kinds.isdisjoint(types):
                with gather():
                    self._add(document)

    def settle(self, own_states: set[str]) -> None:
        """Once all are added, give each rule its topic's group, and a user's rule the states that it keeps apart."""
        for rule in self.rules.values():
            rule.group = read_group(rule.node, read_group(self.topics[rule.topic]))
            rule.states_apart = set() if is_shipped(rule.node) else own_states

    def lost_topics(self, force: str, state: str) -> set[str]:
        """The topics of the dropped rules that covered a force in a state."""
        return {
            rule.topic
            for rule in self._dropped_rules
            if force in map(Node.text, rule.node.each("covers"))
            and {state, ANY_STATE} & (set(map(Node.text, rule.node.each("state"))) or {ULTIMATE})
        }

    def _add(self, document: Node) -> None:
        rules, names = self.rules, Names(self.names)
        rule = Rule(document, names, member_types(document, self.inputs, names.problems))
        read_name(document["topic"], self.topics, "topic")
        if rule.replaces:
            del rules[read_name(document["replaces"], rules, "rule")]
        if (known := rules.get(rule.name)) and is_chance(known.node, document, "rules", rule.name, self.line):
            theirs, ours = (known, rule) if is_shipped(known.node) else (rule, known)
            theirs.name = aside(ours.name)
            rules[known.name] = known
            self.clashes.append(Clash(ours.node, ours.name, theirs.name))
        elif known and not known.fails_beyond:
            raise document.error(
                tr(
                    '{id} already has a rule "{name}"; rename the file, or add "replaces: {name}"',
                    id=self.line[-1],
                    name=rule.name,
                )
            )
        Declarer(names, self.inputs, self.line, self.clashes).add_file(document)
        rules[rule.name] = rule
