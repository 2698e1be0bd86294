import json
import re
import sys
from functools import partial
from itertools import combinations

import pytest
from pdfs import pieces_of, text_of, written
from support import example, job_of, transformer, wire

from faultcalc.core.kinds import KINDS
from faultcalc.core.systems.wye import run_z0s
from faultcalc.tools import progress
from faultcalc.tools.dev.bench.workloads import building, chain
from faultcalc.tools.findings import Findings
from faultcalc.tools.report import style, symbols
from faultcalc.tools.report.assumptions import general_assumptions
from faultcalc.tools.report.details import Details
from faultcalc.tools.report.document import report_bytes
from faultcalc.tools.report.label_sheets import label_bytes

HEADINGS = {
    "summary": "Available fault current calculation",
    "diagram": "One-line diagram",
    "table": "Results, in amperes",
    "markings": "Labels and records that the NEC asks for",
    "assumptions": "Assumptions for the whole job",
    "working": "Inputs and working, point by point",
    "labels": "Equipment labels",
}


@pytest.fixture
def report(faultcalc, tmp_path):
    return partial(written, faultcalc, tmp_path, "report")


def sections(pages):
    return dict(zip(HEADINGS, re.split("|".join(HEADINGS.values()), text_of(pages))[1:], strict=True))


def utility(name="U", **values):
    return (name, None, "source", {"volts": 480, "phase": 3, "amps": 9000} | values)


def standby(utility_amps):
    """The generator gives 1250 kVA / (sqrt3 x 480 V x 10%) = 15,035 A, for every fault, with Z0 = Z1."""
    nameplate = {"volts": 480, "phase": 3, "kva": 1250, "z_pct": 10, "z_tolerance_pct": 0, "z0_ratio": 1}
    return job_of(
        utility(amps=utility_amps),
        ("GEN", None, "generator", nameplate),
        ("ATS", "U", "transfer", {"also_from": "GEN"}),
        wire("EM", "ATS"),
    )


def test_what_an_inspector_looks_for(report):
    details = ("--project", "Main Street", "--preparer", "The contractor", "--site-address", "1 Main Street")
    pages = report(example("retail_building"), "--date", "2026-12-20", "--license-number", "EC-1", *details)
    found = sections(pages)
    assert f"page 1 of {len(pages)}" in text_of(pages[:1])
    for section, expected in (
        ("summary", "Project: Main Street Site address: 1 Main Street Prepared by: The contractor"),
        ("summary", "License number: EC-1"),
        ("summary", "Signature:"),
        ("summary", "3 OVER"),
        ("diagram", "2 × 500 kcmil Cu 20 ft, steel MDP"),
        ("working", "Size: 500 kcmil; Metal: Copper; Conduit: Steel; Length: 20 ft; Per phase: 2; Motor amps: 400 A"),
        ("working", "10% tolerance taken off %Z. Supply voltage 10% high."),
        ("working", "f = 1.732 x 15 x 42,727 / (8,925 x 1 x 208) = 0.598"),
        ("labels", "Handbook figure: 44,327 A"),
    ):
        assert expected in found[section]
    assert found["labels"].count("NEC 110.9, 110.10") == found["labels"].count("Date of calculation: 2026-12-20") == 10


# 31,378 A three-phase. A ground fault, with Z0 = 0.85 Z1, is 3 / 2.85 of it. IEC multiplies it by c / K_T, where
# K_T = 0.95 c / (1 + 0.6 x 0.05683): 34,155 A, and so 35,953 A to ground.
@pytest.mark.parametrize(
    ("method", "amps", "verdict"), [("p2p", "33,029", "CHECK"), ("rx", "33,029", "CHECK"), ("iec", "35,953", "OVER")]
)
def test_every_section_has_the_same_highest_fault_and_verdict(report, method, amps, verdict):
    found = sections(report(job_of(transformer(rating_ka=32)), "--method", method))
    margin = f"{32000 - int(amps.replace(',', '')):,}"
    assert f"1 {verdict}. The highest current is {amps} A, line to ground, at T." in found["summary"]
    assert f"T, {verdict}:" in found["summary"]
    assert f"T {amps} A L-G 480Y/277 V 32 kA {verdict}" in found["diagram"]
    assert re.search(f"T 480Y/277 V {amps} L-G 31,378 [0-9, ]*32 kA {margin} {verdict}", found["table"])
    assert (
        f"Highest fault: {amps} A, line to ground" in found["working"]
        and f"Line to ground: {amps} A" in found["working"]
    )
    assert set(re.findall(r"(OK|CHECK|OVER):", found["working"] + found["labels"])) == {verdict}
    assert f"T {amps} A L-G fault" in found["labels"] and f"{verdict}: resolve" in found["labels"]


