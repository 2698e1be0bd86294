"""Whatever happens to the tab, the storage or the app, nothing is lost, or the page says so."""

import contextlib

import pytest
from playwright.sync_api import Error, expect
from support import example

from faultcalc.tools import job_files
from faultcalc.tools.dev.browser import Hand, Host
from faultcalc.tools.web.site import with_service_worker, write_site

pytest_plugins = ["in_browser"]

_STORED = """async () => {
  const request = indexedDB.open("faultcalc");
  await new Promise((done) => (request.onsuccess = done));
  const files = request.result.transaction("files").objectStore("files");
  const [names, contents] = [files.getAllKeys(), files.getAll()];
  await new Promise((done) => (contents.onsuccess = done));
  request.result.close();
  return names.result.map((name, index) => [name, [...contents.result[index]]]);
}"""


def stored(hand):
    return {name: bytes(data) for name, data in hand.page.evaluate(_STORED)}


def rating_of_x1(data):
    return job_files.from_saved(data)[0].points[1].values.get("rating_ka")


def rate_x1(hand, rating_ka):
    """From the diagram of System A."""
    hand.choose("X1")
    hand.press("Rate gear")
    hand.choose(f"{rating_ka} kA")
    hand.press("Save")


def storage_tools(context, host):
    """Sends Chromium's developer commands for the site's storage."""
    session, origin = context.new_cdp_session(context.new_page()), host.url.removesuffix("/app/")
    return lambda command, **parameters: session.send(f"Storage.{command}", {"origin": origin, **parameters})


def test_a_killed_tab_loses_nothing_and_the_store_holds_a_board_s_files(hand, host):
    hand.open_example("system a")
    assert job_files.is_same_job(job_files.from_saved(stored(hand)["system a.fcj"])[0], example("system_a"))
    rate_x1(hand, 65)
    seen, context = hand.page.inner_text("#body"), hand.page.context
    with hand.page.expect_event("crash"), contextlib.suppress(Error):
        hand.page.goto("chrome://crash")
    again = Hand(context, host.url)
    assert again.page.inner_text("#body") == seen
    assert rating_of_x1(stored(again)["system a.fcj"]) == 65


def test_a_second_tab_stops_the_first_until_it_is_asked_for(hand, host):
    hand.open_example("system a")
    second = Hand(hand.page.context, host.url)
    expect(hand.page.get_by_text("open in another tab")).to_be_visible()
    assert "X1" not in hand.text()
    rate_x1(second, 65)
    with hand.page.expect_navigation():
        hand.page.get_by_role("button", name="Use this tab").tap()
    hand.wait()
    assert "65 kA" in hand.text()
    expect(second.page.get_by_text("open in another tab")).to_be_visible()


def test_a_tab_that_slept_through_the_hand_over_cannot_save_over_newer_work(new_context, host):
    context = new_context(service_workers="block")
    context.add_init_script("BroadcastChannel.prototype.postMessage = () => {}")
    first = Hand(context, host.url)
    first.open_example("system a")
    second = Hand(context, host.url)
    rate_x1(second, 65)
    before = stored(second)
    first.choose("X1")
    assert "open in another tab" in first.text()
    assert stored(first) == before


def test_full_storage_is_said_and_the_job_can_be_rescued_and_is_saved_later(new_context, host):
    context = new_context(service_workers="block")
    storage = storage_tools(context, host)
    storage("overrideQuotaForOrigin", quotaSize=1)
    hand = Hand(context, host.url)
    hand.open_example("system a")
    rate_x1(hand, 65)
    assert "NOT SAVED: the phone's storage is full" in hand.text()
    assert "system a.fcj" not in stored(hand)
    hand.press("Files", "As saved job")
    name, data = hand.download()
    assert (name, rating_of_x1(data)) == ("system a.fcj", 65)
    storage("overrideQuotaForOrigin")
    hand.press("Back", "Back")
    assert "NOT SAVED" not in hand.text()
    assert rating_of_x1(stored(hand)["system a.fcj"]) == 65


def test_storage_that_the_browser_erased_is_written_again_whole(hand, host):
    hand.open_example("system b")
    hand.open_example("system a")
    storage_tools(hand.page.context, host)("clearDataForOrigin", storageTypes="indexeddb")
    rate_x1(hand, 65)
    assert {"system a.fcj", "system b.fcj", "place"} <= set(stored(hand))


def test_a_browser_with_no_storage_still_calculates_and_says_so(new_context, host):
    context = new_context(service_workers="block")
    context.add_init_script("IDBFactory.prototype.open = () => { throw new DOMException('', 'SecurityError'); }")
    hand = Hand(context, host.url)
    hand.open_example("system a")
    hand.choose("X1")
    assert "NOT SAVED" in hand.text() and "57,025" in hand.text()


@pytest.mark.parametrize(
    ("browser_is", "words", "warns"),
    [
        ("navigator.storage.persist = async () => true", "agreed to keep your jobs", False),
        ("navigator.storage.persist = async () => false", "may delete your jobs", True),
        ("navigator.storage.persist = async () => false; navigator.standalone = false", "after 7 days", True),
    ],
)
def test_it_asks_for_lasting_storage_and_warns_if_refused(new_context, host, browser_is, words, warns):
    context = new_context(service_workers="block")
    context.add_init_script(f"if (navigator.storage) {{ {browser_is} }}")
    hand = Hand(context, host.url)
    hand.open_example("system a")
    assert ("may delete your jobs" in hand.text()) is warns
    hand.press("Files")
    assert words in hand.text()


def test_an_update_waits_until_it_is_whole_and_asked_for_and_keeps_the_jobs(new_context, site, tmp_path):
    files = {path.relative_to(site).as_posix(): path.read_bytes() for path in site.rglob("*") if path.is_file()}
    files = {name: b"small" if name.startswith("paperwork/") else data for name, data in files.items()}
    write_site(tmp_path / "app", with_service_worker(files))
    with Host(tmp_path / "app") as host:
        hand = Hand(new_context(), host.url)
        hand.wait_until_offline_ready()
        hand.open_example("system a")
        hand.choose("X1")
        before = stored(hand)

        def look_for_update():
            return hand.page.evaluate("""async () => {
              const worker = (await (await navigator.serviceWorker.ready).update()).installing;
              while (worker.state === "installing") await new Promise((done) => (worker.onstatechange = done));
              return worker.state;
            }""")

        files["style.css"] += b"header { --version: two; }"
        files["paperwork/libraries.zip"] = b"newer"
        write_site(tmp_path / "app", with_service_worker(files))
        (tmp_path / "app/paperwork/libraries.zip").write_bytes(b"small")  # the upload is only half done
        assert look_for_update() == "redundant"
        (tmp_path / "app/paperwork/libraries.zip").write_bytes(b"newer")
        assert look_for_update() == "installed"
        assert [name for name, _ in host.sent].count("paperwork/pyodide.asm.wasm") == 1

        version = "getComputedStyle(document.querySelector('header')).getPropertyValue('--version')"
        host.unreachable = ("",)
        hand.reload()
        assert hand.page.evaluate(version) == ""
        assert "57,025" in hand.text() and stored(hand) == before
        hand.press("Back")
        before = stored(hand)
        with hand.page.expect_navigation():
            hand.page.get_by_role("button", name="Update").tap()
        hand.wait_until_offline_ready()
        assert hand.page.evaluate(version) == "two"
        assert hand.page.inner_text("#job") == "system a" and stored(hand) == before
