"""Break the calculations one token at a time, and print each change that the tests do not notice.

It works on a copy of the checkout. Each mutant runs in a fork of a process that has already imported everything,
against only the tests that reach its function. That needs Linux or macOS.
"""

import argparse
import gc
import importlib
import inspect
import mmap
import multiprocessing
import os
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import cache, partial
from importlib.machinery import SourceFileLoader
from itertools import accumulate, product
from multiprocessing import Queue
from pathlib import Path
from types import CodeType, FunctionType
from typing import Any

from .mutants import Mutant, mutants_of

ROOT = Path(__file__).parents[2]
_SOURCES = ("core/*.py", "core/systems/*.py")
# These hold no arithmetic: they check, edit or name a job's points, or spell a number.
_NOT_CALCULATIONS = """__init__ conflicts editing errors field_table field_types fields job kinds labeling links numbers
rearranging resupplying second_feeds voltage_system""".split()
_TESTS = """allowances assumed_values cautions each_fault fixes hard_cases highest_fault marked_volts open_ties
motor_paths point_to_point rx series supply_inputs systems through_wire verdicts""".split()
_TOO_SLOW = ("recursion", "against_opendss", "close_to_opendss")  # words in a test's name
_PATIENCE_CPU_S, _IMPORT_CPU_S = 0.5, 3


@dataclass(eq=False)
class Case:
    """One test with one set of its parameters. `calls` are the (file, first line) of the functions that it reaches."""

    module: str
    name: str
    index: int
    cpu_s: float = 0
    calls: frozenset[tuple[str, int]] = frozenset()
    latest_kill: float = 0


def _forget_the_project() -> None:
    """So that the next import reads the copy, and whatever mutant is in it."""
    for name, module in list(sys.modules.items()):
        if name.split(".")[0] == "faultcalc" or "host_tests" in str(vars(module).get("__file__")):
            del sys.modules[name]


def _calls_of(module: str, name: str) -> list[Callable[[], None]]:
    """A test with each set of its parameters. pytest's own start would take far longer than most of them."""
    function, calls = getattr(importlib.import_module(module), name), []
    tables = [mark.args for mark in getattr(function, "pytestmark", ()) if mark.name == "parametrize"]
    for rows in product(*(rows for _, rows in tables)):
        arguments = {}
        for (names, _), row in zip(tables, rows):
            arguments.update({names: row} if isinstance(names, str) else zip(names, row))
        if set(arguments) == set(inspect.signature(function).parameters):  # else it needs a fixture
            calls.append(partial(function, **arguments))
    return calls


def _measured_cases() -> list[Case]:
    """Every case, quickest first. Each must pass before anything is broken."""
    cases = []
    for module in (f"test_{test}" for test in _TESTS):
        names = [name for name in vars(importlib.import_module(module)) if name.startswith("test_")]
        for name in (name for name in names if not any(word in name for word in _TOO_SLOW)):
            for index, call in enumerate(_calls_of(module, name)):
                codes, start = set(), time.process_time()
                sys.settrace(lambda frame, *_, codes=codes: codes.add(frame.f_code))
                call()
                sys.settrace(None)
                calls = frozenset((code.co_filename, code.co_firstlineno) for code in codes)
                cases.append(Case(module, name, index, time.process_time() - start, calls))
    return sorted(cases, key=lambda case: case.cpu_s)


def _function_codes(code: CodeType) -> Iterator[CodeType]:
    """Of a module's functions and methods. What is nested in one is part of it."""
    for inner in code.co_consts:
        if isinstance(inner, CodeType):
            yield from (inner,) if inner.co_flags & inspect.CO_NEWLOCALS else _function_codes(inner)