@pytest.mark.parametrize(
    ("figure", "first", "second"), [("highest", "33,029", "31,378"), ("handbook", "31,378", "33,029")]
)
def test_the_labels_figure_comes_first_everywhere_and_the_other_is_named(
    report, faultcalc, tmp_path, figure, first, second
):
    job = job_of(transformer(rating_ka=65))
    job.info = {"label_figure": figure}
    found = sections(report(job)) | {"calc": faultcalc("calc", tmp_path / "site.fcj").stdout}
    for section in ("diagram", "table", "working", "labels", "calc"):
        assert re.findall(r"3[13],\d{3}", found[section])[0] == first, section
    for section in ("table", "working", "labels", "calc"):
        assert re.findall(r"3[13],\d{3}", found[section])[1] == second, section
        assert re.findall("Highest|Handbook", found[section].replace("L-G fault,", "Highest"))[0] == figure.title()
    (point,) = json.loads(faultcalc("calc", tmp_path / "site.fcj", "--json").stdout)["points"]
    figures = [f"{point[name]:,.0f}" for name in ("label_amps", "worst_amps", "highest_amps")]
    assert figures == [first, "33,029", "31,378"]


def test_a_caution_is_beside_the_figure_in_every_section(report):
    found = sections(report(job_of(transformer(volts=240), wire())))
    assert re.search("may read low .?.?T is worked out as a wye.* Affects: T, A", found["summary"])
    assert found["diagram"].count("May read low") == 2 and len(re.findall(r"\d \*", found["table"])) == 2
    assert found["working"].count("Caution: T is worked out as a wye") == 2


def test_the_report_lists_the_gear_that_needs_a_label_and_that_needs_only_a_record(report):
    stated = [wire("P1", gear_type="panel"), wire("P2", gear_type="panel"), wire("Roof", gear_type="hvac")]
    found = sections(report(job_of(transformer(gear_type="service"), *stated, wire("RTU-2"), wire("X"))))
    labeled, recorded, unstated = re.split("Only a record|not stated for", found["markings"])
    assert re.search(r"Service equipment \(NEC 110.24.*: T\. Panel.*408.6.*: P1, P2\.", labeled)
    assert "(NEC 440.10): Roof." in recorded and "RTU-2" not in recorded
    assert unstated.startswith(" RTU-2, X.") and "RTU-2: the name suggests hvac" in unstated
    assert "2026 NEC (110.16) also wants an arc-flash label" in unstated and "not arc-flash labels" in unstated


def test_a_value_that_clears_a_check_is_marked_as_stated(report, faultcalc, tmp_path):
    """A ground fault is 3 / 2.85 x 31,378 = 33,029 A with the assumed Z0, and 31,378 A with Z0 = Z1."""
    job = job_of(transformer(z0_ratio=1, device="power_breaker", rating_ka=32), wire(rating_ka=65))
    found = sections(report(job))
    for text in (found["summary"], faultcalc("calc", tmp_path / "site.fcj").stdout):
        assert re.search("Stated, not assumed: X/R: 6.5 at T; Z0/Z1 ratio: 1 at T;.* instead, T would not be OK", text)
    assert "2 OK" in found["summary"] and "Z0/Z1 ratio: 1 (stated)" in found["working"]
    assert "would not be OK" not in text_of(report(job_of(transformer(z0_ratio=1, rating_ka=65))))
    assert "Stated, not" not in text_of(report(job_of(transformer(x_r=None))))


def test_a_sheets_caution_reaches_calc_the_json_and_the_report_for_all_that_its_point_feeds(
    report, faultcalc, tmp_path
):
    caution = "The column Remarks <b>was skipped."
    found = sections(report(job_of(transformer(), wire(caution=caution), wire("B", "A"), wire("C"))))
    assert f"A: {caution} Affects: A, B." in found["summary"] and found["working"].count(caution) == 2
    assert found["diagram"].count("May read low") == found["labels"].count("may read low") == 2
    assert f"Can read low: A: {caution} Affects: A, B." in faultcalc("calc", tmp_path / "site.fcj").stdout
    points = json.loads(faultcalc("calc", tmp_path / "site.fcj", "--json").stdout)["points"]
    assert [point["name"] for point in points if caution in " ".join(point["cautions"])] == ["A", "B"]


