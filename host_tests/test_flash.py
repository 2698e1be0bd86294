"""flash, push and pull through the real mpremote, against a stand-in board."""

import socket
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from mock_board import MockBoard
from support import EXAMPLES, TESTS, example, job_of, transformer

from faultcalc.core.job import MOST_SECOND_FEEDS
from faultcalc.tools import job_files
from faultcalc.tools.dev.bench.workloads import building
from faultcalc.tools.device import build, flash, remote

DATA = "/faultcalc-data"
S3 = "Generic ESP32S3 module with ESP32S3"
# R301 to R304 of its schematic pull up GP6, 7, 20 and 22. With the case off, the RAM may hold 20 low, and a card 22.
IN_PICOCALC = {"pulled_up": [6, 7]}


@pytest.fixture
def board():
    with MockBoard() as board:
        board.execute(f"import os\nos.mkdir('{DATA}')")
        yield board


def files_under(board, folder):
    found = {}
    for name, kind, *_ in board.value_of(f"list(os.ilistdir({folder!r}))"):
        path = f"{folder}/{name}"
        found |= files_under(board, path) or {path: "empty"} if kind == 0x4000 else {path: board.read(path)}
    return found


@pytest.mark.parametrize("release", ["6ecb65b", "833a12c"])
def test_an_update_leaves_no_stale_file_and_keeps_all_that_was_saved(faultcalc, board, compiled, release):
    """The release's files are there by name. Its main.py is known by the line that both releases had."""
    names = (TESTS / "data" / "releases" / f"{release}.txt").read_text().split()
    for folder in sorted({folder.as_posix() for name in names for folder in Path(name).parents[:-1]}):
        board.execute(f"os.mkdir({folder!r})")
    saved = {f"{DATA}/{path.name}": path.read_bytes() for path in (TESTS / "data" / "format_1").iterdir()}
    for path, data in (dict.fromkeys(names, b"from faultcalc.board.start import run") | saved).items():
        board.write(path, data)
    done = faultcalc("flash", "--port", board.port)
    assert done.returncode == 0, done.stderr
    built = {"/" + path.relative_to(compiled).as_posix(): path for path in compiled.rglob("*.*")}
    assert files_under(board, "") == {name: path.read_bytes() for name, path in built.items()} | saved | {
        f"{DATA}/board": b"pico"
    }
    assert board.connections == 1


def test_flash_keeps_another_program_s_files_and_takes_the_display(faultcalc, board, compiled):
    board.execute("os.mkdir('/lib')")
    kept = {f"{DATA}/SHOP.fcj": b"a job", "/lib/other.py": b"x = 1"}
    for path, data in (kept | {"/main.py": b"print('mine')"}).items():
        board.write(path, data)
    done = faultcalc("flash", "--port", board.port, "--display", "sh1106")
    assert done.returncode == 0, done.stderr
    assert "using the pico profile" in done.stdout and "/main.py.old" in done.stdout
    assert board.read("/main.py") == (compiled / "main.py").read_bytes()
    assert board.read("/main.py.old") == b"print('mine')"
    assert {path: board.read(path) for path in kept} == kept
    assert b"sh1106" in board.read(f"{DATA}/settings") and board.restarts == 1


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"answers": False}, "does not answer as MicroPython. Put MicroPython 1.28 on it"),
        ({"version": [1, 25, 0]}, "1.25.0, is too old. Put MicroPython 1.28"),
        ({"name": "circuitpython"}, "runs circuitpython, not MicroPython"),
        ({"_mpy": 7}, "cannot load this release's compiled files"),
        ({"_machine": "PYBv1.1 with STM32F405RG"}, "use --board"),
        ({"_machine": S3}, "For a Cardputer, use --board cardputer"),
        ({"_machine": "Seeed XIAO ESP32C3 with ESP32C3"}, "needs GPIO 0 and 1"),
    ],
)
def test_a_board_that_will_not_do_is_left_untouched(faultcalc, options, message):
    with MockBoard(**options) as board:
        done = faultcalc("flash", "--port", board.port)
        assert done.returncode == 1 and message in done.stderr
        assert board.value_of("os.listdir('/')") == []


