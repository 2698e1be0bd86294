"""The phone app in real Chromium, at 360 px."""

import csv
import datetime
import io
import json
import random
import zipfile

import openpyxl
import pytest
from playwright.sync_api import expect
from pypdf import PdfReader
from random_jobs import random_job
from support import EXAMPLES, example

from faultcalc.core import solve
from faultcalc.firmware.storage.store import Store
from faultcalc.tools import job_files
from faultcalc.tools.dev.browser import DESKTOP, PHONE, Hand, Host
from faultcalc.tools.dev.jobs_by_touch import enter_retail_building
from faultcalc.tools.web import npm
from faultcalc.tools.web.session import Session
from faultcalc.tools.web.stored_jobs import to_base64

pytest_plugins = ["in_browser"]

AXE = npm.Package(
    "axe-core",
    "4.14.1",
    "sha512-FHfa+lmNjQZfJz1q8wKqIDwC6DExcHt/pkjNQb09a3NPjCKg2rhu5qb2S4r76ASyFNNtuFooJpZe37OgudVGtQ==",
)
_SHARE_SHEET = """
navigator.canShare = () => true;
navigator.share = async ({ files: [file] }) => {
  window.shared = [file.name, file.type, navigator.userActivation.isActive];
};
"""


def pages_of(pdf):
    return [page.extract_text() for page in PdfReader(io.BytesIO(pdf)).pages]


def figures_of(job):
    return {name: (result.total_amps, result.worst_amps, result.verdict) for name, result in solve(job).items()}


def test_offline_the_retail_building_is_tapped_in_survives_a_reload_and_yields_its_paperwork(
    new_context, host, faultcalc, tmp_path
):
    context, requests = new_context(), []
    context.on("request", lambda request: requests.append(request.url))
    context.add_init_script(_SHARE_SHEET)
    host.unreachable = ()
    hand = Hand(context, host.url)
    hand.wait_until_offline_ready()
    host.unreachable = ("",)
    context.set_offline(True)
    hand.reload()

    for name in enter_retail_building(hand):
        if name == "LPA":
            hand.reload()
            assert hand.fields()["Length"] == "60 ft"
    assert "3 OVER" in hand.text() and not hand.page.workers

    hand.press("Print", "Report")
    hand.page.get_by_label("Prepared by").fill("A & B Électrique")
    hand.page.get_by_label("Site address").fill("1 Main St")
    hand.press("Make report")
    expect(hand.page.get_by_role("progressbar")).to_be_visible()
    report = hand.download()[1]
    hand.press("Share")
    assert hand.page.evaluate("shared") == ["JOB 1 report.pdf", "application/pdf", True]

    hand.press("Labels")
    hand.page.get_by_label("T1").uncheck()
    hand.page.get_by_label("First free label").select_option("3")
    hand.press("Make 9 labels")
    labels = hand.download()[1]

    hand.press("Back", "Files", "As saved job")
    name, data = hand.download()
    saved = tmp_path / name
    saved.write_bytes(data)
    job = job_files.read(saved)[0]
    assert figures_of(job) == figures_of(example("retail_building"))
    faultcalc("report", saved, "-o", tmp_path / "report.pdf")
    assert pages_of(report) == pages_of((tmp_path / "report.pdf").read_bytes())
    assert all(text in pages_of(report)[0] for text in ("A & B Électrique", "1 Main St", str(datetime.date.today())))
    points = [point.name for point in job.walk()[1:]]
    faultcalc("labels", saved, "-o", tmp_path / "labels.pdf", "--start", 3, "--points", *points)
    assert pages_of(labels) == pages_of((tmp_path / "labels.pdf").read_bytes()) and len(pages_of(labels)) == 2

    # While the report writer is running: sheets in, and every job out.
    workbook = openpyxl.Workbook()
    for row in csv.reader((EXAMPLES / "system_a.csv").read_text().splitlines()):
        workbook.active.append(row)
    workbook.save(tmp_path / "system_a.xlsx")
    hand.press("Back")
    said = hand.import_files(EXAMPLES / "system_b.csv", tmp_path / "system_a.xlsx", saved)
    assert all(line in said for line in ("Imported system_b.", "Imported system_a.", "JOB 1 was here already."))
    hand.press("Back", "Files")
    hand.page.locator("#export-job").select_option(label="All jobs, in one .zip")
    hand.press("As sheet")
    with zipfile.ZipFile(io.BytesIO(hand.download()[1])) as archive:
        assert archive.namelist() == ["JOB 1.csv", "system_a.csv", "system_b.csv"]
        for name, original in zip(archive.namelist(), (job, example("system_a"), example("system_b"))):
            assert figures_of(job_files.parse(archive.read(name), name)[0]) == figures_of(original)
    worded = tmp_path / "worded.csv"  # only the grammar can read its feeder
    worded.write_text(
        "name,from,kind,volts,phase,amps,Feeder Size,length_ft\n"
        "U,,source,480,3,30000,,\nP,U,wire,,,,(2) 4#350 AL in PVC,75\n"
    )
    hand.press("Back")
    hand.choose_files(worded)
    assert "2 per phase, 350 kcmil, aluminum" in hand.text()
    assert all(url.removeprefix("blob:").startswith(host.url.removesuffix("app/")) for url in requests)


