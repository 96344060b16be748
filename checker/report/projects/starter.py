"""The project that `checker init` writes: one commented member that passes."""

from collections.abc import Sequence

from checker.i18n import local, tr
from checker.inputs.document import Node
from checker.inputs.project.plate import plate_type
from checker.inputs.project.version import FORMAT
from checker.report.projects.lines import about, entry_lines
from checker.rules.packs.catalogue import Catalogue
from checker.rules.packs.templates import templates


def codes_with_template(catalogue: Catalogue, codes: Sequence[str], kind: str | None) -> list[str]:
    """The codes that have a template for this type, or for any if it is None. Raises InputError if none has."""
    offered = {code: templates(catalogue, code) for code in codes}
    if found := [code for code, kinds in offered.items() if kinds and kind in (None, *kinds)]:
        return found
    known = ", ".join(dict.fromkeys(name for kinds in offered.values() for name in kinds))
    raise Node(None, "--type").error(tr("this code has no template for it; it has: {kinds}", kinds=known or "-"))


def first_project(catalogue: Catalogue, code: str, kind: str) -> str:
    forces = tr("A line a load case. N > 0 is tension, My > 0 compresses the top; long_term is the sustained share")
    lines = [
        "# " + tr("Put in your own values, each with its unit, and run: checker check FILE"),
        f"format: {FORMAT}",
        *entry_lines("title", tr("My project"), ""),
        *entry_lines("code", code, " ".join(local(catalogue.pack(code).title).split())),
        "members:",
        f"  - id: {kind[0].upper()}1",
        f"    type: {kind}",
    ]
    if kind == plate_type(catalogue.inputs):
        forces = tr(
            "A line a load case. nxx > 0 is tension, mxx > 0 stretches the bottom bars along x; "
            "long_term is the sustained share"
        )
    for key, node in templates(catalogue, code)[kind].items():
        comment = about(catalogue.inputs[key]) if key in catalogue.inputs else forces * (key == "forces")
        lines += (f"    {line}" for line in entry_lines(key, node.plain(), comment))
    return "\n".join(lines) + "\n"