@pytest.mark.parametrize(
    ("options", "arguments", "message"),
    [
        (IN_PICOCALC, ["--board", "pico"], "in a PicoCalc, whose buses the pico profile would drive"),
        (IN_PICOCALC, ["--display", "sh1106"], "are for the wired build"),
        ({}, ["--board", "cardputer"], "A Cardputer has an ESP32-S3"),
        ({"_machine": S3}, ["--board", "picocalc"], "A PicoCalc holds a Pico"),
    ],
)
def test_a_choice_that_does_not_fit_the_board_is_refused(faultcalc, options, arguments, message):
    with MockBoard(**options) as board:
        assert message in faultcalc("flash", "--port", board.port, *arguments).stderr
        assert board.value_of("os.listdir('/')") == []


@pytest.mark.parametrize(
    ("options", "wanted", "picked", "used", "stored", "note"),
    [
        (IN_PICOCALC, None, b"pico", "picocalc", "", ""),
        ({"pulled_up": [6, 20]}, None, b"", "pico", "pico", ""),
        ({}, "picocalc", b"", "picocalc", "picocalc", "no PicoCalc was sensed"),
        ({"_machine": S3}, "cardputer", b"", "cardputer", "cardputer", ""),
        ({"_machine": S3}, None, b"cardputer", "cardputer", "cardputer", ""),
        ({"version": [1, 29, 0]}, None, b"", "pico", "pico", "only 1.28 has been tested"),
        ({"_machine": "ESP32C3 module with ESP32C3"}, None, b"", "esp32c3", "esp32c3", "XIAO"),
    ],
)
def test_which_profile_a_board_gets(capsys, options, wanted, picked, used, stored, note):
    with MockBoard(**options) as board:
        board.execute(f"import os\nos.mkdir('{DATA}')")
        board.write(f"{DATA}/board", picked)
        with remote.connected(board.port) as connection:
            profile, stored_name = flash._profile_for(connection, wanted)
    printed = capsys.readouterr().out
    assert (profile.name, stored_name, "Note" in printed) == (used, stored, bool(note)) and note in printed


def test_fonts_and_text_go_on_the_board_as_they_are(compiled):
    for name in ("picocalc.font", "text/help.txt"):
        assert (compiled / "lib" / "faultcalc" / name).read_bytes() == (build.TABLES / name).read_bytes()
    assert not list(compiled.rglob("*.csv"))


def test_a_pc_without_the_compiler_is_told_what_to_do(faultcalc, tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "mpy_cross", None)
    assert "Windows on ARM" in faultcalc("build", tmp_path / "out").stderr


@pytest.mark.parametrize(
    ("vendors", "message"),
    [
        ([], "No board found. Plug it in"),
        ([None], "No board found"),
        ([0x2E8A, 0x303A], "Several boards found: port0, port1"),
    ],
)
def test_no_board_or_several(faultcalc, monkeypatch, vendors, message):
    ports = [SimpleNamespace(device=f"port{at}", vid=vendor) for at, vendor in enumerate(vendors)]
    monkeypatch.setattr(remote.list_ports, "comports", lambda: ports)
    assert message in faultcalc("flash").stderr


def test_a_port_that_does_not_open(faultcalc):
    with socket.socket() as unused:
        unused.bind(("127.0.0.1", 0))
        done = faultcalc("flash", "--port", f"socket://127.0.0.1:{unused.getsockname()[1]}")
    assert done.returncode == 1 and "No board could be opened" in done.stderr


BOARD_COMMANDS = [["flash", "--display", "sh1106"], ["pull"], ["push", EXAMPLES / "system_a.csv"]]
CELLS_OUT_FIRST = "take both 18650 cells out BEFORE you plug in"


@pytest.mark.parametrize("arguments", BOARD_COMMANDS)
def test_whoever_is_about_to_plug_in_is_told_to_take_a_picocalc_s_cells_out(faultcalc, monkeypatch, arguments):
    monkeypatch.setattr(remote.list_ports, "comports", list)
    assert CELLS_OUT_FIRST in faultcalc(*arguments).stderr
    assert CELLS_OUT_FIRST in " ".join(faultcalc(*arguments, "--help").stdout.split())


def test_a_board_that_still_has_its_maker_s_software_may_be_a_picocalc(faultcalc):
    with MockBoard(answers=False) as board:
        assert CELLS_OUT_FIRST in faultcalc("flash", "--port", board.port).stderr


@pytest.mark.parametrize("arguments", BOARD_COMMANDS)
def test_a_picocalc_s_owner_is_warned_first_even_if_the_command_then_fails(faultcalc, arguments):
    with MockBoard(**IN_PICOCALC) as board:
        done = faultcalc(*arguments, "--port", board.port)
    assert done.returncode and done.stderr.startswith("FIRE RISK") and "unplug the micro-USB cable NOW" in done.stderr


