"""The retail building, keyed in, shows one figure for each point wherever it is shown."""

import pytest
from pdfs import text_of, written
from support import example_keys

from faultcalc.core import Job, solve
from faultcalc.tools.dev.retyping import example_on_a_keyboard
from faultcalc.tools.sim.calculator import Calculator


def shown(calculator):
    return " ".join(" ".join(calculator.lines()).split())


@pytest.mark.parametrize("label_figure", ["highest", "handbook"])
@pytest.mark.parametrize("board", ["pico", "picocalc", "cardputer"])
def test_the_diagram_the_answer_and_the_label_agree(tmp_path, board, label_figure):
    calculator = Calculator(tmp_path, board)
    calculator.press(example_keys("retail_building") if board == "pico" else example_on_a_keyboard("retail_building"))
    job = calculator.app.workspace.job
    calculator.load("SHOP", Job(job.points, job.info | {"label_figure": label_figure, "job_motors": "entered"}))
    calculator.app.today = "2026-12-20"
    results = solve(calculator.app.workspace.job)
    assert len(results) == 10
    for index, result in enumerate(results.values()):
        large, beside = round(result.worst_amps), round(result.highest_amps)
        if label_figure == "handbook":
            large, beside = beside, large
        calculator.app.tap(index)
        for keys in ("", "81"):  # the answer, then the label with today's date
            calculator.app.draw()
            calculator.press(keys)
            view = calculator.app.view()
            assert (view.title, view.figure) == (result.name, f"{large:,}")
            assert f"{large:,} A" in shown(calculator) and f"{beside:,} A" in shown(calculator)
            assert label_figure in shown(calculator).lower()
            if "spare" in view.banner:
                assert f"{1000 * result.point.number('rating_ka') - large:,} A spare" in view.banner
        calculator.press("DD")
        assert any(result.name[:2] in line and str(large) in line.replace(",", "") for line in calculator.lines())


@pytest.mark.parametrize("label_figure", ["highest", "handbook"])
def test_the_report_s_diagram_and_labels_have_the_calculator_s_figures(user, faultcalc, tmp_path, label_figure):
    user.press(example_keys("retail_building"))
    user.load("SHOP", Job(user.job.points, user.job.info | {"label_figure": label_figure}))
    report = text_of(written(faultcalc, tmp_path, "report", user.job))
    drawn, labels = report.split("Results, in amperes")[0], report.split("Equipment labels")[1]
    for row in user.app.view().rows():
        assert f"{row.label} {row.value}" in drawn and f"{row.label} {row.value}" in labels


@pytest.mark.parametrize("board", ["picocalc", "cardputer"])
def test_a_larger_diagram_shows_what_the_point_at_the_cursor_was_worked_from(tmp_path, board):
    calculator = Calculator(tmp_path, board)
    calculator.press(example_on_a_keyboard("retail_building"))
    calculator.app.tap(1)
    calculator.press("D")
    assert "2 x 500 Cu, steel, 20 ft" in shown(calculator)
