"""Scan the keypad with a Pico's PIO, which runs on through a garbage collection or a flash erase.

The state machine removes bounce itself, so a press takes two places in its queue of eight. A full queue holds up the
scanning; nothing in it is lost.
"""

# The assembler provides the program's names.
# pyright: basic, reportUndefinedVariable=false, reportArgumentType=false, reportCallIssue=false
# pyright: reportIndexIssue=false, reportMissingModuleSource=false
# ruff: noqa: F821
import sys

from machine import Pin
from rp2 import PIO, StateMachine, asm_pio

_PIO_HZ = 20_000  # so a row has 150 us to settle. A pass takes 0.45 ms with no key down, and 1.3 ms with one


def _scanning_program() -> None:
    """Y has the contacts last reported, and X those closed now. OSR's count of shifts times how long they differ."""
    label("start")
    mov(osr, null)
    label("scan")
    set(pindirs, 0b1111)[1]  # every row low, so that a press pulls a column down even while the board sleeps
    mov(isr, invert(null))
    in_(pins, 4)
    mov(x, invert(isr))
    jmp(not_x, "next")
    mov(isr, invert(null))
    for row in (0b1000, 0b0100, 0b0010, 0b0001):
        set(pindirs, row)[2]
        in_(pins, 4)
    set(pindirs, 0b1111)
    mov(x, invert(isr))
    jmp(not_x, "next")
    out(null, 8)  # a press counts after 3 passes, and a release only after 27, which is 12 ms
    label("next")
    jmp(x_not_y, "count")
    jmp("start")
    label("count")
    out(null, 1)
    jmp(not_osre, "scan")
    mov(y, x)
    mov(isr, x)
    push()


def started_scanner(rows: "tuple[int, ...]", columns: "tuple[int, ...]") -> StateMachine:
    """Both are runs of four pins. A row is either driven low or left open."""
    program = asm_pio(set_init=(PIO.OUT_LOW,) * 4, pull_thresh=27, fifo_join=PIO.JOIN_RX)(_scanning_program)
    sys.modules.pop("rp2", None)  # the assembler takes heap
    for number in rows:
        Pin(number, Pin.IN)  # without the pull-down that it starts with
    scanner = StateMachine(0, program, freq=_PIO_HZ, set_base=Pin(rows[0]), in_base=Pin(columns[0]))
    scanner.exec(0xE040)  # set(y, 0)
    scanner.active(1)
    return scanner
