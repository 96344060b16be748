"""Remake the picture of a continuous beam in the manual: python docs/make_pictures.py"""

import io
from pathlib import Path

from PIL import Image

from checker.api.request import Request
from checker.jobs.check.reporting import Run
from checker.jobs.workers import SINGLE_CORE
from checker.report.figures import figures_for

DOCS = Path(__file__).resolve().parent
PROJECT = DOCS.parent / "projects/continuous-beam.yaml"
COLOURS = 64


def beam_picture() -> Image.Image:
    """The beam's elevation and diagrams as a report draws them, one under another."""
    run = Run.of(Request(PROJECT).job, None, [], working=True, brief=False, workers=SINGLE_CORE)
    figures = figures_for(run.job, run.result, planned=run.tasks)
    parts = [Image.open(io.BytesIO(figure.png())) for figure in figures if figure.is_along]
    picture = Image.new("RGB", (max(part.width for part in parts), sum(part.height for part in parts)), "white")
    top = 0
    for part in parts:
        picture.paste(part, (0, top))
        top += part.height
    return picture


if __name__ == "__main__":
    beam_picture().quantize(COLOURS, Image.Quantize.FASTOCTREE).save(DOCS / "continuous-beam.png", optimize=True)
