"""What `faultcalc web` writes, and how it gets its runtimes."""

import io
import json
import re
import sys
import tarfile

import pytest

from faultcalc.tools.errors import UserError
from faultcalc.tools.web import npm
from faultcalc.tools.web.site import with_service_worker, write_site

pytest_plugins = ["in_browser"]


def test_the_site_carries_a_board_s_very_modules(site, unlinked):
    listed = json.loads(re.findall(r"FIRMWARE = (.*);", (site / "contents.js").read_text())[0])
    bundle = io.BytesIO((site / "firmware.bin").read_bytes())
    carried = {path: bundle.read(size) for path, size in listed}
    on_a_board = {
        "/" + path.relative_to(unlinked).as_posix(): path.read_bytes()
        for layer in ("tables", "core", "firmware")
        for path in (unlinked / "lib" / "faultcalc" / layer).rglob("*.mpy")
        if not re.search("displays", path.relative_to(unlinked).as_posix())
    }
    assert len(on_a_board) > 50 and on_a_board.items() <= carried.items()


def test_the_site_carries_the_license_text_of_each_thing_that_it_redistributes(site):
    text = " ".join((site / "licenses.txt").read_text("utf-8").split())
    for words in (
        "Damien P. George Permission is hereby granted",
        "Mozilla Public License Version 2.0",
        "PYTHON SOFTWARE FOUNDATION LICENSE VERSION 2",
        "The Emscripten Authors",
        "ReportLab Inc",
        "Erez Shinan",
        "SIL OPEN FONT LICENSE",
    ):
        assert words in text


def test_the_pinned_pyodide_has_its_guard_for_ios(site):
    for name in ("pyodide.mjs", "pyodide.asm.mjs"):
        assert "/iPad|iPhone|iPod/.test(navigator.userAgent)" in (site / "paperwork" / name).read_text("utf-8")


def test_a_new_build_replaces_the_old_one_and_leaves_the_host_s_files(tmp_path):
    write_site(tmp_path, with_service_worker({"index.html": b"one", "paperwork/old.zip": b""}))
    (tmp_path / "CNAME").write_text("mine")
    write_site(tmp_path, with_service_worker({"index.html": b"two"}))
    assert {path.name for path in tmp_path.rglob("*.*")} == {"index.html", "service-worker.js"}
    assert [(tmp_path / name).read_text() for name in ("index.html", "CNAME")] == ["two", "mine"]


def test_another_site_is_never_written_over(tmp_path):
    (tmp_path / "index.html").write_text("mine")
    with pytest.raises(UserError, match="new or empty folder"):
        write_site(tmp_path, with_service_worker({"index.html": b"ours"}))
    assert (tmp_path / "index.html").read_text() == "mine"


@pytest.fixture
def packed(tmp_path, monkeypatch):
    """A small package, and a stand-in for npm that hands over whatever this file then holds."""
    archive = tmp_path / "packed.tgz"
    (tmp_path / "hello.js").write_text("hello")
    with tarfile.open(archive, "w:gz") as tar:
        tar.add(tmp_path / "hello.js", "package/hello.js")
    monkeypatch.setattr(npm, "cache_folder", lambda: tmp_path / "cache")
    monkeypatch.setattr(
        npm, "_client", lambda: [sys.executable, "-c", f"import shutil; shutil.copy({str(archive)!r}, '.')"]
    )
    return archive, npm.Package("@some/thing", "1.0.0", npm.integrity_of(archive.read_bytes()))


def test_a_package_is_fetched_once_and_again_if_its_copy_is_damaged(packed, tmp_path):
    archive, package = packed
    assert npm.files_of(package, "hello.js") == {"hello.js": b"hello"}
    archive.unlink()
    assert npm.files_of(package, "hello.js") == {"hello.js": b"hello"}
    next((tmp_path / "cache").iterdir()).write_bytes(b"damaged")
    with pytest.raises(UserError, match="could not fetch @some/thing@1.0.0"):
        npm.files_of(package, "hello.js")


def test_a_package_that_is_not_the_pinned_one_is_refused(packed, tmp_path):
    archive, package = packed
    archive.write_bytes(b"something else")
    with pytest.raises(UserError, match="not the pinned one"):
        npm.files_of(package, "hello.js")
    assert not list((tmp_path / "cache").iterdir())
