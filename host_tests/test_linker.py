"""The linker, on small made-up packages and on the real one."""

import ast
import subprocess

import pytest
from support import ROOT, micropython_path

from faultcalc.tools.device import build
from faultcalc.tools.device.linker import link
from faultcalc.tools.device.modules import LinkError, read_modules

DOORS = (ROOT / "firmware" / "shell" / "units.py").read_text()


def linked(folder, sources, entrances=(), **units):
    paths = []
    for name, text in {"doors": DOORS, **sources}.items():
        paths.append(folder / f"{name}.py")
        paths[-1].write_text(text)
    modules = read_modules(folder, paths)
    names = {"__init__": "doors", **(units or {"one": " ".join(sources)})}
    joined = {unit: [modules[f"faultcalc.{name}"] for name in each.split()] for unit, each in names.items()}
    doors = {module.name: unit for unit, each in joined.items() for module in each}
    return link(modules, joined, doors, entrances or doors)


def printed(folder, units, code):
    (folder / "faultcalc").mkdir()
    for unit, text in units.items():
        (folder / "faultcalc" / f"{unit}.py").write_text(text)
    return subprocess.check_output([micropython_path(), "-c", code], cwd=folder, text=True).strip()


def test_a_unit_runs_as_its_modules_did_and_loads_another_only_when_a_function_asks(tmp_path):
    sources = {
        "a": "from .b import BASE\nTWICE = 2 * BASE\ndef rare():\n    from faultcalc.c import more\n    return more()",
        "b": "TYPE_CHECKING = False\nif TYPE_CHECKING:\n    from typing import Any\nBASE = 21",
        "c": "from .a import BASE\ndef more():\n    return BASE + 1",
    }
    units = linked(tmp_path, sources, ["faultcalc.a"], one="b a", two="c")
    code = "import sys; from faultcalc.a import TWICE, rare; print(TWICE, 'faultcalc.two' in sys.modules, rare())"
    assert printed(tmp_path, units, code) == "42 False 22"
    assert "faultcalc.c" not in units["__init__"].replace("faultcalc.core", "")
    assert "TYPE_CHECKING" not in units["one"]


@pytest.mark.parametrize(
    ("sources", "reason"),
    [
        ({"a": "from .b import f\n_X = 1", "b": "_X = 2\ndef f(): pass"}, "_X is faultcalc.a._X and faultcalc.b._X"),
        ({"a": "from .b import f\nfrom math import pi", "b": "f = pi = 3"}, "pi is faultcalc.b.pi and math.pi"),
        ({"a": "def round(x): pass"}, "round is faultcalc.a.round and the built-in"),
        ({"a": "from .b import f as g", "b": "f = 1"}, "give it one name"),
        ({"a": "def f():\n    from .b import g", "b": "g = 1"}, "must start from faultcalc"),
        ({"a": "def f():\n    from faultcalc import b", "b": ""}, "import its names"),
    ],
)
def test_it_stops_rather_than_change_what_a_name_means(tmp_path, sources, reason):
    with pytest.raises(LinkError) as refusal:
        linked(tmp_path, sources)
    assert reason in " ".join(refusal.value.args)


def test_a_unit_that_does_not_fit_is_tried_again_without_the_others(tmp_path):
    sources = {"a": "A = 1", "b": "import sys\nif 'faultcalc.day_one' in sys.modules:\n    raise MemoryError\nB = 2"}
    units = linked(tmp_path, sources | {"c": "C = 4"}, day_one="a", visit_two="b", day_on_show="c")
    code = "from faultcalc.a import A; from faultcalc.c import C; from faultcalc.b import B; print(A + B + C)"
    assert printed(tmp_path, units, code + "; import sys; print('faultcalc.day_on_show' in sys.modules)") == "7\nTrue"


@pytest.mark.parametrize(("free_bytes", "stays"), [(30_000, "True"), (29_999, "False")])
def test_in_a_cramped_heap_idle_screens_go_before_the_next_is_loaded(tmp_path, free_bytes, stays):
    sources = {"a": "A = 1", "c": "C = 4", "b": "import sys\nFINDS_IT = 'faultcalc.day_idle' in sys.modules"}
    units = linked(tmp_path, sources, day_idle="a", day_on_show="c", visit_next="b")
    code = "from faultcalc.a import A; from faultcalc.c import C; from faultcalc import Heap"
    code += f"; Heap.free_bytes = {free_bytes}; from faultcalc.b import FINDS_IT; print(FINDS_IT)"
    assert printed(tmp_path, units, code) == stays


def test_only_a_private_constant_that_nothing_else_can_see_is_folded(tmp_path):
    sources = {
        "b": "_SHARED = 1\ndef early():\n    return _LATE\n_LATE = 2",
        "a": "from .b import _SHARED, early\n_A, _B = 30, ('x', 0.5)\n_SET = 0\n_SET = 4\n"
        "def total():\n    return _SHARED + early() + _A + _B[1] + _SET",
    }
    code = "from faultcalc.a import total; import faultcalc.one as unit; print(total(), hasattr(unit, '_A'))"
    assert printed(tmp_path, linked(tmp_path, sources), code) == "37.5 False"


def definitions(sources):
    trees = map(ast.parse, sources)
    return {ast.dump(node) for tree in trees for node in tree.body if hasattr(node, "decorator_list")}


def test_no_function_or_class_is_changed():
    joined = definitions(build.linked_sources().values())
    assert len(joined) > 300 and not joined - definitions(path.read_text("utf-8") for path in build.device_sources())


def test_the_public_names_work_on_a_linked_board_without_the_shell(compiled):
    code = """
import sys
import faultcalc.core
from faultcalc.core import *
job = Job([Point("T1", None, "transformer", volts=480, phase=3, kva=1500, z_pct=5, z_tolerance_pct=0)])
try:
    job.add("X1", "T1", "wire")
except InputError as error:
    print(error.field)
print(round(solve(job)["T1"].amps), round(faultcalc.core.solve(job, "rx")["T1"].amps), "faultcalc.shell" in sys.modules)
from faultcalc.firmware.shell.health import failures
print(failures())
"""
    shown = subprocess.check_output([micropython_path(), "-c", code], env={"MICROPYPATH": str(compiled / "lib")})
    amps = round(1500_000 / (3**0.5 * 480) / 0.05)
    assert shown.decode().split() == ["length_ft", str(amps), str(amps), "False", "[]"]
