"""The wired build on an emulated Pico and Pico 2, with a stock MicroPython image: `make test-pico`."""

import json
import random
from pathlib import Path

import pytest
from emulated import ON_BOTH, needs, play, repl_with, shows
from on_micropython import survey
from random_jobs import assert_surveys_agree, survey_job
from support import ON_MICROPYTHON, TESTS, example, example_keys

from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.on_pico import probed
from faultcalc.tools.dev.bench.tour import tour
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.dev.emulator.disk import built_files, files_on, installed, with_files
from faultcalc.tools.dev.emulator.images import PICO
from faultcalc.tools.dev.emulator.panel import Panel
from faultcalc.tools.dev.emulator.pico import Pico
from faultcalc.tools.dev.emulator.twins import BUILDS, Twins, as_pressed, simulator_with
from faultcalc.tools.dev.emulator.usb import Usb
from faultcalc.tools.device.build import _compiled

pytestmark = [pytest.mark.pico, needs(PICO)]
SITE = "/faultcalc-data/SITE.fcj"


@pytest.fixture
def model():
    return PICO


@pytest.fixture
def at_mdp(model, tmp_path):
    """A running calculator that shows an answer. Afterwards its job must be as it was."""
    twins = Twins.powered_on(model, tmp_path, example("retail_building"), "2#")
    yield twins
    assert files_on(twins.board)[SITE] == (tmp_path / "SITE.fcj").read_bytes()


@ON_BOTH
def test_the_code_that_the_emulator_translates_does_what_its_library_does(model, tmp_path):
    calculator = simulator_with(tmp_path, example("retail_building"), "2#")
    play(Twins(Pico(installed(model, tmp_path), is_checked=True), calculator), "B")


@pytest.mark.parametrize("name", ["open_delta_shop", "standby_generator", "series_and_rooftop"])
def test_the_rarer_systems_give_the_simulator_s_frames(name, tmp_path):
    twins = Twins.powered_on(PICO, tmp_path)
    play(twins, example_keys(name))
    assert len(twins.calculator.app.workspace.job.points) == len(example(name).points)


@ON_BOTH
def test_quick_a_job_is_keyed_in_and_survives_a_restart(model, tmp_path):
    twins = Twins.powered_on(model, tmp_path)
    play(twins, "11#1500#3*5#0#1500##25#6#")
    twins.restart()
    twins.wait_to_agree()
    shown = next(line for line in twins.board.panel.text().splitlines() if line.startswith("Handbook"))
    amps = int(shown.split()[1].replace(",", "").replace("O", "0"))
    assert amps == pytest.approx(49803, rel=0.0015)  # the handbook's System A at X1


def test_quick_a_generator_shows_its_ground_fault_and_is_not_ok(tmp_path):
    job = job_files.read(TESTS / "data" / "verdicts" / "generator.csv")[0]
    twins = Twins.powered_on(PICO, tmp_path, job, "#")
    twins.wait_to_agree()
    view = twins.calculator.app.view()
    assert (view.figure, view.severity) == ("25,059", "CHECK")  # by OpenDSS, 25,059 A


@ON_BOTH
@pytest.mark.parametrize("seeds", [pytest.param(range(1000, 1020), id="quick"), range(100)])
def test_every_method_on_32_bit_floats(model, seeds, unlinked):
    """Unlinked, since a program can reach the studies only so."""
    jobs = [survey_job(seed) for seed in seeds]
    lines = "\n".join(map(json.dumps, jobs)).encode()
    paths = [path for path in unlinked.rglob("*.*") if not {"firmware", "board"} & set(path.parts[-4:])]
    code = {path.relative_to(unlinked).as_posix(): path.read_bytes() for path in paths}
    usb = repl_with(
        model.blank_flash(), code | {"/survey.py": (ON_MICROPYTHON / "survey.py").read_bytes(), "/jobs": lines}
    )
    program = "import json, survey\nfor line in open('jobs'): print(json.dumps(survey.survey(json.loads(line))))"
    theirs = [json.loads(line) for line in usb.execute(program, 300_000).splitlines()]
    assert_surveys_agree(theirs, survey.main(jobs), 1e-4, 1e-3)


