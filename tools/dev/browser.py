"""The phone app in real Chromium, for its tests, its benchmark and its pictures."""

import itertools
import math
import os
import shutil
import threading
import time
from collections.abc import Sequence
from http.server import SimpleHTTPRequestHandler
from pathlib import Path
from typing import Any

from playwright.sync_api import Browser, BrowserContext, Locator, Page, Playwright

from ..sim.server import LoopbackServer

PHONE: dict[str, Any] = {"viewport": {"width": 360, "height": 640}, "is_mobile": True, "has_touch": True}
DESKTOP: dict[str, Any] = {"viewport": {"width": 1366, "height": 768}}
ARGUMENTS = ["--disable-quic", "--disable-gpu"]
# The page takes a second tap on the same spot for half of a double tap, unless it comes this much later.
_SAME_SPOT_PX, _DOUBLE_TAP_S, _READING_S = 50, 0.48, 0.18
SLOW_MS = 240_000  # for Pyodide on a busy machine

_ANSWERED = """() => new Promise((resolve) => {
  const isIdle = () => document.body?.getAttribute("aria-busy") === "false";
  const isOpening = () => document.querySelector("dialog[open]:not(:has(progress)) [inert]");
  const check = () => (isIdle() && !isOpening() ? resolve() : setTimeout(check, 4));
  check();
})"""

_SPOT = """(element) => {
  const middle = ({ x, y, width, height } = element.getBoundingClientRect()) => [x + width / 2, y + height / 2];
  const isOnTop = () => (element.closest("button, label") ?? element).contains(document.elementFromPoint(...middle()));
  if (!isOnTop()) element.scrollIntoView({ block: "center" });
  return middle();
}"""


def chromium_path() -> str | None:
    names = (os.environ.get("CHROMIUM", "chromium"), "chromium-browser", "google-chrome")
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright) -> Browser:
    return playwright.chromium.launch(executable_path=chromium_path(), args=ARGUMENTS)


class Host(LoopbackServer):
    """A plain static host, with the site below its root. It counts what it sends, and can lose its signal."""

    def __init__(self, site: Path) -> None:
        self.sent: list[tuple[str, int]] = []
        self.unreachable: tuple[str, ...] = ()  # the starts of paths; "" is every one
        host = self

        class Handler(SimpleHTTPRequestHandler):
            def __init__(self, *arguments: Any) -> None:
                super().__init__(*arguments, directory=str(site.parent))

            def log_message(self, format: str, *args: Any) -> None:
                pass

            def do_GET(self) -> None:
                name = self.path.partition("?")[0].removeprefix(f"/{site.name}/") or "index.html"
                if not name.startswith(host.unreachable):
                    host.sent.append((name, (site / name).stat().st_size if (site / name).is_file() else 0))
                    super().do_GET()

        super().__init__(0, Handler)
        self.url += site.name + "/"
        threading.Thread(target=self.serve_forever, args=(0.05,), daemon=True).start()

    def __exit__(self, *error: Any) -> None:
        self.shutdown()
        self.server_close()