def test_the_report_calc_and_the_json_list_the_same_fixes_and_say_that_a_fuse_is_not_one(report, faultcalc, tmp_path):
    """The wire's end has 23,798 A, so 25 kA is the lowest common rating that passes."""
    found = sections(report(job_of(transformer(rating_ka=65), wire(rating_ka=5))))
    passing, failing = json.loads(faultcalc("calc", tmp_path / "site.fcj", "--json").stdout)["points"]
    fixes, printed = {fix["kind"]: fix for fix in failing["fixes"]}, faultcalc("calc", tmp_path / "site.fcj").stdout
    assert list(fixes) == ["rating", "length", "series", "transformer", "reactor"]
    assert fixes["rating"]["values"] == {"rating_ka": 25} and "Fixes: Gear rated 25 kA; Run of" in found["summary"]
    assert fixes["length"]["values"] == {"length_ft": failing["shortest_length"]}
    for number, fix in enumerate(fixes.values(), 1):
        assert f"Fix {number}: {fix['text']}" in found["working"] and fix["text"] in printed
    fuse = "Adding a fuse changes neither the verdict nor the label"
    assert all(fuse in text for text in (found["summary"], found["working"], printed, failing["fix_notes"][0]))
    assert passing["fixes"] == passing["fix_notes"] == []


@pytest.mark.parametrize(
    ("rating_ka", "motors", "finding"),
    [
        (65, "none", "is rated for the available fault current (NEC 110.9, 110.10). No rating is given for A."),
        (65, "unknown", "110.10). This is subject to what this page says of motors and cautions."),
        (32, "none", "Finding: The gear at T is not shown to be rated"),
        (None, "none", "Finding: No gear's rating is given, so none has been checked."),
    ],
)
def test_the_finding_above_the_signature_claims_only_what_was_shown(report, rating_ka, motors, finding):
    assert finding in text_of(report(job_of(transformer(rating_ka=rating_ka), wire()), "--motors", motors)[:1])


def test_a_derived_figure_is_not_called_stated(report):
    text = text_of(report(job_of(utility(volts=240, phase=1, amps=10000))))
    assert "15,000 A" in text and not re.search(r"15,000 (A )?stated|As the utility states", text)


def test_where_the_utilitys_figure_came_from(report):
    job = job_of(utility())
    job.info = {"utility_reference": "Letter 42", "utility_date": "2025-01-02"}
    assert "utility's figure: Letter 42 Date of the utility's figure: 2025-01-02" in text_of(report(job))
    given = report(job, "--utility-reference", "By phone", "--utility-date", "2025-02-03")
    assert "utility's figure: By phone Date of the utility's figure: 2025-02-03" in text_of(given)
    assert "Source of the utility's figure:" in text_of(report(job_of(utility())))
    assert "Source of the utility's figure:" in text_of(report(job_of(transformer(amps=40000))))
    assert "utility's figure" not in text_of(report(job_of(transformer())))


@pytest.mark.parametrize(("utility_amps", "side", "amps"), [(9000, "GEN", "15,035"), (30000, "U", "30,000")])
def test_a_transfer_switch_shows_both_feeds_and_the_side_that_governs(report, monkeypatch, utility_amps, side, amps):
    job, drawn = standby(utility_amps), []
    monkeypatch.setattr(symbols, "draw", lambda page, name, x, y: drawn.append(name) if "transfer" in name else None)
    found = sections(report(job))
    assert f"Transfer switch {side} governs ATS {amps} A" in found["diagram"] and f"{side} side" in found["diagram"]
    assert f"ATS U or GEN 480Y/277 V {amps}" in found["table"]
    assert "connects one feed at a time" in found["assumptions"]
    assert found["labels"].count(f"The highest fault is on the {side} side") == 2
    assert drawn[-1] == ("transfer_right" if side == "GEN" else "transfer")  # the generator is drawn on the right


