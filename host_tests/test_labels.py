"""`faultcalc labels`, and what a label says wherever it is printed."""

import datetime
from functools import partial

import pytest
from pdfs import corners_of, pieces_of, text_of, written
from support import example, job_of, transformer, wire

from faultcalc.tools import job_files
from faultcalc.tools.report.stock import STOCKS

TITLE = "AVAILABLE FAULT CURRENT"
INCH, MM = 72, 72 / 25.4
TODAY = datetime.date.today().isoformat()
# At these terminals three-phase is 1500 kVA / (sqrt3 x 480 V x 5.75%) = 31,378 A, and with Z0 = 0.85 Z1 a ground
# fault is 3 / 2.85 of that.
HANDBOOK, HIGHEST = "31,378 A", "33,029 A"


@pytest.fixture
def labels(faultcalc, tmp_path):
    return partial(written, faultcalc, tmp_path, "labels")


@pytest.fixture(params=["labels", "report"])
def label_page(request, faultcalc, tmp_path):
    return lambda job, *options: written(faultcalc, tmp_path, request.param, job, *options)[-1]


@pytest.fixture
def refusal(faultcalc, tmp_path):
    def refusal(*options, job=None):
        job_files.write(job or example("retail_building"), tmp_path / "site.fcj", force=True)
        done = faultcalc("labels", tmp_path / "site.fcj", "-o", tmp_path / "site.pdf", *options)
        assert done.returncode == 2 and not (tmp_path / "site.pdf").exists()
        return done.stderr

    return refusal


def largest(page):
    return max(pieces_of(page), key=lambda piece: piece.size).text


def with_info(job, **info):
    job.info = info
    return job


def test_the_highest_figure_is_large_and_the_handbooks_is_small_print(label_page):
    page = label_page(job_of(transformer(rating_ka=65)), "--preparer", "The contractor", "--license-number", "EC-1")
    assert largest(page) == HIGHEST
    for expected in ("L-G fault", f"Handbook figure: {HANDBOOK}", "SCCR: 65 kA", "By: The contractor", "License EC-1"):
        assert expected in text_of([page])


@pytest.mark.parametrize(
    ("info", "options"), [({"label_figure": "handbook"}, ()), ({}, ("--label-figure", "handbook"))]
)
def test_the_handbooks_figure_can_be_large_but_the_higher_one_is_still_there(label_page, info, options):
    page = label_page(with_info(job_of(transformer()), **info), *options)
    assert largest(page) == HANDBOOK and f"Highest fault: {HIGHEST}, line to ground" in text_of([page])


def test_the_option_overrides_the_jobs_choice_of_figure(labels):
    job = with_info(job_of(transformer()), label_figure="handbook")
    assert largest(labels(job, "--label-figure", "highest")[0]) == HIGHEST


@pytest.mark.parametrize(
    ("gear_type", "section"),
    [
        ("service", "110.24"),
        ("panel", "408.6"),
        ("control_panel", "409.22"),
        ("mcc", "430.99"),
        ("hvac", "440.10"),
        ("elevator", "620.51(D)"),
        ("machine", "670.5"),
        ("transfer", "700.5"),
        (None, "110.9, 110.10"),
    ],
)
def test_a_label_cites_only_its_own_gears_section(labels, gear_type, section):
    (page,) = labels(job_of(("RTU-1", *transformer(gear_type=gear_type)[1:])))
    assert [piece.text for piece in pieces_of(page) if "NEC" in piece.text] == ["NEC " + section]


def test_gear_with_no_rating_gets_a_line_for_its_sccr(labels):
    assert "Equipment SCCR: _____" in text_of(labels(job_of(transformer())))


def test_corner_grounded_gear_gets_a_line_for_one_pole(labels):
    job = job_of(transformer(winding="corner_grounded", rating_ka=65), wire(single_pole_ka=30))
    text = text_of(labels(job))
    assert "SCCR: 65 kA; one pole: ___" in text and "___ kA; one pole: 30 kA" in text


