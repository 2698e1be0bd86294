"""The simulator's page in real Chromium, and what its server refuses."""

import base64
import contextlib
import http.client
import io
import socket
import threading

import pytest
from PIL import Image
from playwright.sync_api import expect
from pypdf import PdfReader
from support import example, example_keys

from faultcalc.tools import job_files
from faultcalc.tools.dev.browser import DESKTOP, Hand
from faultcalc.tools.sim import folder_lock
from faultcalc.tools.sim.calculator import BOARDS, Calculator
from faultcalc.tools.sim.server import Server
from faultcalc.tools.web import npm

pytest_plugins = ["in_browser"]


@contextlib.contextmanager
def serving(folder, board=None):
    with Server(folder, board=board) as server:
        threading.Thread(target=server.serve_forever, args=(0.02,), daemon=True).start()
        yield server
        server.shutdown()


@pytest.fixture
def server(tmp_path, monkeypatch):
    monkeypatch.setattr(npm, "files_of", lambda *_: pytest.fail("the simulator must need no npm"))
    monkeypatch.setattr(socket, "getfqdn", lambda *_: pytest.fail("looking up the host's name can take 30 s"))
    with serving(tmp_path / "data") as server:
        yield server


def test_a_mouse_and_keyboard_go_from_the_nameplate_to_the_report(new_context, server):
    hand = Hand(new_context(DESKTOP), server.url)
    hand.choose("New job", "Transformer", "480")
    hand.page.keyboard.type("15009")
    hand.page.keyboard.press("Backspace")
    hand.page.keyboard.type("\n5.75")
    hand.page.keyboard.press("ArrowDown")
    hand.page.keyboard.type("0\n")
    hand.wait()
    expect(hand.page.locator("#body")).to_contain_text("Handbook figure 31,378 A")
    expect(hand.page.get_by_role("region", name="Working")).to_contain_text("1,804")
    hand.press("Print")
    hand.choose("No motors")
    hand.press("Report")
    hand.page.get_by_label("Prepared by").fill("A & B Electric")
    hand.press("Make report")
    first_page = PdfReader(io.BytesIO(hand.download()[1])).pages[0].extract_text()
    assert "A & B Electric" in first_page and "31,378" in first_page


def test_an_example_loads_and_downloads_as_a_sheet(new_context, server):
    hand = Hand(new_context(DESKTOP), server.url)
    hand.open_example("system b")
    hand.press("Files", "As sheet")
    name, data = hand.download()
    assert name == "system b.csv" and job_files.is_same_job(job_files.parse(data, name)[0], example("system_b"))


def test_a_file_begun_before_the_job_changed_is_never_offered(new_context, server):
    hand, held = Hand(new_context(DESKTOP), server.url), []
    hand.open_example("single phase")
    hand.page.route(
        "**/documents", lambda route: held.append(route) if "labels" in route.request.post_data else route.continue_()
    )
    with hand.page.expect_request(lambda request: '"labels"' in (request.post_data or "")):
        hand.press("Print", "Make")
    hand.press("Back")
    hand.open_example("retail building")
    hand.page.click("#open-print")
    held[0].continue_()
    expect(hand.page.get_by_role("button", name="Make 10 labels")).to_be_visible()
    assert "Download" not in hand.text()


def test_no_answer_stays_on_the_page_once_the_simulator_has_stopped(new_context, tmp_path):
    with serving(tmp_path) as server:
        hand = Hand(new_context(DESKTOP), server.url)
        hand.open_example("system a")
        hand.choose("X1")
        assert "57,025" in hand.text()
    hand.press("Menu")
    assert "The simulator has stopped" in hand.text() and "57,025" not in hand.text()


@pytest.mark.parametrize("board", BOARDS)
def test_each_board_shows_its_own_pixels_and_takes_clicks_on_its_own_keys(new_context, tmp_path, board):
    with serving(tmp_path / "page", board) as server:
        hand = Hand(new_context(DESKTOP), server.url)
        first = hand.page.text_content("#screen-text")
        hand.page.click('[data-key="#"]')
        hand.wait()
        assert hand.page.text_content("#screen-text") != first
        shown = Image.open(io.BytesIO(base64.b64decode(hand.page.get_attribute("#pixels", "src").partition(",")[2])))
    twin = Calculator(tmp_path / "twin", board)
    twin.press("#")
    assert shown.tobytes() == twin.picture().tobytes()


