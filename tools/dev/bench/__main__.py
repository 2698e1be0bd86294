"""Print the benchmark as a Markdown table. Name measurements to run only those."""

import sys
import tempfile
from collections.abc import Callable, Iterable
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


def _on_boards(names: list[str]) -> None:
    chosen, profiles = [measurement for measurement in on_pico.MEASUREMENTS if measurement.__name__ in names], []
    if not chosen and cardputer.__name__ not in names:
        return
    print(f"\nEmulated\n\n{BOARDS_HEADER}")
    for measurement in chosen if PICO.image else ():
        figures = _figures(measurement, PICO)
        beside = [figure.text for figure in _figures(measurement, PICO_2)] if PICO_2.image else [""] * len(figures)
        for figure, text in zip(figures, beside, strict=True):
            print(figure.row(text), flush=True)
        profiles += [f"- **{figure.measure}.** {figure.profile}" for figure in figures if figure.profile]
    if cardputer.__name__ in names:
        print(
            _figures(cardputer)[0].row("") if narrow_port() else f"\nThe Cardputer was skipped. {HOW_TO_GET_THE_PORT}"
        )
    for model in MODELS:
        if chosen and not model.image:
            print(f"\nThe {model.title} was skipped. {model.how_to_get_an_image}")
    if profiles:
        print("\nWhere the Pico's time went in each miss, in ms\n", *profiles, sep="\n")


def main(names: list[str]) -> None:
    on_boards = [measurement.__name__ for measurement in (*on_pico.MEASUREMENTS, cardputer)]
    known = [*(measurement.__name__ for measurement in ON_PC), *on_boards, BOARDS]
    if set(names) - set(known):
        sys.exit(f"The measurements are: {', '.join(known)}")
    names = names + on_boards if BOARDS in names else names or known
    _on_this_pc(names)
    _on_boards(names)


main(sys.argv[1:])
