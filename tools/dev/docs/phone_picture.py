"""Redraw docs/images/phone*.png. They need Chromium, and their lettering is the machine's, so no test compares them."""

import io
import tempfile
from collections.abc import Callable, Iterator
from pathlib import Path

from PIL import Image, ImageOps
from playwright.sync_api import Browser, sync_playwright

from ...web.site import site_files, write_site
from ..browser import PHONE, Hand, Host, enlarge_text, launch
from .generated import DOCS

_GAP_PX, _EDGE_PX = 24, 3
_KEEPS_STORAGE = "navigator.storage.persist = async () => true"  # as for an installed app


def _entering(hand: Hand) -> Iterator[None]:
    hand.open_example("retail building")
    hand.choose("MDP")
    hand.press("Add wire")
    hand.choose("1/0", "Cu wire, steel")
    hand.type(15)
    yield
    hand.press("Next")
    hand.choose("22 kA")
    yield
    hand.press("Save")
    yield
    hand.press("Back")
    yield


def _correcting(hand: Hand) -> Iterator[None]:
    hand.open_example("retail building")
    hand.press("Back")
    yield
    hand.choose("retail building", "LPC")
    hand.press("15 ft")
    hand.type(60)
    yield
    hand.press("Save")
    yield
    hand.press("Print label", "Make")
    hand.outcome()
    yield


def _enlarged(hand: Hand) -> Iterator[None]:
    enlarge_text(hand, 2)
    yield from _entering(hand)


def _draw(browser: Browser, url: str, name: str, scenes: Callable[[Hand], Iterator[None]]) -> None:
    with browser.new_context(**PHONE, color_scheme="dark" if name.endswith("dark") else "light") as context:
        context.add_init_script(_KEEPS_STORAGE)
        hand = Hand(context, url)
        hand.wait_until_offline_ready()
        shots = [Image.open(io.BytesIO(hand.page.screenshot())) for _ in scenes(hand)]
    frames = [ImageOps.expand(shot.convert("RGB"), _EDGE_PX, "#59636c") for shot in shots]
    step_px = frames[0].width + _GAP_PX
    strip = Image.new("RGBA", (step_px * len(frames) - _GAP_PX, frames[0].height))
    for at, frame in enumerate(frames):
        strip.paste(frame, (at * step_px, 0))
    strip.save(DOCS / "images" / f"{name}.png", optimize=True)


def main() -> None:
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright:
        write_site(Path(scratch, "app"), site_files())
        with Host(Path(scratch, "app")) as host, launch(playwright) as browser:
            _draw(browser, host.url, "phone", _entering)
            _draw(browser, host.url, "phone-dark", _correcting)
            _draw(browser, host.url, "phone-large-text", _enlarged)


if __name__ == "__main__":
    main()
