"""Print the benchmark as a Markdown table. Name measurements to run only those."""

import sys
import tempfile
from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from itertools import zip_longest
from pathlib import Path

from ..emulator.cardputer import HOW_TO_GET_THE_PORT, narrow_port
from ..emulator.images import MODELS, PICO, PICO_2
from . import accuracy, in_browser, on_pc, on_pico
from .figure import BOARDS_HEADER, HEADER, Figure
from .on_cardputer import cardputer
from .workbooks import workbooks

ON_PC = (
    on_pc.against_pandapower,
    on_pc.scaling,
    workbooks,
    in_browser.phone,
    accuracy.ordinary_buildings,
    accuracy.other_systems,
    accuracy.motors_through_the_wire,
    accuracy.beyond_the_assumptions,
)
ON_BOARDS = (*on_pico.MEASUREMENTS, cardputer)
BOARDS = "boards"  # stands for the whole table of budgets


def _figures(measurement: Callable[..., Iterable[Figure]], *arguments: object) -> list[Figure]:
    with tempfile.TemporaryDirectory() as folder:
        return list(measurement(*arguments, Path(folder)))


def _on_this_pc(names: list[str]) -> None:
    chosen = [measurement for measurement in ON_PC if measurement.__name__ in names]
    if chosen:
        print(f"\nOn this PC\n\n{HEADER}")
    for measurement in chosen:
        for figure in _figures(measurement):
            print(figure.row(), flush=True)


def _rows(measurement: Callable[..., Iterable[Figure]], failures: list[str]) -> Iterator[tuple[Figure, str]]:
    """Each figure on a Pico, and the Pico 2's beside it. A board that shows other than the simulator has none."""

    def figures(*model: object) -> list[Figure]:
        try:
            return _figures(measurement, *model)
        except AssertionError as error:
            failures.append(f"{measurement.__name__} failed. {error}")
            return []

    if measurement is cardputer:
        yield from ((figure, "") for figure in (figures() if narrow_port() else ()))
    elif PICO.image:
        for figure, beside in zip_longest(figures(PICO), figures(PICO_2) if PICO_2.image else ()):
            yield figure or replace(beside, value=None, note="", profile=""), beside.text if beside else ""


def _on_boards(names: list[str]) -> None:
    chosen, profiles, failures = [measurement for measurement in ON_BOARDS if measurement.__name__ in names], [], []
    if chosen:
        print(f"\nEmulated\n\n{BOARDS_HEADER}")
    for measurement in chosen:
        for figure, beside in _rows(measurement, failures):
            print(figure.row(beside), flush=True)
            profiles += [f"- **{figure.measure}.** {figure.profile}"] if figure.profile else []
    if cardputer in chosen and not narrow_port():
        print(f"\nThe Cardputer was skipped. {HOW_TO_GET_THE_PORT}")
    for model in MODELS:
        if chosen and not model.image:
            print(f"\nThe {model.title} was skipped. {model.how_to_get_an_image}")
    if profiles:
        print("\nWhere the Pico's time went in each miss, in ms\n", *profiles, sep="\n")
    if failures:
        sys.exit("\n".join(failures))


def main(names: list[str]) -> None:
    on_boards = [measurement.__name__ for measurement in ON_BOARDS]
    known = [*(measurement.__name__ for measurement in ON_PC), *on_boards, BOARDS]
    if set(names) - set(known):
        sys.exit(f"The measurements are: {', '.join(known)}")
    names = names + on_boards if BOARDS in names else names or known
    _on_this_pc(names)
    _on_boards(names)


main(sys.argv[1:])
