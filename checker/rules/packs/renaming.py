"""Copies of documents in which some names are others: how the shipped files make way for a user's names."""

import re
from collections.abc import Callable, Iterable, Iterator, Mapping

from checker.inputs.document import Node
from checker.inputs.project.cases import sustained
from checker.inputs.project.confirmed import CONFIRMED
from checker.rules.packs.files import CodeFile, is_shipped
from checker.rules.packs.released import Clash, aside, format_1, own_states, redefines

PROSE = ("title", "text", "otherwise")

Entry = tuple[str, Node]


def make_way(shipped: list[CodeFile], users: list[CodeFile], clashes: list[Clash]) -> list[CodeFile]:
    """The shipped files, in which the codes, inputs, member types and topics that users' files claim are renamed."""
    released = format_1()

    def contested(find: Callable[[CodeFile], Iterable[Entry]], kind: str, joint: str) -> dict[str, str]:
        theirs = {name for file in shipped for name, _ in find(file)} - set(released[kind])
        ours = {name: node for file in users for name, node in find(file) if name in theirs and not redefines(node)}
        # The keys of a group go with it.
        ours = {name: node for name, node in ours.items() if name.rpartition(".")[0] not in ours}
        clashes.extend(Clash(node, name, aside(name, joint)) for name, node in ours.items())
        return {name: aside(name, joint) for name in ours}

    codes = contested(lambda file: [(file.code, file.document)] * file.is_head, "codes", "-")
    inputs = contested(lambda file: _input_nodes(file.document.entries("inputs")), "inputs", "_")
    types = contested(_new_types, "types", "-")
    topics = contested(lambda file: file.document.entries("topics").items(), "topics", "-")
    for file in users:
        clashes.extend(Clash(node, state) for state, node in own_states(file.document).items())
        if node := file.document.entries("inputs").get(CONFIRMED):
            clashes.append(Clash(node, CONFIRMED, aside(CONFIRMED, "_")))
    forces = contested(_force_or_name, "inputs", "_")
    if not (codes or inputs or types or topics or forces):
        return shipped
    inputs = {key: other for key, other in inputs.items() if key not in forces}
    forces |= {sustained(key): sustained(other) for key, other in forces.items()}
    labels = {"extends": codes, "code": codes, "topic": topics, "topics": topics, "types": types, "type": types}

    def renamed(document: Node) -> Node:
        document = _with_forces(document, forces) if forces else document
        own = dict(relabelled(document, labels | {"templates": types}, types).mapping())
        if "inputs" in own:
            own["inputs"] = _rekeyed(own["inputs"], inputs, types, "", "")
        if "templates" in own:
            members = own["templates"].mapping()
            own["templates"] = own["templates"].holding({kind: _written(members[kind], inputs) for kind in members})
        return document.holding(own)

    return [CodeFile(codes.get(code, code), renamed(document), is_head) for code, document, is_head in shipped]


def _input_nodes(declared: Mapping[str, Node], path: str = "") -> Iterator[Entry]:
    for key, node in declared.items():
        yield path + key, node
        if not redefines(node):
            yield from _input_nodes(node.entries("keys") or node.entries("items"), f"{path}{key}.")


def _force_or_name(file: CodeFile) -> list[Entry]:
    """A shipped file's forces, or any name that a user's file shares with a whole code."""
    document = file.document
    if is_shipped(document):
        return [(key, node) for key, node in document.entries("inputs").items() if "force" in node]
    sections = ("inputs", "settings", "variables", "lists", "diagrams", "quantities")
    return [entry for section in sections for entry in document.entries(section).items()]


def _changed(node: Node, entry: Callable[[str, Node], Entry], text: Callable[[str], str] = str) -> Node:
    """A mapping with each entry changed, a text changed, or a list of these. It is for `entry` to go deeper."""
    if isinstance(node.value, dict):
        return node.holding(dict(entry(key, child) for key, child in node.value.items()))
    if isinstance(node.value, list):
        return node.listing([_changed(item, entry, text) for item in node.value])
    return node.saying(text(node.value)) if node.value else node


def _with_forces(node: Node, forces: Mapping[str, str], under: str = "") -> Node:
    """A document in which some forces have other names throughout, so that no rule covers another pack's force."""

    def entry(key: str, child: Node) -> Entry:
        # The keys of a solver's arguments, and the values of its results, are the solver's own words.
        new_key = key if under == "arguments" else forces.get(key, key)
        return new_key, child if key in (*PROSE, "results") else _with_forces(child, forces, key)

    return _changed(node, entry, lambda text: re.sub(r"\w+", lambda word: forces.get(word[0], word[0]), text))


def _new_types(file: CodeFile) -> list[Entry]:
    declared = file.document.entries("inputs").get("type")
    return [(node.text(), node) for node in declared.each("choices")] if declared else []


def _rekeyed(declared: Node, paths: Mapping[str, str], types: Mapping[str, str], path: str, name: str) -> Node:
    """Declarations of inputs under their new keys. Formulas go on calling them as they did."""
    found = {}
    for key, node in declared.mapping().items():
        own, called = dict(node.mapping()), node.word("name", name + key)
        for part in own.keys() & {"keys", "items"}:
            own[part] = _rekeyed(own[part], paths, types, f"{path}{key}.", f"{called}_")
        if path + key == "type" and "choices" in own:
            own["choices"] = _replaced(own["choices"], types)
        if path + key in paths:
            own["name"] = node.saying(called)
        found[paths.get(path + key, key).rpartition(".")[2]] = node.holding(own)
    return declared.holding(found)


def _written(node: Node, paths: Mapping[str, str], path: str = "") -> Node:
    """A member, or a part of one, with the shipped inputs under their new keys."""

    def entry(key: str, child: Node) -> Entry:
        return paths.get(path + key, key).rpartition(".")[2], _written(child, paths, f"{path}{key}.")

    return _changed(node, entry)


def _replaced(node: Node, words: Mapping[str, str]) -> Node:
    """A word, a list of words, or the keys of a mapping, with some replaced."""
    return _changed(node, lambda key, child: (words.get(key, key), child), lambda word: words.get(word, word))


def relabelled(node: Node, by_key: Mapping[str, Mapping[str, str]], quoted: Mapping[str, str]) -> Node:
    """A document with other words under some keys, and other labels in its formulas."""
    if not quoted and not any(words and node.may_hold(key) for key, words in by_key.items()):
        return node

    def entry(key: str, child: Node) -> Entry:
        child = relabelled(child, by_key, quoted)
        return key, _replaced(child, by_key[key]) if by_key.get(key) else child

    def text(formula: str) -> str:
        return re.sub(r'"([\w-]+)"', lambda label: f'"{quoted.get(label[1], label[1])}"', formula)

    return _changed(node, entry, text if quoted else str)