BANK = {"volts": 240, "kva": 75, "z_pct": 1.8, "power_kva": 25, "power_z_pct": 1.9}
SYSTEMS = {
    "tie": (
        [transformer(), ("T2", *transformer()[1:]), ("BUS", "T", "tie", {"also_from": "T2"})],
        ("Tie BUS", "both closed and open", "BUS: tie from T and T2"),
    ),
    "units": ([transformer(units=2)], ("2 in parallel", "Units in parallel", "Units: 2")),
    "high leg": (
        [transformer(winding="high_leg", **BANK)],
        ("Delta secondary", "A high-leg delta", "Power kVA: 25 kVA; Power %Z: 1.9%; Winding: High-leg delta"),
    ),
    "open delta": (
        [transformer(winding="open_delta", **BANK)],
        ("power 25 kVA", "An open delta", "Figure by ohms (R+X)"),
    ),
    "corner": (
        [transformer(winding="corner_grounded", rating_ka=65, single_pole_ka=8.66)],
        ("One pole 8.66 kA 65 kA OVER", "single-pole rating", "One-pole rating: 8.66 kA"),
    ),
    "loop tester": (
        [("U", None, "source", {"volts": 230, "phase": 1, "winding": "two_wire", "ze_ohm": 0.1})],
        ("Ze 0.1 ohm U 2,300 A", "A two-wire circuit", "Ze: 0.1 ohm"),
    ),
    "buck-boost": (
        [utility(volts=208), ("B", "U", "autotransformer", {"volts": 236})],
        ("Buck-boost B", "A buck-boost", "B: buck-boost from U"),
    ),
    "reactor": (
        [utility(), ("X", "U", "impedance", {"x_ohm": 0.02, "motor_hp": 50})],
        ("X 0.02 ohm", "air-core", "X: 0.02 ohm; Motor hp: 50 hp"),
    ),
    "reactor in mH": (
        [utility(), ("X", "U", "impedance", {"x_mh": 0.1, "hz": 50, "inverter_kw": 60})],
        ("0.1 mH at 50 Hz", "air-core", "Inductance: 0.1 mH; Frequency: 50 Hz; Inverter kW: 60 kW"),
    ),
    "supply in ohms": (
        [utility(amps=None, r_ohm=0.002, x_ohm=0.006, rating_ka=65, rating_volts="480Y/277")],
        (
            "R 0.002 ohm X 0.006 ohm",
            "bolted fault",
            "R: 0.002 ohm; X: 0.006 ohm; Rating: 65 kA; Rating's volts: 480Y/277 V",
        ),
    ),
    "utility's figure beside a nameplate": (
        [transformer(amps=40000)],
        ("1,500 kVA 5.75% Z utility 40,000 A", "bolted fault", "Fault amps: 40,000 A; kVA: 1,500 kVA"),
    ),
    "infinite": (
        [utility(volts=12470, amps="infinite"), ("T", "U", *transformer()[2:])],
        ("U Infinite", "infinite", "Fault amps: infinite"),
    ),
    "busway": (
        [transformer(), ("B", "T", "busway", {"size": "800", "metal": "cu", "busway": "feeder", "length_ft": 9})],
        ("800 A Cu 9 ft, feeder", "bolted fault", "Size: 800 A;"),
    ),
}


@pytest.mark.parametrize(("points", "expected"), SYSTEMS.values(), ids=SYSTEMS)
def test_each_system_is_in_the_diagram_the_assumptions_and_the_inputs(report, points, expected):
    found = sections(report(job_of(*points), "--studies"))
    for section, text in zip(("diagram", "assumptions", "working"), expected):
        assert text in found[section]


def test_every_kind_but_wire_has_a_symbol():
    assert set(KINDS) - set(symbols.TITLES) == {"wire"}


def test_the_ground_return_is_described_as_the_core_takes_it():
    job = job_of(transformer(), wire())
    least, most = (f"{z0.real:g} R + j{z0.imag:g} X" for z0 in run_z0s(job.points[1], 1 + 1j))
    assert f"from {least} to {most}" in " ".join(general_assumptions(job))


def test_wrapping_keeps_a_number_with_its_unit_and_loses_nothing():
    width = style.width_pt("over by 6,121 ", style.REGULAR, 8)
    assert style.wrapped("over by 6,121 A here", style.REGULAR, 8, width, 9) == ["over by", "6,121 A here"]
    lines = style.wrapped("W" * 40, style.REGULAR, 8, width, 9)
    assert "".join(lines) == "W" * 40 and all(style.width_pt(line, style.REGULAR, 8) <= width for line in lines)


def test_the_studies(report):
    times = {"clearing_ms": 50, "clearing_reduced_ms": 60, "clearing_low_ms": 70, "clearing_low_reduced_ms": 400}
    text = text_of(report(job_of(transformer(), wire(drop_pct=1, design_amps=50, **times)), "--studies"))
    for expected in (
        "Governed by: lowest, reduced",
        "tends to read low",
        "Line to line 19,582 A",
        "Asymmetry and duty",
    ):
        assert expected in text
    assert "PPE" not in text