def test_system_a_is_keyed_into_the_pico_from_a_pc_s_keyboard(new_context, tmp_path):
    names = {"#": "Enter", "*": ".", "A": "ArrowUp", "B": "ArrowDown", "C": "Backspace", "D": "Escape"}
    with serving(tmp_path / "page", "pico") as server:
        hand = Hand(new_context(DESKTOP), server.url)
        for key in example_keys("system_a"):
            hand.page.keyboard.press(names.get(key, key))
        hand.press("Switch off and on")
        twin = Calculator(tmp_path / "twin")
        twin.press(example_keys("system_a"))
        assert hand.page.text_content("#screen-text").split("\n") == twin.lines()
        assert len(server.session.app.workspace.job.points) > 2


def test_a_second_simulator_on_the_same_folder_is_refused(faultcalc, tmp_path):
    with folder_lock.hold(tmp_path):
        for options in (["--no-browser"], ["--keys", "#"]):
            done = faultcalc("sim", "--data", tmp_path, *options)
            assert done.returncode == 2 and "Another simulator is using" in done.stderr
    assert faultcalc("sim", "--data", tmp_path, "--keys", "#").returncode == 0


_ACCEPT = '{"key": "#"}'


@pytest.mark.parametrize(
    ("headers", "body", "status"),
    [
        ({}, _ACCEPT, 200),
        ({"Origin": "https://example.com"}, _ACCEPT, 403),
        ({"Origin": "null"}, _ACCEPT, 403),
        ({"Host": "example.com"}, _ACCEPT, 403),
        ({"Sec-Fetch-Site": "cross-site"}, _ACCEPT, 403),
        ({"Content-Type": "text/plain"}, _ACCEPT, 400),
        ({}, '"#"', 400),
        ({}, "{", 400),
    ],
)
def test_only_its_own_page_may_press_keys(server, headers, body, status):
    assert server.server_address[0] == "127.0.0.1"
    connection = http.client.HTTPConnection(*server.server_address)
    connection.request("POST", "/act", body, {"Content-Type": "application/json"} | headers)
    assert connection.getresponse().status == status
    assert (len(server.session.app.stack) == 1) is (status != 200)


@pytest.mark.parametrize(
    ("path", "headers", "status"), [("/simulator.json", {"Host": "example.com"}, 403), ("/../server.py", {}, 404)]
)
def test_nor_may_another_read(server, path, headers, status):
    connection = http.client.HTTPConnection(*server.server_address)
    connection.request("GET", path, headers=headers)
    assert connection.getresponse().status == status


def test_an_import_asks_about_unknown_columns_and_shows_the_job_before_storing_it(new_context, server, tmp_path):
    sheet = tmp_path / "shop.csv"
    sheet.write_text(
        "name,from,kind,volts,phase,amps,size,metal,conduit,Zork,Quux\n"
        "U,,source,480,3,30000,,,,,\nP,U,wire,,,,500,cu,steel,75,red\n"
    )
    hand = Hand(new_context(), server.url)
    hand.choose_files(sheet)
    hand.press("Read")
    assert "Choose what" in hand.outcome() and "75" in hand.text()
    hand.page.get_by_label("Zork").select_option("length_ft")
    hand.page.get_by_label("Quux").select_option(label="Not needed: leave it out")
    hand.wait_for_the_import()
    hand.press("Read")
    hand.wait_for_the_import()
    assert "500 kcmil, copper, steel conduit, 75 ft" in hand.text() and server.session.app.store.job_names() == []
    hand.page.get_by_label("Zork").select_option("length_m")
    assert "75 ft" not in hand.text()
    hand.wait_for_the_import()
    hand.press("Read")
    hand.wait_for_the_import()
    hand.press("Import")
    assert hand.outcome() == "Imported shop."
    assert server.session.app.workspace.job.points[1].values["length_m"] == 75
