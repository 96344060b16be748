"""A figure that is drawn only when its SVG or PNG is asked for, and the look that all figures share."""

from __future__ import annotations

import hashlib
import io
import re
import textwrap
import warnings
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import count
from typing import TYPE_CHECKING, Any

from checker.i18n import language, unit_system, use_language
from checker.inputs.notation import number, shown_unit
from checker.report.document import Picture
from checker.report.wording import clipped, column_title, inert

if TYPE_CHECKING:
    from matplotlib.artist import Artist
    from matplotlib.axes import Axes

# These stay apart for readers who are colour-blind, and the dashes do in black and white.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000")
DASHES = ("-", "--", "-.", ":")
INK, FAINT, CONCRETE, ALARM = "#222222", "#888888", "#e4e4e0", "#c1121f"
COMPRESSION, TENSION = COLOURS[0], COLOURS[1]
WIDTH = 160.0
DPI = 170

_STYLE: Any = {
    "font.family": "DejaVu Sans",
    "font.size": 8,
    "text.parse_math": False,
    "text.usetex": False,
    "svg.fonttype": "path",
    "svg.hashsalt": "checker",
    "axes.linewidth": 0.6,
    "axes.titlesize": 8,
    "axes.titley": 1.0,
    "lines.linewidth": 1.3,
    "grid.color": "#e2e2e2",
    "grid.linewidth": 0.5,
    "figure.facecolor": "white",
    "savefig.bbox": "standard",
}
_REFERENCE = re.compile(r'(?<= id=")|(?<=href="#)|(?<=url\(#)')
_NEEDLESS = re.compile(r"<!--.*?-->|<metadata>.*?</metadata>|<style.*?</style>", re.DOTALL)


class Page:
    """A drawing area in millimetres from the bottom left corner. Text is never measured, since that is slow."""

    def __init__(self, sheet: Any, width: float, height: float, bottom: float = 0.0) -> None:
        self.sheet, self.width, self.height, self.bottom = sheet, width, height, bottom

    def _box(self, left: float, bottom: float, width: float, height: float) -> tuple[float, float, float, float]:
        across, up = self.sheet.get_size_inches() * 25.4
        return left / across, (self.bottom + bottom) / up, width / across, height / up

    def blank(self, left: float, bottom: float, width: float, height: float) -> Axes:
        axes: Axes = self.sheet.add_axes(self._box(left, bottom, width, height))
        axes.set_axis_off()
        return axes

    def graph(self, across: str, up: str, legend_rows: int = 0) -> Axes:
        """Axes over the whole page, with room beneath for a legend."""
        from matplotlib.ticker import FuncFormatter, MaxNLocator

        bottom = 12 + 4.2 * legend_rows
        axes: Axes = self.sheet.add_axes(self._box(20, bottom, self.width - 26, self.height - bottom - 3))
        for axis in (axes.xaxis, axes.yaxis):
            axis.set_major_locator(MaxNLocator(7, steps=[1, 2, 5, 10]))
            axis.set_major_formatter(FuncFormatter(lambda value, _: number(round(value, 12), 6)))
        axes.tick_params(length=0)
        axes.grid(True)
        axes.set_axisbelow(True)
        self.text(20 + (self.width - 26) / 2, bottom - 8, across, ha="center")
        self.text(3, (bottom + self.height) / 2, up, ha="center", rotation=90)
        return axes

    def text(self, left: float, bottom: float, words: str, **style: Any) -> None:
        self.sheet.text(*self._box(left, bottom, 0, 0)[:2], inert(words), **{"va": "center", **style})

    def legend(self, entries: Sequence[tuple[Artist, str]], rows_beneath: int) -> None:
        labels = [clipped(label, 90) for _, label in entries]
        self.sheet.legend(
            [artist for artist, _ in entries],
            labels,
            loc=self._box(18, 4.2 * rows_beneath, 0, 0)[:2],
            ncols=_columns(labels),
            frameon=False,
            labelspacing=0.35,
        )


def _columns(labels: Sequence[str]) -> int:
    return max(1, min(4, 88 // (max(map(len, labels), default=0) + 6)))


def legend_rows(labels: Sequence[str]) -> int:
    return -(-len(labels) // _columns(labels))


def axis_title(name: str, unit: str) -> tuple[float, str]:
    """The factor that takes numbers in `unit` to the unit shown, and the title of their axis."""
    return shown_unit(unit)[0], column_title(name, unit)


@dataclass(frozen=True)
class Figure:
    """`caption` is plain text for the report to set; sizes are in millimetres."""

    name: str
    caption: str
    draw: Callable[[Page], None]
    height: float
    width: float = WIDTH
    member: str | None = None
    rule: str | None = None
    section: str | None = None
    is_map: bool = False
    """Whether it shows the verdicts of a member's elements, and belongs with its results."""
    is_along: bool = False
    """Whether it is drawn along a beam."""
    locale: tuple[str, str] = field(default_factory=lambda: (language(), unit_system()))
    """The language and the system of units in which it was asked for."""

    def svg(self) -> str:
        """One `<svg>` element, for a file or inline. Letters are outlines, so it needs no font."""
        text = self._render("svg").decode()
        text = _NEEDLESS.sub("", text[text.index("<svg") :])
        text = text.replace("<svg ", '<svg stroke-linejoin="round" ', 1)
        # Ids must differ between the figures of one page.
        mark = hashlib.sha256(repr((self.name, self.member, self.rule, text)).encode()).hexdigest()[:6]
        return _REFERENCE.sub(f"f{mark}-", re.sub(r"\s*\n\s*", " ", text)) + "\n"

    def png(self) -> bytes:
        return self._render("png")

    def picture(self) -> Picture:
        """As a block of a report."""
        return Picture(self.caption, cache(self.svg), self.png, self.width)

    def content(self, suffix: str) -> bytes:
        """A file of its own: `.svg` or `.png`."""
        return self.svg().encode() if suffix == ".svg" else self.png()

    def _render(self, kind: str) -> bytes:
        import matplotlib
        from matplotlib.figure import Figure as Sheet

        stream = io.BytesIO()
        with use_language(*self.locale), matplotlib.rc_context(_STYLE), warnings.catch_warnings():
            warnings.filterwarnings("ignore", "Glyph .* missing from")
            sheet = Sheet((self.width / 25.4, self.height / 25.4))
            self.draw(Page(sheet, self.width, self.height))
            sheet.savefig(stream, format=kind, dpi=DPI, metadata={"Date": None} if kind == "svg" else {})
        return stream.getvalue()


def stacked(title: str, figures: Sequence[Figure]) -> Figure:
    """Several figures as one picture, each under its caption."""
    captions = [textwrap.wrap(inert(figure.caption), 84) for figure in figures]
    height = 10 + sum(figure.height + 4 * len(lines) + 5 for figure, lines in zip(figures, captions, strict=True))

    def draw(page: Page) -> None:
        page.text(3, height - 5, clipped(title, 70), weight="bold", size=10)
        top = height - 10
        for figure, lines in zip(figures, captions, strict=True):
            for place, line in zip(count(top - 4, -4), lines):
                page.text(3, place, line)
            top -= figure.height + 4 * len(lines) + 5
            figure.draw(Page(page.sheet, figure.width, figure.height, top + 1))

    return Figure("all", title, draw, height)