@pytest.mark.parametrize(("paper", "size"), [("letter", (612, 792)), ("A4", (595, 842))])
def test_paper(report, paper, size):
    box = report(job_of(transformer()), "--paper", paper)[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_the_job_supplies_its_own_details(report):
    job = job_of(transformer())
    job.info = {"project": "Depot", "label_date": "2025-01-02", "site_address": "Dock 4", "license_number": "EC-1"}
    summary = sections(report(job))["summary"]
    for expected in ("Project: Depot", "Site address: Dock 4", "EC-1", "Date of calculation: 2025-01-02 (printed "):
        assert expected in summary


def test_names_stay_text(report):
    names = ("Café Łódź", "<b>R&D</b>", "<img src='x'/>", "Щит Ω", "W" * 80)
    text = text_of(report(job_of(transformer(notes="<para " * 99), *map(wire, (*names, "厨"))), "--project", "<i>A&B"))
    assert all(text.count(name) >= 4 for name in names[:4])
    assert "[U+53A8]" in text and "<i>A&B" in text


@pytest.mark.parametrize("huge", ["word " * 100_000, "W" * 500_000], ids=["words", "unbroken"])
def test_huge_text_in_a_stored_job_is_shortened(report, huge):
    job = job_of(transformer(notes=huge, caution=huge))
    job.info = {"project": huge, "preparer": huge, "site_address": huge, "license_number": huge}
    pages = report(job)
    assert len(pages) < 10 and f"({len(huge) - 1000:,} more characters in the job)" in text_of(pages)


def forked(depth):
    points = [transformer()]
    for level in range(depth):
        points += [wire(f"{side}{level}", f"L{level - 1}" if level else "T", length_ft=1) for side in "LR"]
    return job_of(*points)


def long_names():
    job = standby(9000)
    for number in range(8):
        name, parent, kind, values = wire(f"{number} {'Wide name ' * 7}W", "EM", motor_amps=40, inverter_amps=10)
        job.add(name, parent, kind, rating_ka=5, **values)
        job.add(f"{number}{'W' * 79}", name, "transfer", also_from="GEN")
    return job


def _is_in_a_cell(piece):
    return piece.size in (7.5, 8.5) or (piece.size == 9 and re.fullmatch(r"[\d,]+ A", piece.text))


@pytest.mark.parametrize(
    ("job", "paper"),
    [(building(100), "letter"), (chain(50), "a4"), (forked(14), "letter"), (long_names(), "a4")],
    ids=["building", "chain", "forked", "long names"],
)
def test_a_large_job_has_every_point_and_label_and_a_clean_diagram(report, job, paper):
    pages = report(job, "--paper", paper)
    texts = [text_of([page]) for page in pages]
    assert " ".join(texts).count("AVAILABLE FAULT CURRENT") == len(job.points)
    assert " ".join(texts).count("Highest fault:") == len(job.points)
    drawn = [pieces_of(page) for page, text in zip(pages, texts) if re.search(r"Diagram, part \d", text)]
    assert sum(piece.size == 9 and piece.text.endswith(" A") for page in drawn for piece in page) == len(job.points)
    for pieces in drawn:
        in_diagram = [piece for piece in pieces if piece.text.isascii() and _is_in_a_cell(piece)]
        assert all(45 < piece.y < 800 and 45 < piece.x < 560 for piece in in_diagram)
        for left, right in combinations(sorted(in_diagram, key=lambda piece: piece.x), 2):
            if abs(left.y - right.y) < 7 and left.text and right.text:
                assert left.x + style.width_pt(left.text, style.REGULAR, left.size) <= right.x, (left, right)


@pytest.mark.parametrize("make", [report_bytes, label_bytes])
def test_progress_rises_to_its_total(make):
    steps = []
    make(Findings(building(12)), Details("Depot", "", "2026-01-01"), progress=lambda *step: steps.append(step))
    assert steps == sorted(steps) and len(set(steps)) >= 12 and steps[-1][0] == steps[-1][1] == steps[0][1]


@pytest.mark.parametrize("is_terminal", [True, False])
def test_progress_shows_only_on_a_terminal(capsys, monkeypatch, is_terminal):
    monkeypatch.setattr(progress, "_QUIET_S", 0)
    monkeypatch.setattr(sys.stderr, "isatty", lambda: is_terminal)
    with progress.terminal_progress("Report") as show:
        show(1, 2)
    shown = capsys.readouterr()
    assert not shown.out and ("Report" in shown.err if is_terminal else not shown.err)
