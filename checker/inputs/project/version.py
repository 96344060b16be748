"""The version of the format in which projects and packs are written."""

from checker.i18n import tr
from checker.inputs.document import Node

FORMAT = "1"


def check_format(root: Node) -> None:
    if root.word("format", FORMAT) != FORMAT:
        raise root["format"].error(
            tr("this program reads format {format}; correct the number, or upgrade the program", format=FORMAT)
        )