@pytest.mark.parametrize(("rating_ka", "warning"), [(30, "OVER"), (32, "CHECK")])
@pytest.mark.parametrize("figure", ["highest", "handbook"])
def test_a_label_warns_of_gear_that_is_not_ok(label_page, rating_ka, warning, figure):
    page = label_page(job_of(transformer(rating_ka=rating_ka)), "--label-figure", figure)
    assert f"{warning}: resolve this gear's rating" in text_of([page])


def test_a_label_for_ok_gear_has_no_warning(label_page):
    assert "resolve" not in text_of([label_page(job_of(transformer(rating_ka=65)))])


def test_the_command_names_the_gear_that_is_not_ok(faultcalc, tmp_path):
    job_files.write(job_of(transformer(rating_ka=30), wire(rating_ka=65)), tmp_path / "site.fcj", force=True)
    done = faultcalc("labels", tmp_path / "site.fcj", "-o", tmp_path / "site.pdf")
    assert "T is OVER" in done.stderr and len(done.stderr.splitlines()) == 1 and "2 labels" in done.stdout


def test_a_label_says_when_its_figure_may_read_low(label_page):
    assert "may read low" in text_of([label_page(job_of(transformer(volts=240)))])
    assert "may read low" not in text_of([label_page(job_of(transformer()))])


@pytest.mark.parametrize(
    ("info", "options", "date"),
    [
        ({}, (), TODAY),
        ({"label_date": "2025-03-01", "utility_date": "2025-02-01"}, (), "2025-03-01"),
        ({"label_date": "2025-03-01"}, ("--date", "2025-04-01"), "2025-04-01"),
        ({"label_date": "2025-03-01", "utility_date": "2025-03-02"}, (), TODAY),
        ({"label_date": "2025-03-01"}, ("--method", "iec"), TODAY),
    ],
)
def test_a_labels_date_is_never_older_than_its_figures(label_page, info, options, date):
    assert f"Date of calculation: {date}" in text_of([label_page(with_info(job_of(transformer()), **info), *options)])


def test_a_date_before_the_utilitys_figure_is_refused(refusal):
    job = with_info(job_of(transformer()), utility_date="2025-03-02")
    assert "before the date of the utility's figure, 2025-03-02" in refusal("--date", "2025-03-01", job=job)


def test_an_edited_export_does_not_print_its_old_date(faultcalc, tmp_path):
    sheet, pdf = tmp_path / "site.csv", tmp_path / "site.pdf"
    job_files.write(with_info(job_of(transformer()), label_date="2025-03-01"), sheet, force=True)
    assert "dated 2025-03-01" in faultcalc("labels", sheet, "-o", pdf).stdout
    sheet.write_bytes(sheet.read_bytes().replace(b"1500", b"2500"))
    assert f"dated {TODAY}" in faultcalc("labels", sheet, "-o", pdf).stdout


def test_chosen_points_come_in_the_order_given(labels):
    pieces = [piece.text for piece in pieces_of(labels(example("retail_building"), "--points", "lpa", "MDP", "LPA")[0])]
    assert [pieces[at + 1] for at, text in enumerate(pieces) if text == TITLE] == ["LPA", "MDP", "LPA"]


def test_an_infinite_utility_gets_no_label(labels, refusal):
    utility = ("U", None, "source", {"volts": 12470, "phase": 3, "amps": "infinite"})
    job = job_of(utility, ("T", "U", *transformer()[2:]))
    assert "U is infinite" in refusal("--points", "U", job=job)
    assert "No point of this job takes a label" in refusal(job=job_of(utility))
    assert text_of(labels(job)).count(TITLE) == 1


