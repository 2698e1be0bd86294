"""Redraws the pictures in docs/paperwork.md: `python -m faultcalc.tools.dev.docs.paperwork`. Needs pdftoppm."""

import io
import subprocess

from PIL import Image, ImageOps
from reportlab.platypus import SimpleDocTemplate

from ... import job_files
from ...answers import answer_of
from ...findings import Findings
from ...report.details import Details
from ...report.document import report_bytes
from ...report.label_sheets import label_bytes
from ...report.one_line import diagram
from .generated import DOCS

_DOTS_PER_INCH, _BORDER_DOTS = 110, 8


def _save(pdf: bytes, name: str, above_footer: bool = False) -> None:
    command = ["pdftoppm", "-png", "-singlefile", "-r", str(_DOTS_PER_INCH), "-"]
    page = Image.open(io.BytesIO(subprocess.run(command, input=pdf, capture_output=True, check=True).stdout))
    if above_footer:
        page = page.crop((0, 0, page.width, page.height - _DOTS_PER_INCH))
    inked = page.crop(ImageOps.invert(page).getbbox())
    ImageOps.expand(inked, _BORDER_DOTS, "white").save(DOCS / "images" / name, optimize=True)


def main() -> None:
    findings = Findings(job_files.read(job_files.EXAMPLES / "standby_generator.csv")[0])
    output = io.BytesIO()
    page = SimpleDocTemplate(output, leftMargin=30, rightMargin=30)
    page.build(list(diagram([answer_of(finding, "highest") for finding in findings.points], 510, page.height)))
    _save(output.getvalue(), "one-line.png")
    findings = Findings(job_files.read(job_files.EXAMPLES / "series_and_rooftop.csv")[0])
    details = Details("Main Street store", "", "2026-12-20")
    _save(label_bytes(findings, details, names=["PANEL"]), "label.png")
    _save(report_bytes(findings, details), "report.png", above_footer=True)


if __name__ == "__main__":
    main()