class Trials:
    """Tries mutants, each in a fork. A changed function is swapped in place; any other change needs a new import."""

    def __init__(self, paths: list[Path], most_cpu_s: float) -> None:
        self._cases, self._most_cpu_s = _measured_cases(), most_cpu_s
        _forget_the_project()  # and what its caches hold
        for path in paths:
            importlib.import_module(".".join(("faultcalc", *path.relative_to(Path.cwd()).with_suffix("").parts)))
        self._calls = {test: _calls_of(*test) for test in {(case.module, case.name) for case in self._cases}}
        functions = [each for each in gc.get_objects() if type(each) is FunctionType]
        self._functions = {each.__code__: each for each in functions if Path(each.__code__.co_filename) in paths}
        gc.collect()
        gc.freeze()  # or each fork would copy the whole heap at its first collection

    def _changed_function(self, mutant: Mutant) -> tuple[FunctionType, CodeType] | None:
        path = Path(mutant.path).resolve()
        old, new = (_function_codes(compile(text, str(path), "exec")) for text in (path.read_text(), mutant.source))
        changed = [(was, now) for was, now in zip(old, new) if was != now]
        if len(changed) == 1 and changed[0][0] in self._functions:
            return self._functions[changed[0][0]], changed[0][1]
        return None

    def _first_to_fail(self, cases: list[Case], mutate: Callable[[], Any], is_imported: bool) -> Case | None:
        """A mutant that never ends fails the case that it is in."""
        with mmap.mmap(-1, 4) as passed:
            child = os.fork()
            if not child:
                try:
                    mutate()
                    calls_of = (lambda *test: self._calls[test]) if is_imported else cache(_calls_of)
                    for number, case in enumerate(cases, 1):
                        signal.setitimer(signal.ITIMER_PROF, _IMPORT_CPU_S)
                        call = calls_of(case.module, case.name)[case.index]
                        signal.setitimer(signal.ITIMER_PROF, _PATIENCE_CPU_S + 3 * case.cpu_s)
                        call()
                        passed[:] = number.to_bytes(4, "big")
                finally:
                    os._exit(0)
            os.waitpid(child, 0)
            return next(iter(cases[int.from_bytes(passed[:], "big") :]), None)

    def survives(self, mutant: Mutant) -> bool:
        path, changed = Path(mutant.path).resolve(), self._changed_function(mutant)
        if changed:
            reached = (str(path), changed[1].co_firstlineno)
            cases = self._within_budget([case for case in self._cases if reached in case.calls])
            killer = self._first_to_fail(cases, lambda: setattr(changed[0], "__code__", changed[1]), True)
        else:
            mutate = partial(_import_afresh_with, path, mutant.source)
            killer = self._first_to_fail(self._within_budget(self._cases), mutate, False)
        if killer:
            killer.latest_kill = time.monotonic()
        return not killer

    def _within_budget(self, cases: list[Case]) -> list[Case]:
        spent = accumulate(case.cpu_s for case in cases)
        quickest = [case for case, cpu_s in zip(cases, spent) if cpu_s <= self._most_cpu_s]
        return sorted(quickest, key=lambda case: -case.latest_kill)  # one that caught a mutant may catch the next


def _import_afresh_with(path: Path, source: str) -> None:
    """For a fork only: from now on, that file is imported as this source."""
    _forget_the_project()
    get_code = SourceFileLoader.get_code

    def mutated_code(loader: SourceFileLoader, name: str) -> CodeType | None:
        return compile(source, loader.path, "exec") if Path(loader.path) == path else get_code(loader, name)

    SourceFileLoader.get_code = mutated_code  # pyright: ignore[reportAttributeAccessIssue]


def _try_files(
    trials: Trials, earlier: str | None, paths: "Queue[Path | None]", counts: "Queue[tuple[int, int]]"
) -> None:
    for path in iter(paths.get, None):
        mutants = [mutant for mutant in mutants_of(path, Path.cwd()) if earlier is None or mutant.change in earlier]
        survivors = [f"line {it.line_number} of {it.change}\n" for it in mutants if trials.survives(it)]
        print(f"{''.join(survivors)}{path.name}: {len(survivors):,} of {len(mutants):,} survived", flush=True)
        counts.put((len(survivors), len(mutants)))


def _calculations(root: Path) -> Iterator[Path]:
    return (path for pattern in _SOURCES for path in sorted(root.glob(pattern)) if path.stem not in _NOT_CALCULATIONS)


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("files", nargs="*", help="such as core/gear.py; by default, all the calculations")
    parser.add_argument("--again", type=Path, metavar="OUTPUT", help="try only the survivors in an earlier output")
    parser.add_argument("--jobs", type=int, default=os.cpu_count(), help="files at a time; by default, one a core")
    parser.add_argument("--seconds", type=float, default=1.5, help="of tests for each mutant; the slowest are left out")
    arguments = parser.parse_args()
    earlier = arguments.again and arguments.again.read_text()
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(folder).resolve() / "faultcalc"
        shutil.copytree(ROOT, copy, ignore=shutil.ignore_patterns(".*", "*.pyc", "build"))
        os.chdir(copy)
        sys.path[:0] = [str(copy.parent), str(copy / "host_tests")]
        _forget_the_project()
        sys.dont_write_bytecode = False  # whatever the environment says, or each fork would compile everything
        paths = [copy / name for name in arguments.files] or list(_calculations(copy))
        trials = Trials(paths, arguments.seconds)
        context = multiprocessing.get_context("fork")
        waiting, counts = context.Queue(), context.Queue()
        workers = [
            context.Process(target=_try_files, args=(trials, earlier, waiting, counts)) for _ in range(arguments.jobs)
        ]
        for worker in workers:
            worker.start()
        for path in paths + [None] * len(workers):
            waiting.put(path)
        for worker in workers:
            worker.join()
        if any(worker.exitcode for worker in workers):
            sys.exit("A worker failed, so there is no count.")
        survived, tried = map(sum, zip(*(counts.get() for _ in paths)))
        print(f"In all, {survived:,} of {tried:,} mutants survived")


if __name__ == "__main__":
    main()
