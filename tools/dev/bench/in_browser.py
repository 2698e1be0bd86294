"""The phone app in Chromium at 360 px, with the page's processor slowed to a quarter of its speed."""

import statistics
import time
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import sync_playwright

from ... import job_files
from ...web.site import site_files, write_site
from ..browser import PHONE, Hand, Host, launch
from ..jobs_by_touch import back_to, enter_house, enter_retail_building, enter_shop
from .figure import Figure
from .workloads import building

_SLOWDOWN = 4
_STARTS = 9

# A tap is timed from the finger's lifting until the frame with its answer is drawn.
_STOPWATCH = """
window.tapsMs = [];
window.busyMs = [];
new PerformanceObserver((tasks) => window.startMs && busyMs.push(...tasks.getEntries().map((task) => task.duration)))
  .observe({ type: "longtask" });
const afterPaint = (then) => requestAnimationFrame(() => scheduler.postTask(then, { priority: "user-blocking" }));
let lifted;
addEventListener("pointerup", (event) => (lifted = event.timeStamp), true);
new MutationObserver((changes) => {
  if (!changes.some(({ target }) => target.closest?.("#body")) || !document.querySelector("#body > *")) return;
  const start = lifted;
  lifted = undefined;
  afterPaint(() => (start ? tapsMs.push(performance.now() - start) : (window.startMs ??= performance.now())));
}).observe(document, { subtree: true, childList: true });
"""


def _start_ms(hand: Hand) -> float:
    hand.reload()
    return hand.page.wait_for_function("window.startMs").json_value()


def _starts(hand: Hand, what: str) -> Figure:
    starts_ms = [_start_ms(hand) for _ in range(_STARTS)]
    note = f"median of {_STARTS}; slowest {max(starts_ms):,.0f} ms"
    return Figure(f"Cached start, {what}", round(statistics.median(starts_ms)), "ms", at_most=1500, note=note)


def _taps(hand: Hand, what: str) -> Figure:
    taps_ms = hand.page.evaluate("tapsMs.splice(0)")
    note = f"{len(taps_ms)} taps; median {statistics.median(taps_ms):.0f} ms, slowest {max(taps_ms):.0f} ms"
    note += f"; the page was never busy for more than {hand.page.evaluate('Math.max(50, ...busyMs.splice(0))'):.0f} ms"
    slow_ms = statistics.quantiles(taps_ms, n=20, method="inclusive")[-1]
    return Figure(f"Tap to answer, 95th percentile, {what}", round(slow_ms), "ms", at_most=100, note=note)


def _edit_lengths(hand: Hand) -> None:
    """For each of ten points: read its working, change its length, and fill in a new run's form."""
    for number in (4, 15, 26, 37, 47, 58, 69, 80, 91, 100):
        hand.choose(f"RTU-{number}")
        hand.press("How it was worked out", "Back", hand.page.inner_text(".input:text-matches('ft$')"))
        hand.type(200 + number)
        hand.press("Save", "Add wire")
        hand.choose("10 AWG", "Cu wire, steel")
        hand.type(30)
        back_to(hand, "#body .point")


def _report_seconds(hand: Hand) -> float:
    hand.press("Print", "Report")
    start = time.perf_counter()
    hand.press("Make report")
    hand.download()
    seconds = time.perf_counter() - start
    hand.press("Back")
    return seconds


def phone(folder: Path) -> Iterator[Figure]:
    write_site(folder / "app", site_files())
    (folder / "SITE.fcj").write_bytes(job_files.saved_bytes(building(100)))
    with sync_playwright() as playwright, Host(folder / "app") as host:
        browser = launch(playwright)
        with browser.new_context(**PHONE, service_workers="block") as context:
            host.unreachable = ("paperwork/",)
            Hand(context, host.url)
            kilobytes = round(sum(size for _, size in host.sent) / 1000)
            yield Figure("Downloaded before the first screen", kilobytes, "kB", at_most=1000, note="not compressed")

        for what, enter, budget in (("the house", enter_house, 17), ("the shop", enter_shop, 45)):
            with browser.new_context(**PHONE, service_workers="block") as context:
                enter(hand := Hand(context, host.url))
                yield Figure(f"Entering {what}", hand.taps, "taps", at_most=budget, note="digits included")

        host.unreachable = ()
        context = browser.new_context(**PHONE)
        context.add_init_script(_STOPWATCH)
        hand = Hand(context, host.url)
        hand.wait_until_offline_ready()
        host.unreachable = ("",)
        devtools = context.new_cdp_session(hand.page)
        devtools.send("Emulation.setCPUThrottlingRate", {"rate": _SLOWDOWN})
        for _ in enter_retail_building(hand):
            pass
        yield _taps(hand, "entering the retail building")
        yield _starts(hand, "resuming the retail building")

        # The slowdown does not reach the report writer's worker, and would only take a core from it.
        devtools.send("Emulation.setCPUThrottlingRate", {"rate": 1})
        yield Figure("First report of the retail building", _report_seconds(hand), "s", note="at full speed")
        yield Figure("The next report", _report_seconds(hand), "s", note="at full speed")
        hand.import_files(folder / "SITE.fcj")
        devtools.send("Emulation.setCPUThrottlingRate", {"rate": _SLOWDOWN})
        yield _starts(hand, "resuming 100 points")
        _edit_lengths(hand)
        yield _taps(hand, "editing 100 points")