@pytest.mark.parametrize(("picked", "is_warned"), [(b"picocalc", True), (b"pico", False)])
def test_a_picocalc_that_is_not_sensed_is_known_by_its_profile(faultcalc, board, tmp_path, picked, is_warned):
    board.write(f"{DATA}/board", picked)
    said = faultcalc("pull", "-o", tmp_path, "--port", board.port).stderr
    assert ("FIRE RISK" in said, "before you put the PicoCalc's cells back" in said) == (is_warned, is_warned)


def test_push_then_pull_loses_nothing_and_overwrites_nothing_unasked(faultcalc, board, tmp_path):
    sheet, pulled = tmp_path / "Café 1.csv", tmp_path / "pulled" / "Café 1.csv"

    def transfer(*arguments):
        return faultcalc(*arguments, "--port", board.port)

    sheet.write_bytes((EXAMPLES / "retail_building.csv").read_bytes())
    assert "pushed" in transfer("push", sheet).stdout
    assert "pulled" in transfer("pull", "-o", pulled.parent).stdout
    assert job_files.is_same_job(job_files.read(pulled)[0], example("retail_building"))
    assert "already up to date" in transfer("push", pulled).stdout

    sheet.write_bytes((EXAMPLES / "system_a.csv").read_bytes())
    assert "has a different job named Café 1" in transfer("push", sheet).stderr
    assert transfer("push", sheet, "--force").returncode == 0
    assert "holds something different" in transfer("pull", "café 1", "-o", pulled.parent).stderr
    assert len(job_files.read(pulled)[0].points) == 10
    assert transfer("pull", "-o", pulled.parent, "--force").returncode == 0
    assert len(job_files.read(pulled)[0].points) == 3
    assert board.restarts == board.connections == 7


def test_pull_gives_every_job_a_name_that_any_pc_accepts(faultcalc, board, tmp_path):
    names = {"Joe's Diner": "Joe's Diner", "a=b": "a=b", "AUX": "__AUX", "_AUX": "_AUX", "con.2": "_con.2"}
    names |= {"A?": "_A_", "A_": "A_"}
    for name in names:
        board.write(f"{DATA}/{name}.fcj", job_files.saved_bytes(example("system_a")))
    assert faultcalc("pull", "-o", tmp_path, "--port", board.port).returncode == 0
    assert {path.stem for path in tmp_path.iterdir()} == set(names.values())


def test_pull_rescues_files_that_it_cannot_read(faultcalc, board, tmp_path):
    files = {"NEW.fcj": b"faultcalc-job 9\n", "OLD.fcj.damaged1": b"half"}
    for name, data in files.items():
        board.write(f"{DATA}/{name}", data)
    done = faultcalc("pull", "-o", tmp_path, "--port", board.port)
    assert done.returncode == 2 and "newer faultcalc" in done.stderr
    assert {name: (tmp_path / name).read_bytes() for name in files} == files


def test_push_keeps_to_the_board_s_limits(faultcalc, board, tmp_path):
    job_files.write(building(101), tmp_path / "big.csv", force=False)
    assert "101 points, and a board holds 100" in faultcalc("push", tmp_path / "big.csv", "--port", board.port).stderr
    for number in range(50):
        board.write(f"{DATA}/{number}.fcj", b"")
    assert "holds 50" in faultcalc("push", EXAMPLES / "system_a.csv", "--port", board.port).stderr


@pytest.mark.parametrize("count", [MOST_SECOND_FEEDS, MOST_SECOND_FEEDS + 1])
def test_push_refuses_more_ties_and_transfer_switches_than_a_board_holds(faultcalc, board, tmp_path, count):
    job = job_of(transformer(), ("G", *transformer()[1:]))
    for number in range(count):
        job.add(f"ATS{number}", "T", "transfer", also_from="G")
    job_files.write(job, tmp_path / "site.csv", force=False)
    done = faultcalc("push", tmp_path / "site.csv", "--port", board.port)
    is_refused = f"{count} ties and transfer switches, and a board holds {MOST_SECOND_FEEDS}" in done.stderr
    assert is_refused == (count > MOST_SECOND_FEEDS) == (board.value_of(f"os.listdir('{DATA}')") == [])
