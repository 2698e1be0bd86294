"""flash, push and pull, and the build guide's mpremote steps, over an emulated board's USB: `make test-pico`."""

import pytest
from emulated import ON_BOTH, needs, play, shows
from support import EXAMPLES, ROOT, TESTS, example, example_keys

from faultcalc.firmware.storage.store import BOARD_FOLDER
from faultcalc.tools import job_files
from faultcalc.tools.dev.emulator.disk import built_files, files_on, installed, with_files
from faultcalc.tools.dev.emulator.images import PICO, PICO_2
from faultcalc.tools.dev.emulator.pico import Pico
from faultcalc.tools.dev.emulator.picocalc import PicoCalc
from faultcalc.tools.dev.emulator.twins import Twins, simulator_with
from faultcalc.tools.dev.emulator.usb import Usb

pytestmark = [pytest.mark.pico, needs(PICO)]
JOB = f"{BOARD_FOLDER}/SAMPLE.fcj"


def earlier_release():
    """Its files by name, with the job that it saved."""
    names = (TESTS / "data" / "releases" / "833a12c.txt").read_text().split()
    return dict.fromkeys(names, b"") | {JOB: (TESTS / "data" / "format_1" / "SAMPLE.fcj").read_bytes()}


def code_on(board):
    return {path: data for path, data in files_on(board).items() if not path.startswith(BOARD_FOLDER)}


def test_flash_key_in_interrupt_flash_again_pull_and_push(tmp_path):
    pico = Pico(PICO.blank_flash())
    usb, twins = Usb(pico), Twins(pico, simulator_with(tmp_path / "sim"))
    done = usb.faultcalc("flash")
    assert done.returncode == 0, done.stdout
    play(twins, example_keys("system_a"))
    job = files_on(pico)[f"{BOARD_FOLDER}/JOB 1.fcj"]

    # So that the next flash has something to copy when its cable is pulled.
    pico = Pico(with_files(pico.switch_off(), {"/lib/faultcalc/cardputer.mpy": b"old", "/lib/faultcalc/x.py": b""}))
    usb, twins = Usb(pico), Twins(pico, twins.calculator)
    twins.wait_to_agree()
    assert usb.faultcalc("flash", unplug_when=lambda: b"cardputer.mpy','wb'" in usb.sent).returncode == 1
    assert "/main.py" not in files_on(pico) and shows(pico, "Stopped", 0)

    pico = Pico(pico.switch_off())
    usb, twins = Usb(pico), Twins(pico, twins.calculator)
    assert usb.faultcalc("flash").returncode == 0
    play(twins, "CD")
    assert files_on(pico)[f"{BOARD_FOLDER}/JOB 1.fcj"] == job and code_on(pico) == built_files()

    assert usb.faultcalc("push", str(EXAMPLES / "retail_building.csv")).returncode == 0
    assert usb.faultcalc("pull", "-o", str(tmp_path)).returncode == 0
    assert job_files.is_same_job(job_files.read(tmp_path / "retail_building.csv")[0], example("retail_building"))
    assert job_files.is_same_job(job_files.read(tmp_path / "JOB 1.csv")[0], twins.calculator.app.workspace.job)
    twins.wait_to_agree()


@ON_BOTH
def test_flash_senses_a_picocalc_that_is_switched_off_and_warns_of_its_cells(model, tmp_path):
    picocalc = PicoCalc(with_files(installed(model), {"/lib/faultcalc/picocalc.font": b"old"}))
    picocalc.keyboard.is_plugged_in = False
    done = Usb(picocalc).faultcalc("flash")
    assert done.returncode == 0 and done.stdout.startswith("FIRE RISK") and "using the picocalc profile" in done.stdout
    twins = Twins(PicoCalc(picocalc.switch_off()), simulator_with(tmp_path, build="picocalc"))
    twins.wait_to_agree()
    assert picocalc.faults() + twins.board.faults() == []


@needs(PICO_2)
def test_a_wired_pico_2_whose_rows_float_high_is_not_taken_for_a_picocalc():
    """By its erratum E9, a pin that a key has let go of can stay high against its pull-down."""
    pico = Pico(installed(PICO_2))
    usb = Usb(pico)
    usb.stop_program()
    usb.execute("from machine import Pin\nfor n in (6, 7): Pin(n, Pin.IN, Pin.PULL_UP), Pin(n, Pin.IN)")
    assert "using the pico2 profile" in usb.faultcalc("flash").stdout


def test_the_build_guide_s_mpremote_steps_update_an_earlier_release(tmp_path, faultcalc):
    steps = (
        (ROOT / "docs" / "build-guide.md").read_text("utf-8").split("```sh\nfaultcalc build out\n")[1].split("```")[0]
    )
    assert faultcalc("build", tmp_path / "out").returncode == 0
    pico = Pico(with_files(PICO.blank_flash(), earlier_release()))
    usb, printed = Usb(pico), ""
    for step in steps.splitlines():
        done = usb.mpremote(step, cwd=tmp_path)
        assert done.returncode == 0, done.stdout
        printed += done.stdout
    assert "OK" in printed.split() and shows(pico, "New job")
    assert code_on(pico) == built_files() and files_on(pico)[JOB] == earlier_release()[JOB]