def test_paperwork_that_was_never_downloaded_says_what_to_do(hand):
    expect(hand.page.locator("#quiet")).to_contain_text("need a signal once more", timeout=30_000)
    hand.open_example("retail building")
    hand.press("Print", "Make")
    assert "not on this phone yet" in hand.outcome()


def test_a_report_writer_that_cannot_start_says_so(new_context, host):
    context, host.unreachable = new_context(service_workers="block"), ()
    context.route("**/pyodide.asm.wasm", lambda route: route.fulfill(body=b"\0asm", content_type="application/wasm"))
    hand = Hand(context, host.url)
    hand.open_example("system a")
    hand.press("Files", "As sheet")
    assert "The report writer stopped" in hand.outcome()


@pytest.mark.parametrize(("browser_is", "offers_share"), [("", False), ("navigator.standalone = true", True)])
def test_share_is_offered_for_a_saved_job_only_where_it_works(new_context, host, browser_is, offers_share):
    context = new_context(service_workers="block")
    context.add_init_script(_SHARE_SHEET + browser_is)
    hand = Hand(context, host.url)
    hand.open_example("system a")
    hand.press("Files", "As saved job")
    assert ("Share" in hand.text(), "Download" in hand.text()) == (offers_share, True)


def random_actions(seed):
    """Open a random job, read each point's answer, fixes, working and reason, then tap at random."""
    rng, job = random.Random(seed), random_job(seed)
    add = {"add": [f"Café {seed}", to_base64(job_files.saved_bytes(job))]}
    for row in range(len(job.points)):
        yield add
        yield {"row": row, "is_wide": True}
        yield {}
        yield {"key": "A"}
    for _ in range(40):
        tap = {"row": rng.randrange(10), "key": rng.choice(["#", "pick"])}
        yield tap if rng.random() < 0.5 else {"key": rng.choice("1234567890*CD####")}


def test_seeded_random_jobs_and_taps_give_the_same_screens_as_cpython(hand, tmp_path):
    actions = [action | {"today": "2026-03-04"} for seed in range(20) for action in random_actions(seed)]
    session = Session(Store(str(tmp_path)), draws_first=True)
    ours = []
    for action in actions:
        ours.append([json.loads(session.answer(json.dumps(action))), session.save()])
        while session.work():
            pass
    run = """async (actions) => {
      const firmware = await (await import("./firmware.js")).loadFirmware(new Map());
      return JSON.stringify(JSON.parse(actions).map((action) => {
        const state = [firmware.act(action), firmware.save()];
        while (firmware.work());
        return state;
      }));
    }"""
    theirs = json.loads(hand.page.evaluate(run, json.dumps(actions)))
    assert session.app.last_error is None
    assert sum(state["view"]["kind"] == "answer" for state, _ in ours) > 80
    for action, their, our in zip(actions, theirs, ours, strict=True):
        assert their == our, action


def every_kind_of_screen(hand):
    yield "menu"
    hand.open_example("retail building")
    yield "diagram"
    hand.choose("LPC")
    yield "answer"
    hand.press("How it was")
    yield "page"
    hand.press("Back", "Add wire")
    yield "form with choices"
    hand.choose("500", "Cu wire, steel")
    hand.press("Next")
    yield "form with an error"
    hand.type(5)
    hand.press("Next")
    hand.choose("22 kA", "1")
    yield "form with a name"
    hand.press("Save")
    yield "change"
    hand.press("Print")
    yield "print"
    hand.press("Back", "Files", "As saved job")
    hand.outcome()
    yield "files"


_TOO_SMALL_OR_WIDE = """() => [...document.querySelectorAll("button, a, select, input, #scroller, .sheet")]
  .filter((element) => element.checkVisibility())
  .filter((element) => {
    const { width, height, right } = (element.closest("label") ?? element).getBoundingClientRect();
    const overflows = !element.matches("input, select") && element.scrollWidth > element.clientWidth;
    return Math.min(width, height) < 48 || right > document.documentElement.clientWidth || overflows;
  })
  .map((element) => element.outerHTML.slice(0, 200))"""


