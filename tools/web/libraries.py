"""The archive of Python that Pyodide unpacks: our own source, and the installed copies of what it imports."""

import io
import zipfile
from collections.abc import Iterator
from importlib import metadata
from pathlib import Path

from ..device.build import PACKAGE

_OUR_FOLDERS = ("tables", "core", "firmware", "tools/report", "tools/sheet", "tools/sim", "tools/web")
_DISTRIBUTIONS = ("reportlab", "font-source-sans-pro", "openpyxl", "et-xmlfile", "defusedxml", "lark")
_CODE = (".py", ".lark")
_FONTS = ("SourceSansPro-Regular.ttf", "SourceSansPro-Bold.ttf")
_NOTICES = ("LICEN", "COPYING")
# reportlab imports Pillow, which is compiled, but only uses it for pictures. The paperwork has none.
_STAND_INS = {"PIL/__init__.py": b"", "PIL/Image.py": b""}


def _ours() -> Iterator[tuple[str, bytes]]:
    sources = [*PACKAGE.glob("*.py"), *PACKAGE.glob("tools/*.py")]
    sources += [source for folder in _OUR_FOLDERS for source in (PACKAGE / folder).rglob("*.py")]
    sources += [
        *PACKAGE.glob("tables/text/*.txt"),
        *PACKAGE.glob("tools/sheet/*.txt"),
        *PACKAGE.glob("tools/sheet/*.lark"),
    ]
    for source in sources:
        yield "faultcalc/" + source.relative_to(PACKAGE).as_posix(), source.read_bytes()


def _installed() -> Iterator[tuple[str, bytes]]:
    for distribution in _DISTRIBUTIONS:
        for file in metadata.files(distribution) or ():
            if file.suffix in _CODE or file.name in _FONTS:
                yield file.as_posix(), Path(file.locate()).read_bytes()


def library_licenses() -> Iterator[tuple[str, str]]:
    """Each library's name and version, and its own license files."""
    for distribution in _DISTRIBUTIONS:
        files = [file for file in metadata.files(distribution) or () if file.name.upper().startswith(_NOTICES)]
        text = "\n\n".join(Path(file.locate()).read_text("utf-8", "replace") for file in files)
        yield f"{distribution} {metadata.version(distribution)}", text


def libraries_zip() -> bytes:
    """The same sources give the same bytes, so that a phone need not download them again."""
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w") as archive:
        for name, data in sorted([*_ours(), *_installed(), *_STAND_INS.items()]):
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return output.getvalue()
