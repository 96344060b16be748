"""`checker specimen`."""

from pathlib import Path
from typing import Annotated

import typer

from checker.cli.common import Format, Lang, Output, Rules, console, print_json
from checker.i18n import tr
from checker.inputs.document import Node
from checker.inputs.errors import suggest
from checker.inputs.fields import read_amount
from checker.inputs.units import parse_unit
from checker.report.output import STUDY_SUFFIXES, has_suffix, refuse_bad_targets, write_files
from checker.report.terminal.lines import print_line

_DIAGRAM = (".yaml", ".yml")


def _size(key: str, text: str) -> float:
    node = Node(text, f"--{key}")
    if (size := read_amount(node, parse_unit("mm"))) <= 0:
        raise node.error(tr("a specimen has one size, above zero; correct it"))
    return size


def command(
    file: Annotated[Path, typer.Argument(help="Loads and gauge readings: CSV or XLSX.", metavar="FILE")],
    diameter: Annotated[str | None, typer.Option(metavar="LENGTH", help="Of cylinders, unless the file says.")] = None,
    side: Annotated[str | None, typer.Option(metavar="LENGTH", help="Of square prisms, unless the file says.")] = None,
    base: Annotated[str | None, typer.Option(metavar="LENGTH", help="What gauges span, unless the file says.")] = None,
    concrete: Annotated[
        str | None, typer.Option(metavar="CLASS", help="For the codes' diagrams; by default the strongest reached.")
    ] = None,
    codes: Annotated[
        list[str] | None, typer.Option("--code", metavar="SPEC", help="A code to draw. May be repeated.")
    ] = None,
    name: Annotated[
        str | None, typer.Option("--specimen", metavar="NAME", help="Whose diagram to write; by default the weakest.")
    ] = None,
    rules: Rules = None,
    output_format: Output = Format.text,
    outputs: Annotated[
        list[Path] | None,
        typer.Option("--output", metavar="FILE", help="A diagram (.yaml), .json, .csv, .svg or .png. May be repeated."),
    ] = None,
    lang: Lang = None,
) -> None:
    """Find the strength, modulus and diagram of concrete from compression tests.

    Example: checker specimen projects/specimens.csv --output tests.svg --output diagram.yaml
    """
    from checker.jobs.specimen.job import study_specimens
    from checker.report.specimen import diagram_file, specimen_picture, specimen_sheet
    from checker.report.studies import file_content
    from checker.report.terminal.specimen import print_specimens

    outputs, written = outputs or [], {"diameter": diameter, "side": side, "base": base}
    refuse_bad_targets(outputs, [file], (*_DIAGRAM, *STUDY_SUFFIXES))
    sizes = {key: _size(key, text) for key, text in written.items() if text is not None}
    result = study_specimens(file, sizes, codes=codes or (), concrete=concrete, rules=rules or ())
    by_name = {specimen.name: specimen for specimen in result.specimens}
    if name is not None and name not in by_name:
        message = tr('there is no specimen "{name}"; {remedy}', name=name, remedy=suggest(name, by_name))
        raise Node(None, "--specimen").error(message)
    chosen = by_name[name] if name else min(result.specimens, key=lambda specimen: specimen.strength)
    for path in outputs:
        if has_suffix([path], *_DIAGRAM) and path.exists() and not _is_diagram(path):
            raise Node(None, "--output", key=str(path)).error(tr("this file is no diagram, and is kept; name another"))

    def content(suffix: str) -> bytes:
        if suffix in _DIAGRAM:
            return diagram_file(result, chosen)
        return file_content(suffix, result.to_dict(), specimen_sheet(result), lambda: specimen_picture(result))

    write_files({path: content(path.suffix.lower()) for path in outputs})
    if output_format is Format.json:
        print_json(result.to_dict())
        return
    print_specimens(console(), result)
    if has_suffix(outputs, *_DIAGRAM):
        print_line(console(), tr("The diagram written is that of {name}", name=chosen.name))


def _is_diagram(path: Path) -> bool:
    """A project or a rule has the same suffix, and a slip must not overwrite one."""
    try:
        return b"\nmeasured_diagram:" in b"\n" + path.read_bytes()
    except OSError:
        return False