@pytest.mark.parametrize("device", [PHONE, PHONE | {"color_scheme": "dark"}, DESKTOP], ids=["light", "dark", "desktop"])
def test_every_kind_of_screen_passes_axe_with_high_contrast_and_large_targets(new_context, host, device):
    hand = Hand(new_context(device, service_workers="block"), host.url)
    hand.page.evaluate(npm.files_of(AXE, "axe.min.js")["axe.min.js"].decode())
    check = """async () => {
      const rules = { "color-contrast-enhanced": { enabled: true } };
      const found = await axe.run({ rules, resultTypes: ["violations"] });
      return found.violations.map(({ id, nodes }) => [id, nodes[0].html, nodes[0].failureSummary]);
    }"""
    for kind in every_kind_of_screen(hand):
        assert (kind, hand.page.evaluate(check), hand.page.evaluate(_TOO_SMALL_OR_WIDE)) == (kind, [], [])


def test_the_phone_s_back_steps_back_and_then_leaves(hand):
    def back():
        hand.page.evaluate("new Promise((done) => { addEventListener('popstate', done); history.back(); })")
        hand.wait()

    hand.choose("New job", "Transformer", "208", "300")
    hand.press("Files")
    back()
    assert hand.fields()["kVA"] == "300"
    back()
    hand.choose("New job")
    assert hand.fields()["kVA"] == "300"
    back()
    assert "New job" in hand.text() and not hand.fields()
    hand.page.wait_for_function("() => !history.state")
    hand.page.go_back()
    assert hand.page.url == "about:blank"


def test_the_label_offers_the_phone_s_own_date(new_context, host):
    context = new_context(timezone_id="America/Los_Angeles", service_workers="block")
    context.clock.set_fixed_time("2027-03-05T02:00:00Z")  # still the evening of the 4th there
    hand = Hand(context, host.url)
    hand.open_example("retail building")
    hand.choose("MDP")
    hand.press("Menu")
    hand.choose("Label")
    assert "2027-03-04" in hand.text()
    hand.choose("Today")
    hand.press("Print label")
    assert hand.page.get_by_label("Date", exact=True).input_value() == "2027-03-04"
    assert "Make 1 label" in hand.text()


def test_print_asks_about_motors_once_keeps_what_is_typed_and_opens_on_labels(hand):
    hand.choose("New job", "Utility amps", "480Y/277")
    hand.type(22000)
    hand.press("Save", "Print")
    hand.choose("No motors")
    hand.press("Report")
    hand.page.get_by_label("Site address").press_sequentially("1 Main")
    hand.page.get_by_label("Date", exact=True).fill("2027-01-02")
    hand.wait()
    hand.reload()
    hand.press("Print", "Report")
    typed = [hand.page.get_by_label(label, exact=True).input_value() for label in ("Site address", "Date")]
    assert typed == ["1 Main", "2027-01-02"]
    hand.press("Back", "Print label")
    assert "Make 1 label" in hand.text()


def test_names_stay_text(hand):
    name = "<img src=x>é&🔌"
    hand.open_example("retail building")
    hand.choose("MDP")
    hand.press("Menu")
    hand.choose("Name")
    hand.spell(name)
    hand.press("Save")
    hand.reload()
    assert hand.title() == name
    hand.press("Print")
    assert name in hand.text() and not hand.page.locator("img").count()


def test_the_policy_stops_the_page_and_its_worker_from_reaching_another_origin(hand, site):
    hand.page.wait_for_function("() => navigator.serviceWorker.controller")
    attempt = "(url) => fetch(url, { mode: 'no-cors' }).then(() => 'sent', () => 'stopped')"
    with hand.page.expect_worker() as started:  # any script of the site's would do, and this one is small
        hand.page.evaluate("() => { window.kept = new Worker('today.js', { type: 'module' }); }")
    with Host(site) as other:
        assert [place.evaluate(attempt, other.url) for place in (hand.page, started.value)] == ["stopped"] * 2
        assert other.sent == []


def test_chromium_would_install_it(hand):
    devtools = hand.page.context.new_cdp_session(hand.page)
    manifest = devtools.send("Page.getAppManifest")
    assert not manifest["errors"] and json.loads(manifest["data"])["display"] == "standalone"
    errors = devtools.send("Page.getInstallabilityErrors")["installabilityErrors"]
    assert {error["errorId"] for error in errors} <= {"in-incognito"}