class Hand:
    """Someone who taps what they can read. With `double_after_s`, each tap but a digit lands twice, that far apart."""

    def __init__(self, context: BrowserContext, url: str, double_after_s: Sequence[float] = ()) -> None:
        self.page: Page = context.new_page()
        self.taps = 0
        self.page.goto(url)
        self.wait()
        self._has_touch = self.page.evaluate("navigator.maxTouchPoints > 0")
        self._devtools = context.new_cdp_session(self.page)
        self._gaps_s = itertools.cycle(double_after_s)
        self._last_spot, self._last_spot_is_free_at_s = (0.0, 0.0), 0.0

    def wait(self) -> None:
        self.page.wait_for_function(_ANSWERED)

    def reload(self) -> None:
        self.page.reload()
        self.wait()

    def text(self) -> str:
        """What is on top: an open panel, or else the page."""
        return " ".join(
            self.page.evaluate("(document.querySelector('dialog[open]') ?? document.body).innerText").split()
        )

    def title(self) -> str:
        return self.page.inner_text("#title")

    def fields(self) -> dict[str, str]:
        """A form's labels, and all that stands under each."""
        parts = [field.split("\n", 1) for field in self.page.locator(".field").all_inner_texts()]
        return {label: " ".join(rest.replace("\u200b", "").split()) for label, rest in parts}

    def spot_of(self, selector: str) -> tuple[float, float]:
        return self.page.locator(selector).evaluate(_SPOT)

    def land(self, spot: Sequence[float], at_s: float) -> None:
        """One tap, stamped with the time that it was meant for, so that a busy machine changes nothing."""
        x, y = spot
        if not self._has_touch:
            return self.page.mouse.click(x, y)
        for kind, points in (("touchStart", [{"x": x, "y": y}]), ("touchEnd", [])):
            self._devtools.send("Input.dispatchTouchEvent", {"type": kind, "touchPoints": points, "timestamp": at_s})

    def _touch(self, target: Locator, is_digit: bool = False) -> None:
        spot = target.evaluate(_SPOT)
        if math.dist(spot, self._last_spot) < _SAME_SPOT_PX:
            time.sleep(max(0, self._last_spot_is_free_at_s - time.time()))
        at_s = time.time()
        self.land(spot, at_s)
        self.taps += 1
        if not is_digit and (gap_s := next(self._gaps_s, None)):
            time.sleep(max(0, at_s + gap_s - time.time()))
            self.land(spot, at_s + gap_s)
        self.wait()
        if not is_digit:
            self._last_spot, self._last_spot_is_free_at_s = spot, max(at_s + _DOUBLE_TAP_S, time.time() + _READING_S)

    def _within(self, selector: str, label: str) -> Locator:
        """The match that reads `label` exactly, or else the first that starts with it."""
        found = self.page.locator(selector).filter(visible=True)
        texts = [" ".join(text.lower().split()) for text in found.all_text_contents()]
        starting = [at for at, text in enumerate(texts) if text.startswith(label.lower())]
        if not starting:
            raise LookupError(f"No {label} in: {self.text()}")
        return found.nth(min(starting, key=lambda at: texts[at] != label.lower()))

    def choose(self, *labels: str) -> None:
        """Rows of a list, or answers to a form's open question."""
        for label in labels:
            self._touch(self._within("#body .choice .label, #options button", label))

    def press(self, *labels: str) -> None:
        for label in labels:
            top = "dialog[open]" if self.page.locator("dialog[open]").count() else "body"
            self._touch(self._within(f"{top} :is(button:not(.choice, #options *, #pad *), .switch label)", label))

    def type(self, number: object) -> None:
        for character in str(number):
            self._touch(self.page.locator(f"#pad :text-is('{character}')"), is_digit=True)

    def spell(self, name: str) -> None:
        self.page.fill("#text", name)
        self.wait()

    def outcome(self) -> str:
        """What a panel says once its work is done."""
        return self.page.inner_text("dialog[open] .lines", timeout=SLOW_MS)

    def download(self) -> tuple[str, bytes]:
        said = self.outcome()
        link = self.page.get_by_role("link", name="Download")
        if not link.count():
            raise LookupError(said)
        with self.page.expect_download() as download:
            self._touch(link)
        return download.value.suggested_filename, Path(download.value.path()).read_bytes()

    def open_example(self, name: str) -> None:
        self.press("Files")
        self.page.get_by_label("Example").select_option(name)
        self.press("Open example")
        self.page.wait_for_selector("#files", state="hidden")
        self.wait()

    def wait_for_the_import(self) -> None:
        self.page.wait_for_selector("#importing[open] .sheet:not([inert])", state="attached", timeout=SLOW_MS)
        time.sleep(_DOUBLE_TAP_S)

    def choose_files(self, *paths: Path) -> None:
        self.press("Files")
        self.page.set_input_files("#import-files", paths)
        self.wait_for_the_import()

    def import_files(self, *paths: Path) -> str:
        self.choose_files(*paths)
        if self.page.is_visible("#import-next"):
            self.press("Import")
        return self.outcome()

    def wait_until_offline_ready(self) -> None:
        self.page.wait_for_selector("#status-offline:has-text('Ready to work')", state="attached", timeout=SLOW_MS)


def enlarge_text(hand: Hand, times: float) -> None:
    """As the phone's own setting for text size does."""
    hand.page.context.new_cdp_session(hand.page).send("Emulation.setEmulatedOSTextScale", {"scale": times})