def test_a_part_used_sheet_starts_where_it_is_told(labels):
    first, second = labels(example("retail_building"), "--start", "8")
    titles = [piece for piece in pieces_of(first) if piece.text == TITLE]
    # Avery 5523 has two columns, and rows 2 in apart below a margin of 0.5 in.
    cells = [(int((10.5 * INCH - title.y) // (2 * INCH)), int(title.x // (4.25 * INCH))) for title in titles]
    assert cells == [(3, 1), (4, 0), (4, 1)] and text_of([second]).count(TITLE) == 7


@pytest.mark.parametrize("name", STOCKS)
def test_each_stock_is_centered_on_its_sheet_as_a_real_one_is(name):
    stock = STOCKS[name]
    for first, last, label, page in zip(
        stock.first_pt, stock.corner_pt(stock.per_sheet - 1), stock.label_pt, stock.page_pt
    ):
        assert first == pytest.approx(page - last - label, abs=0.4 * MM)


@pytest.mark.parametrize("name", STOCKS)
def test_all_of_a_label_and_its_warning_is_on_the_label(labels, name):
    stock = STOCKS[name]
    (page,) = labels(job_of(transformer(volts=240, rating_ka=10)), "--stock", name, "--start", stock.per_sheet)
    (left, top), (width, height) = stock.corner_pt(stock.per_sheet - 1), stock.label_pt
    pieces = pieces_of(page)
    assert any(piece.text.startswith("OVER") for piece in pieces)
    for piece in pieces:
        assert left < piece.x < left + width and top < float(page.mediabox.height) - piece.y < top + height
        assert piece.size >= 5


@pytest.mark.parametrize(
    ("size", "page_pt"),
    [("4x2in", (4 * INCH, 2 * INCH)), ("62 x 100 mm", (62 * MM, 100 * MM)), ("57mmx28mm", (57 * MM, 28 * MM))],
)
def test_a_label_printer_gets_one_label_to_a_page(labels, size, page_pt):
    pages = labels(job_of(transformer(rating_ka=10), wire()), "--size", size)
    assert len(pages) == 2 and (pages[0].mediabox.width, pages[0].mediabox.height) == pytest.approx(page_pt)
    assert all(0 < piece.x < page_pt[0] and 0 < piece.y < page_pt[1] for piece in pieces_of(pages[0]))
    assert "OVER" in text_of(pages[:1])


# Left, bottom, right and top margins that the makers' drivers cannot print, in points, with the label upright as fed.
@pytest.mark.parametrize(
    ("size", "lost_pt"),
    [
        ("1.125x3.5in", (4.32, 4.32, 4.32, 16.6)),  # Dymo 30252
        ("2.3125x4in", (4.08, 4.32, 2.88, 16.8)),  # Dymo 30256
        ("4x2.3125in", (16.8, 4.08, 16.8, 4.08)),  # the same, turned either way by the driver
        ("62x100mm", (4.32, 8.4, 4.32, 8.4)),  # Brother
        ("62x29mm", (4.32, 8.4, 4.32, 8.4)),
    ],
)
def test_nothing_is_drawn_where_a_label_printer_cannot_print(labels, size, lost_pt):
    (page,) = labels(job_of(transformer(rating_ka=10)), "--size", size)
    (left, bottom, right, top), box = lost_pt, page.mediabox
    corners = corners_of(page)
    assert len(corners) >= 4
    assert all(left < x < float(box.width) - right and bottom < y < float(box.height) - top for x, y in corners)


def test_avery_l7163_has_its_second_column_288_pt_after_a_margin_of_13_pt():
    assert STOCKS["avery-l7163"].corner_pt(1)[0] == pytest.approx(13.2 + 288)


def test_labels_are_black_and_white(labels):
    operations = labels(example("retail_building"))[0].get_contents().operations
    assert {tuple(color) for color, operator in operations if operator in (b"rg", b"RG")} == {(0, 0, 0), (1, 1, 1)}


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (("--points", "MPD"), "no point named MPD. Did you mean MDP"),
        (("--start", "11"), "from 1 to 10, not 11"),
        (("--start", "0"), "from 1 to 10, not 0"),
        (("--size", "4x2in", "--start", "2"), "one label to a page"),
        (("--size", "4x2"), "with their unit"),
        (("--size", "4x2mm"), "too small to read"),
        (("--size", "100x50in"), "Check the unit"),
        (("--stock", "9999"), "avery-5523"),
    ],
)
def test_bad_options_are_refused_with_the_fix(refusal, options, message):
    assert message in refusal(*options)
