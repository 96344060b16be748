"""The members that a code offers to start a project from."""

from checker.inputs.document import Node
from checker.rules.packs.catalogue import Catalogue


def templates(catalogue: Catalogue, code: str) -> dict[str, dict[str, Node]]:
    """By member type, the keys of a member that passes. A code's keys are laid over those that it inherits."""
    found: dict[str, dict[str, Node]] = {}
    in_material = {f"{kind} of {material}": kind for kind, material in catalogue.pack(code).materials.covered.items()}
    for document in (document for files in catalogue.line(code) for document in files.shared):
        for name, member in document.entries("templates").items():
            kind = in_material.get(name, name)
            inherited = found.get(kind, {})
            found[kind] = {key: node for key, node in member.mapping().items() if key not in inherited} | inherited
            for key, node in member.mapping().items():
                old = found[kind][key].value
                is_group = isinstance(old, dict) and isinstance(node.value, dict)
                found[kind][key] = node.holding(found[kind][key].mapping() | node.mapping()) if is_group else node
    return {kind: member for kind, member in found.items() if kind in catalogue.pack(code).types}
