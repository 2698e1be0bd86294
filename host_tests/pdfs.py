"""Reading back what the report and label commands write."""

from typing import NamedTuple

from pypdf import PdfReader

from faultcalc.tools import job_files


class Piece(NamedTuple):
    """A string on a page. Lengths are in points, from the bottom left corner."""

    text: str
    x: float
    y: float
    size: float


def written(faultcalc, folder, command, job, *options):
    """The pages that a command makes of a job."""
    job_files.write(job, folder / "site.fcj", force=True)
    done = faultcalc(command, folder / "site.fcj", "-o", folder / "site.pdf", *options)
    assert done.returncode == 0, done.stderr
    return PdfReader(folder / "site.pdf").pages


def text_of(pages):
    return " ".join(" ".join(page.extract_text() for page in pages).split())


def pieces_of(page):
    found, size = [], [0]

    def visit(operator, operands, matrix, text_matrix):
        if operator == b"Tf":
            size[0] = float(operands[1])
        elif operator == b"Tj":
            (a, b, c, d, e, f), (x, y) = matrix, text_matrix[4:]
            text = operands[0] if isinstance(operands[0], str) else operands[0].decode("latin-1")
            found.append(Piece(text, a * x + c * y + e, b * x + d * y + f, size[0] * abs(complex(a, b))))

    page.extract_text(visitor_operand_before=visit)
    return found


def corners_of(page):
    """Two opposite corners of each rectangle on a page, such as a label's border."""
    found = []

    def visit(operator, operands, matrix, text_matrix):
        if operator == b"re":
            (a, b, c, d, e, f), (left, bottom, width, height) = matrix, map(float, operands)
            for x, y in ((left, bottom), (left + width, bottom + height)):
                found.append((a * x + c * y + e, b * x + d * y + f))

    page.extract_text(visitor_operand_before=visit)
    return found
