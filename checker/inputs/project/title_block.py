"""What heads the pages of a project's reports: its `title_block` and its `frame`."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from checker.i18n import tr
from checker.inputs.document import Node, read_bytes
from checker.inputs.errors import InputError
from checker.inputs.fields import read_label
from checker.inputs.files import named_file
from checker.inputs.labels import Choices

TITLE_BLOCK, FRAME = "title_block", "frame"
TEXT_KEYS = ("project", "job", "by", "checked_by", "date", "revision", "company", "stage")
LOGO = "logo"
FRAMES = ("none", "gost")
_LONGEST_TEXT = 200
_LARGEST_LOGO = 2_000_000


class Logo(NamedTuple):
    png: bytes
    aspect: float
    """Its width over its height."""
    path: Path


@dataclass(frozen=True)
class TitleBlock:
    texts: dict[str, str] = field(default_factory=dict)
    logo: Logo | None = None
    frame: str = FRAMES[0]

    def __getitem__(self, key: str) -> str:
        return self.texts.get(key, "")


def _read_logo(node: Node) -> Logo:
    from io import BytesIO

    from PIL import Image

    path, made = named_file(node), BytesIO()
    try:
        with Image.open(BytesIO(read_bytes(path, _LARGEST_LOGO)), formats=("PNG", "JPEG")) as image:
            image.thumbnail((900, 900))
            image.convert("RGBA").save(made, "PNG")
            return Logo(made.getvalue(), image.width / image.height, path)
    except (InputError, OSError, ValueError, SyntaxError, Image.DecompressionBombError):
        raise node.error(
            tr("this is no PNG or JPEG file of up to 2 MB; give its path from the project's folder")
        ) from None


def read_title_block(project: Node) -> TitleBlock | None:
    """None if the project asks for neither a title block nor a frame."""
    frame = read_label(project[FRAME], Choices(FRAMES)) if FRAME in project else FRAMES[0]
    if TITLE_BLOCK not in project:
        return None if frame == FRAMES[0] else TitleBlock(frame=frame)
    node = project[TITLE_BLOCK]
    node.only((*TEXT_KEYS, LOGO))
    texts = {key: node[key].text() for key in TEXT_KEYS if key in node and node[key].value not in ("", None)}
    for key, text in texts.items():
        if len(text) > _LONGEST_TEXT:
            raise node[key].error(tr("this will not fit a title block; keep to {most} characters", most=_LONGEST_TEXT))
    return TitleBlock(texts, _read_logo(node[LOGO]) if LOGO in node else None, frame)
