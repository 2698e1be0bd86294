"""The phone app in WebKitGTK, the nearest thing to an iPhone's Safari that Debian has. It is driven by WebDriver."""

import contextlib
import os
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path

from selenium.webdriver import WebKitGTK, WebKitGTKOptions, WebKitGTKService


def webkit_path() -> Path | None:
    """Of the browser, if its driver and a virtual screen are installed too."""
    browser = next(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"), None)
    return browser if shutil.which("WebKitWebDriver") and shutil.which("Xvfb") else None


@contextlib.contextmanager
def _virtual_screen() -> Iterator[str]:
    with subprocess.Popen(["Xvfb", "-displayfd", "1", "-nolisten", "tcp"], stdout=subprocess.PIPE, text=True) as screen:
        try:
            yield ":" + screen.stdout.readline().strip() if screen.stdout else ""
        finally:
            screen.terminate()


@contextlib.contextmanager
def webkit(home: Path) -> Iterator[WebKitGTK]:
    options = WebKitGTKOptions()
    options.binary_location = str(webkit_path())
    options.add_argument("--automation")
    with _virtual_screen() as display:
        environment = {**os.environ, "DISPLAY": display, "HOME": str(home), "WEBKIT_DISABLE_COMPOSITING_MODE": "1"}
        service = WebKitGTKService(shutil.which("WebKitWebDriver"), env=environment)
        with WebKitGTK(options=options, service=service) as driver:
            yield driver
