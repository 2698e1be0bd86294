"""The color renderer, through the simulator."""

import itertools
import random

import pytest
from PIL import ImageChops, ImageStat
from support import example, example_keys, job_of, transformer, wire

from faultcalc.firmware.displays.color.font import fonts_of
from faultcalc.firmware.displays.color.frame import AMBER, BLACK, GREEN, RED, WHITE, Frame
from faultcalc.firmware.displays.color.renderer import ColorRenderer
from faultcalc.firmware.shell.keys import ERASE_KEY, HELP_KEY, KEYS, typed
from faultcalc.firmware.shell.view import ANSWER, LIST, PAGE, PROSE, Row, reading
from faultcalc.tools.dev import pack_color_fonts
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.dev.retyping import example_on_a_keyboard, retyped
from faultcalc.tools.job_files import is_same_job
from faultcalc.tools.sim import displays
from faultcalc.tools.sim.calculator import Calculator

BOTH = pytest.mark.parametrize("board", ["picocalc", "cardputer"])


def overlap(one, other):
    return all(one[at] < other[at] + other[at + 2] and other[at] < one[at] + one[at + 2] for at in (0, 1))


def assert_sound(calculator):
    """The rules that let a display repaint only what changed."""
    frame, shown = calculator.renderer.frame, calculator.boxed_text()
    assert calculator.app.last_error is None, shown
    boxes = [(x, y, width, font.height) for x, y, width, font, *_ in frame.texts]
    for shapes in (frame.panels, boxes):
        assert not any(overlap(*pair) for pair in itertools.combinations(shapes, 2)), shown
    for box, (*_, font, text, _, _, under) in zip(boxes, frame.texts):
        assert font.has_all(text), shown
        assert [panel for panel in frame.panels if overlap(panel, box)] == [under] * (under != frame.page), shown
        assert all(under[at] <= box[at] and box[at] + box[at + 2] <= under[at] + under[at + 2] for at in (0, 1)), shown


def drawn(board, view):
    renderer = ColorRenderer(board)
    renderer.draw(view)
    return renderer


def words_of(renderer):
    return " ".join(" ".join(displays.lines_of(renderer.frame)).split())


def at_point(tmp_path, board, name):
    calculator = Calculator(tmp_path, board)
    calculator.load("SHOP", example("retail_building"))
    calculator.app.tap([row.label for row in calculator.app.view().rows()].index(name))
    calculator.app.draw()
    return calculator


@BOTH
def test_every_screen_is_laid_out_soundly(board, user, tmp_path):
    calculator = Calculator(tmp_path / board, board)
    for one in (calculator, user):
        one.load("SITE", building(100))
    for key in retyped(tour(user), user):
        calculator.press_key(key)
        assert_sound(calculator)


@BOTH
def test_random_keys_and_long_names(board, tmp_path):
    calculator = Calculator(tmp_path, board)
    calculator.load("Wéwéwéwéwé WWWWWWWWWWWWWWWWWWWWWWWWWWWW", building(12))
    keys = [*KEYS, *"######", ERASE_KEY, HELP_KEY, *map(typed, "W./ ?")]
    for key in random.Random(board).choices(keys, k=1500):
        calculator.press_key(key)
        assert_sound(calculator)


@BOTH
def test_a_keyboard_makes_the_same_job_as_the_keypad(board, user, tmp_path):
    calculator = Calculator(tmp_path / board, board)
    calculator.press(example_on_a_keyboard("retail_building"))
    user.press(example_keys("retail_building"))
    assert is_same_job(calculator.app.workspace.job, user.job)


@BOTH
@pytest.mark.parametrize(("verdict", "color"), [("OK", GREEN), ("CHECK", AMBER), ("OVER", RED)])
def test_a_verdict_is_a_word_and_a_color(board, verdict, color):
    answer = reading(ANSWER, "MDP", [], figure="9,000", severity=verdict, banner=verdict + " 10 kA")
    diagram = reading(LIST, "JOB", [Row("MDP", "9,000 A", kind="wire", severity=verdict)])
    diagram.count, diagram.is_diagram = 1, True
    for view in (answer, diagram):
        assert [text[6] for text in drawn(board, view).frame.texts if verdict in text[4]] == [color]


