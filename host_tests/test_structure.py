"""The layers, the lists that must keep up with the code, and the wheel."""

import ast
import graphlib
import importlib.util
import shutil
import subprocess
import sys
import zipfile

import pytest
from support import ROOT

ON_A_BOARD = {"framebuf", "gc", "machine", "os", "rp2", "select", "struct", "sys", "time"}
MAY_IMPORT = {
    "tables": {"tables", "binascii", "io", "sys"},
    "core": {"core", "tables", "math"},
    "firmware": {"firmware", "core", "tables", "binascii", "gc", "json", "os", "sys"},
    "board": {"board", "faultcalc", "firmware", "core"} | ON_A_BOARD,
}
SHIPPED = ("tables", "core", "firmware", "board", "tools", "examples")


def imports_of(path, at_top_only=False):
    """What a file imports when it runs, as dotted names without the leading faultcalc."""
    package = ".".join(("faultcalc", *path.relative_to(ROOT).parts[:-1]))
    body = [node for node in ast.parse(path.read_text()).body if "if TYPE_CHECKING" not in ast.unparse(node)]
    for node in body if at_top_only else (inner for outer in body for inner in ast.walk(outer)):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            module = importlib.util.resolve_name("." * node.level + (node.module or ""), package)
            yield from (f"{module}.{alias.name}".removeprefix("faultcalc.") for alias in node.names)


@pytest.mark.parametrize("layer", MAY_IMPORT)
def test_each_layer_imports_only_what_it_may(layer):
    for path in (ROOT / layer).rglob("*.py"):
        assert {name.split(".")[0] for name in imports_of(path)} <= MAY_IMPORT[layer], path


def core_imports():
    """Each module of the core, and those that it imports, wherever in the file it does so."""
    paths = {".".join(path.relative_to(ROOT).with_suffix("").parts): path for path in (ROOT / "core").rglob("*.py")}
    graph = {}
    for module, path in paths.items():
        names = {name if name in paths else name.rpartition(".")[0] for name in imports_of(path)}
        graph[module] = {name if name in paths else name + ".__init__" for name in names} & set(paths)
    return graph


def test_the_core_has_no_import_circle():
    graph = core_imports()
    assert graph["core.currents"] >= {"core.handbook", "core.impedances"}
    assert set(graphlib.TopologicalSorter(graph).static_order()) == set(graph)


def test_no_calculation_imports_the_words():
    for module, imported in core_imports().items():
        assert module.startswith("core.words") or not [name for name in imported if name.startswith("core.words")]


def test_the_basic_flow_loads_no_study(tmp_path):
    code = (
        "import sys, pathlib; from faultcalc.firmware.shell.app import App, Store\n"
        "from faultcalc.firmware.displays.mono import MonoRenderer; app = App(Store('.'), MonoRenderer())\n"
        "for key in '###1500#5#0###6##15###220#DBD#9': app.press(key); app.draw()\n"
        "print(app.renderer.frame.rows[0], [name for name in sys.modules if 'core.studies' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", code], cwd=tmp_path, text=True) == "More: X1 []\n"


def test_the_wheel_holds_every_file_but_the_developers_and_works_outside_the_checkout(tmp_path):
    source, site = tmp_path / "source", tmp_path / "site"
    shutil.copytree(ROOT, source, ignore=shutil.ignore_patterns(".*", "__pycache__", "*.egg-info", "build"))
    files = {
        path.relative_to(source).as_posix() for name in SHIPPED for path in (source / name).rglob("*") if path.is_file()
    }
    subprocess.run([sys.executable, "-m", "pip", "wheel", "-q", "--no-deps", "-w", tmp_path, source], check=True)
    with zipfile.ZipFile(next(tmp_path.glob("*.whl"))) as wheel:
        shipped = {name.removeprefix("faultcalc/") for name in wheel.namelist() if name.startswith("faultcalc/")}
        assert shipped == {"__init__.py"} | {name for name in files if not name.startswith("tools/dev/")}
        wheel.extractall(site)
    sheet = "faultcalc/examples/system_a.csv"
    for arguments in (["calc", sheet], ["report", sheet, "-o", "r.pdf"], ["sim", "--keys", "#"], ["build", "out"]):
        subprocess.run(
            [sys.executable, "-m", "faultcalc.tools.cli", *arguments], cwd=site, check=True, capture_output=True
        )
    assert (site / "out" / "lib" / "faultcalc" / "engine.mpy").exists()
