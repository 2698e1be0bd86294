"""The question about motors, and what the paperwork says of them."""

import os
import sys

import pytest
from pdfs import text_of, written
from pypdf import PdfReader
from support import job_of, transformer, wire

from faultcalc.tools import cli, job_files
from faultcalc.tools.commands import solving

UNANSWERED, STATED_NONE = "whether there are any has not been answered", "the preparer states that there are none"


def said(job, **info):
    job.info = info
    return job


@pytest.mark.parametrize(
    ("job", "options", "expected"),
    [
        (job_of(transformer(), wire()), (), UNANSWERED),
        (job_of(transformer()), ("--motors", "unknown"), UNANSWERED),
        (said(job_of(transformer()), job_motors="entered"), (), UNANSWERED),
        (job_of(transformer()), ("--motors", "none"), STATED_NONE),
        (said(job_of(transformer()), job_motors="none"), (), STATED_NONE),
        (job_of(transformer(volts=240, phase=1)), (), "None were entered, so none were counted"),
        (job_of(transformer(inverter_amps=90)), (), "Inverters are counted: 90 A of inverters at T"),
    ],
)
def test_a_report_with_no_motors_says_so_and_never_claims_them(faultcalc, tmp_path, job, options, expected):
    pages = written(faultcalc, tmp_path, "report", job, *options)
    assert expected in text_of(pages[:1]) and "Each fault, with motors" not in text_of(pages)
    assert expected in faultcalc("calc", tmp_path / "site.fcj", *options).stdout


def test_a_report_says_which_motors_it_counted(faultcalc, tmp_path):
    job = job_of(transformer(), wire(motor_hp=50), wire("B", motors="no"))
    text = text_of(written(faultcalc, tmp_path, "report", job, "--motors", "none"))
    assert "Motors: Counted: 50 hp of motors at A." in text and "left out at B" in text
    assert text.count("Each fault, with motors") == 2 and "unanswered" not in text


def test_the_report_names_the_motor_method_and_an_option_changes_it(faultcalc, tmp_path):
    """4 x 1,000 A of motors alone are over 3 kA. 300 ft of 10 AWG is 0.3 ohm, which passes under 1 kA from 277 V."""
    job = job_of(transformer(motor_amps=1000), wire(size="10", length_ft=300, rating_ka=3))
    job.info = {"label_date": "2025-01-02"}
    in_full = text_of(written(faultcalc, tmp_path, "report", job))
    assert all(text in in_full for text in ("motor_method handbook", "undiminished", "1 OVER", "2025-01-02"))
    through = text_of(written(faultcalc, tmp_path, "report", job, "--motor-method", "through_wire"))
    assert "motor_method through_wire" in through and "1 OK" in through
    assert "undiminished" not in through and "2025-01-02" not in through


@pytest.mark.parametrize("command", ["report", "labels"])
def test_a_label_says_when_the_question_is_unanswered(faultcalc, tmp_path, command):
    job = job_of(transformer())
    assert "No motors counted" in text_of(written(faultcalc, tmp_path, command, job)[-1:])
    assert "No motors counted" not in text_of(written(faultcalc, tmp_path, command, job, "--motors", "none"))
    assert "job_motors column" in faultcalc(command, tmp_path / "site.fcj", "-o", tmp_path / "site.pdf").stdout


@pytest.fixture
def at_a_terminal(tmp_path):
    """Runs a command with a reply already typed. Gives its exit code, what the terminal showed, and the PDF's text."""
    if not hasattr(os, "openpty"):
        pytest.skip("no pseudo-terminals here")

    def run(job, typed, *options, command="report"):
        sheet, pdf = tmp_path / "site.csv", tmp_path / "site.pdf"
        job_files.write(job, sheet, force=True)
        before, (user, terminal) = sheet.read_bytes(), os.openpty()
        os.write(user, typed)
        with open(terminal, "w") as stream, pytest.MonkeyPatch.context() as patch:
            for name in ("stdin", "stdout", "stderr"):
                patch.setattr(sys, name, stream)
            patch.setattr(solving, "_PATIENCE_S", 5 if typed else 0.05)
            code = cli.main([command, str(sheet), "-o", str(pdf), *options])
            print("THE END", flush=True)
            shown = ""
            while "THE END" not in shown:
                shown += os.read(user, 10_000).decode()
            os.write(user, b"\n")  # for a reader that is still waiting
        os.close(user)
        assert sheet.read_bytes() == before
        return code, shown, text_of(PdfReader(pdf).pages) if pdf.exists() else None

    return run


def test_no_at_a_terminal_is_printed_and_the_user_is_told_how_to_keep_it(at_a_terminal):
    code, shown, text = at_a_terminal(job_of(transformer()), b"maybe\nNo\n")
    assert code == 0 and STATED_NONE in text
    assert shown.count("Are there any") == 1 and "Type y or n" in shown and "job_motors column" in shown


@pytest.mark.parametrize("command", ["report", "labels"])
def test_yes_at_a_terminal_writes_nothing_that_would_read_low(at_a_terminal, command):
    code, shown, text = at_a_terminal(job_of(transformer()), b"y\n", command=command)
    assert (code, text) == (2, None) and "motor_hp" in shown


@pytest.mark.parametrize("typed", [b"\n", b"\x04", b""], ids=["Enter", "end of input", "no one there"])
def test_without_an_answer_the_report_is_still_written(at_a_terminal, typed):
    code, _, text = at_a_terminal(job_of(transformer()), typed)
    assert code == 0 and UNANSWERED in text


@pytest.mark.parametrize(
    ("job", "options"),
    [
        (job_of(transformer(motor_amps=40)), ()),
        (job_of(transformer(volts=240, phase=1)), ()),
        (job_of(transformer()), ("--motors", "unknown")),
    ],
)
def test_a_settled_question_is_not_asked(at_a_terminal, job, options):
    code, shown, _ = at_a_terminal(job, b"", *options)
    assert code == 0 and "Are there any" not in shown