def test_a_full_job_survives_every_screen_with_no_pause_between_keys(tmp_path):
    twins = Twins.powered_on(PICO, tmp_path, building(100))
    twins.wait_to_agree()
    waiting = ""
    for key in tour(twins.calculator):
        twins.calculator.press(key)
        waiting += key
        if len(waiting) == 12:
            twins.board.type(waiting)
            twins.wait_until_idle()
            twins.wait_to_agree()
            waiting = ""


def test_random_keys_on_a_full_job_never_run_out_of_memory(tmp_path):
    twins, usb = probed(PICO, tmp_path, building(100), "pico")
    twins.wait_to_agree()
    for seed in range(20):
        twins.board.type(random.Random(seed).choices(KEYS + "#####B", k=12))
        twins.wait_until_idle()
    problems = [line for line in usb.received.decode().splitlines() if not line.startswith("free")]
    assert b"free" in usb.received and [line for line in problems if "InputError" not in line] == []


def test_a_display_that_is_missing_and_then_unplugged(at_mdp):
    pico = at_mdp.board
    for _ in range(2):
        pico.panel.is_plugged_in, blinks = False, pico.led_changes
        pico.run(3500)
        pico.type("04#")  # would delete most of the job, were anyone able to see
        assert pico.led_changes > blinks + 3
        pico.panel.is_plugged_in = True
        pico.panel.power_on()
        at_mdp.wait_to_agree()


def test_a_stuck_key(at_mdp):
    at_mdp.wait_to_agree()
    at_mdp.board.set_contact("*", True)
    assert shows(at_mdp.board, "Key * is held down", 5000)
    at_mdp.board.type("DD", period_ms=300)  # out of the notice, and of the form that the key first opened
    play(at_mdp, "#D")


def test_an_unexpected_exception(at_mdp):
    broken = with_files(
        at_mdp.board.flash_contents(), {path: b"garbage" for path in built_files() if "working" in path}
    )
    at_mdp.board = pico = Pico(broken)
    at_mdp.wait_to_agree()
    pico.type("B")
    assert shows(pico, "Your job is intact")
    pico.run(100)  # for the rest of that frame
    assert "motors" not in pico.panel.text()
    pico.type("#2#2#", period_ms=300)
    at_mdp.wait_to_agree()


@ON_BOTH
@pytest.mark.parametrize("build", BUILDS)
def test_after_running_out_of_memory_a_restart_leaves_the_job_whole_and_the_keys_working(model, build, tmp_path):
    greedy = {
        path: _compiled(Path("greedy"), "bytearray(1 << 24)") for path in built_files() if path.endswith("_help.mpy")
    }
    calculator = simulator_with(tmp_path, example("retail_building"), "2#", build)
    twins = Twins(BUILDS[build](with_files(installed(model, tmp_path), greedy)), calculator)
    usb = Usb(twins.board)
    play(twins, "")
    for key in as_pressed("C#", calculator):
        twins.board.tap(key, hold_ms=200)
        twins.board.run(1000)
    assert b"soft reboot" in usb.received
    twins.board.run(1500)
    assert b"SITE" in files_on(twins.board)["/faultcalc-data/place"]
    calculator.press("DD")  # the error left the first menu under its message
    play(twins, as_pressed("21", calculator))


@ON_BOTH
def test_on_battery_it_sleeps_blanks_wakes_and_warns(at_mdp):
    pico = at_mdp.board
    pico.set_supply(usb=False, volts=4.0)
    play(at_mdp, "#D")
    assert pico.run_until(lambda: not pico.panel.is_lit, 125_000, step_ms=1000)
    assert pico.light_sleeps > 1000
    pico.type("#")
    at_mdp.wait_to_agree()
    pico.set_supply(usb=False, volts=2.9)
    assert shows(pico, "Battery low")


def test_a_safe_start_puts_a_wrong_display_and_a_reversed_ribbon_right():
    pico = Pico(installed(PICO), Panel("sh1106", 0x3D), reversed_ribbon=True)
    pico.set_contact("#", True)
    pico.run(1500)
    pico.set_contact("#", False)
    assert shows(pico, "DISPLAY: SH11", 15_000)
    pico.type("5123A456B789C*0#D", period_ms=300)
    pico = Pico(pico.flash_contents(), Panel("sh1106", 0x3D), reversed_ribbon=True)
    assert shows(pico, "New job")
    pico.type("6", period_ms=300)
    assert shows(pico, "Tables OK Calculation OK")