@BOTH
def test_the_diagram_says_series(board, tmp_path):
    calculator = Calculator(tmp_path, board)
    calculator.load("SITE", job_of(transformer(rating_ka=65), wire(rating_ka=10, series_ka=22, series_with="T")))
    assert_sound(calculator)
    assert "23,798 A OVER series" in words_of(calculator.renderer)


def test_a_picocalc_pages_through_all_of_the_working(tmp_path):
    calculator, shown = at_point(tmp_path, "picocalc", "LPC"), ""
    for _ in range(4):
        calculator.press("B")
        shown += words_of(calculator.renderer)
    assert "↓" not in words_of(calculator.renderer)
    assert all(row.value in shown and row.label[:12] in shown for row in calculator.app.view().rows())


@BOTH
@pytest.mark.parametrize("count", [1, 2, 6, 20])
def test_every_caution_is_on_the_answer_or_it_says_that_there_are_more(board, count):
    cautions = [Row("Long. " * 30, brief=f"Limit {at}.", style=PROSE, severity="CHECK") for at in range(count)]
    view = reading(ANSWER, "MDP", [Row("Highest", "9,900 A"), *cautions], figure="9,000", severity="OK", banner="OK")
    view.cautions = count
    renderer = drawn(board, view)
    shown = words_of(renderer)
    seen = shown.count("Long.") // 30 + shown.count("Limit")
    assert "9,900 A" in shown and seen >= min(count, 2)
    assert (f"↑ {count - seen} more caution" in shown) == (seen < count)


@BOTH
def test_the_diagram_shows_a_second_feed(board, tmp_path):
    calculator = Calculator(tmp_path, board)
    calculator.load("SITE", example("standby_generator"))
    row = next(row for row in calculator.app.view().rows() if row.also_from)
    calculator.press("B" * [row.label for row in calculator.app.view().rows()].index(row.label))
    assert any(f"{row.label} +{row.also_from}" in line for line in calculator.lines())


@BOTH
def test_paging_through_a_long_text_shows_every_word_with_its_unit(board):
    view = reading(PAGE, "Long", [" ".join(f"at {amps} kA" for amps in range(100, 400))])
    renderer, seen = drawn(board, view), ""
    for _ in range(40):
        seen += "\n".join(displays.lines_of(renderer.frame)) + "\n"
        renderer.scroll(view, 1)
        renderer.draw(view)
    assert all(f"{amps} kA" in seen for amps in range(100, 400)) and "↓" not in words_of(renderer)


@BOTH
@pytest.mark.parametrize("figure", ["1,234,567,890,123", "infinite"])
def test_a_figure_that_the_large_digits_cannot_show_is_still_whole(board, figure):
    assert figure in words_of(drawn(board, reading(ANSWER, "T", [], figure=figure, unit="A")))


@BOTH
def test_a_banner_that_does_not_fit_loses_its_margin_whole(board):
    view = reading(ANSWER, "T", [], figure="9", severity="OK", banner="OK 200 kA series, 123,456,789,012 A spare")
    assert "OK 200 kA series" in displays.lines_of(drawn(board, view).frame)


def test_text_that_does_not_fit_is_an_error():
    with pytest.raises(ValueError, match="no room"):
        Frame(240, 135).text(200, 0, fonts_of("cardputer")[1], "49,803", BLACK)


@BOTH
def test_the_packed_fonts_are_their_outlines(board):
    """Within the rounding to four levels, and what another release of FreeType may change."""
    for face, font in zip(pack_color_fonts.FACES[board], fonts_of(board), strict=True):
        for character, cell in pack_color_fonts.cells_of(face).items():
            frame = Frame(cell.width + 1, cell.height)
            frame.text(0, 0, font, character, BLACK, paper=WHITE)
            packed = ImageChops.invert(displays.picture_of(frame).convert("L")).crop((0, 0, *cell.size))
            assert ImageStat.Stat(ImageChops.difference(packed, cell)).mean[0] < 30, "run make tables"
