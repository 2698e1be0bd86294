"""Generate tables/packed*.py from tables/data. Run as `python -m faultcalc.tools.dev.pack_tables`."""

import csv
import struct
import zlib
from collections.abc import Iterable
from decimal import Decimal
from fractions import Fraction
from pathlib import Path

from . import pack_font

TABLES = Path(__file__).resolve().parents[2] / "tables"
FONT_ART = TABLES / "data" / "font.txt"
BYTES_PER_LINE = 26

Row = dict[str, str]
Constants = dict[str, bytes | str | tuple[str, ...]]


def read_rows(name: str) -> list[Row]:
    with open(TABLES / "data" / f"{name}.csv", newline="") as file:
        return list(csv.DictReader(file))


def scaled(cell: str, scale: str = "1") -> int:
    """A cell times `scale`, which must come out whole. Blank packs as 0: no such entry."""
    value = Decimal(cell or 0) * Decimal(scale)
    if value != int(value):
        raise ValueError(f"{cell} x {scale} is not a whole number, so packing would lose digits")
    return int(value)


def words(values: Iterable[int]) -> bytes:
    return b"".join(struct.pack("<H", value) for value in values)


def grid(rows: list[Row], first_column: int, scale: str = "1") -> bytes:
    """Every cell from `first_column` on, row by row, as 16-bit words."""
    return words(scaled(cell, scale) for row in rows for cell in list(row.values())[first_column:])


def columns(rows: list[Row], **scales: str) -> bytes:
    """The named columns, row by row, as 16-bit words."""
    return words(scaled(row[name], scale) for row in rows for name, scale in scales.items())


def decimals(cells: Iterable[str]) -> bytes:
    """Each number as a signed 32-bit mantissa and a byte holding its count of decimal places."""
    packed = b""
    for cell in cells:
        places = max(0, -int(Decimal(cell or 0).as_tuple().exponent))
        packed += struct.pack("<iB", scaled(cell, f"1e{places}"), places)
    return packed


def everyday_constants() -> Constants:
    conductors, table9 = read_rows("conductor_c"), read_rows("nec_table9")
    sizes = tuple(row["size"] for row in table9)
    if [(row["metal"], row["size"]) for row in conductors] != [(m, size) for m in ("cu", "al") for size in sizes]:
        raise ValueError("conductor_c.csv must list copper, then aluminium, in the sizes of nec_table9.csv")
    small_single_phase = [row for row in read_rows("nameplate_transformers") if float(row["kva"]) < 25]
    return {
        "SIZES": sizes,
        "CONDUCTOR_C": grid(conductors, 2),
        "TABLE_9": grid(table9, 1, "1000"),
        "SINGLE_PHASE_X_R": columns(small_single_phase + read_rows("single_phase_transformers"), kva="10", x_r="10"),
    }


def other_conductor_constants() -> Constants:
    busway, metric = read_rows("busway_c"), read_rows("iec60228")
    return {
        "METRIC_SIZES": tuple(row["mm2"] + "mm2" for row in metric),
        "BUSWAY_SIZES": tuple(row["amps"] for row in busway),
        "BUSWAY_C": grid(busway, 1, "0.01"),
        "METRIC_R": decimals(cell for row in metric for cell in list(row.values())[1:]),
    }


def font_constants() -> Constants:
    glyphs = pack_font.read_glyphs(FONT_ART)
    return {
        "FONT": pack_font.small_font(glyphs),
        "LARGE_CHARACTERS": pack_font.LARGE_CHARACTERS,
        "FONT_2X": pack_font.large_font(glyphs, 2),
    }


def motor_table(name: str) -> bytes:
    """Each row as twelfths of a horsepower, then tenths of an ampere at each voltage."""
    return b"".join(
        words([int(12 * sum(map(Fraction, row["hp"].split("-"))))]) + grid([row], 1, "10") for row in read_rows(name)
    )


def lookup_constants() -> Constants:
    """What a board needs only now and then."""
    return {
        "MOTORS_1": motor_table("nec_430_248"),
        "MOTORS_3": motor_table("nec_430_250"),
        "M_TABLE": columns(read_rows("m_table"), f="100", m="100"),
        "TYPICAL_TRANSFORMERS": b"".join(
            columns([row], volts="1", phase="1", kva="10", full_load_amps="1", z_pct="100")
            + struct.pack("<I", scaled(row["published_amps"]))
            for row in read_rows("typical_transformers")
        ),
    }


def arc_flash_constants() -> Constants:
    model, equipment = read_rows("ieee1584_2018"), read_rows("arc_equipment")
    constants: Constants = {}
    for table, width in (("1", 10), ("2", 7), ("3", 13), ("4", 13), ("5", 13), ("7", 3)):
        rows = [row for row in model if row["table"] == table]
        constants[f"TABLE_{table}"] = decimals(row[f"k{k + 1}"] for row in rows for k in range(width))
    constants["EQUIPMENT_NAMES"] = tuple(row["equipment"] for row in equipment)
    constants["EQUIPMENT"] = decimals(cell for row in equipment for cell in list(row.values())[1:])
    return constants


def module_source(constants: Constants, seal: str) -> str:
    """Its last line, named `seal`, is a checksum and the tables that it covers, for the self-test."""
    lines = ['"""Generated from tables/data by `make tables`. Do not edit."""', ""]
    for name, value in constants.items():
        if isinstance(value, bytes):
            chunks = (value[at : at + BYTES_PER_LINE] for at in range(0, len(value), BYTES_PER_LINE))
            body = ['b"' + "".join(f"\\x{byte:02x}" for byte in chunk) + '"' for chunk in chunks]
        elif isinstance(value, tuple):
            body = [" ".join(f'"{item}",' for item in value[at : at + 6]) for at in range(0, len(value), 6)]
        else:
            body = [f'"{value}"']
        lines += [f"{name} = (", *(f"    {line}" for line in body), ")"]
    packed = {name: value for name, value in constants.items() if isinstance(value, bytes)}
    covered = [f"    {name}," for name in packed]
    return "\n".join([*lines, f"{seal} = {zlib.crc32(b''.join(packed.values()))}, (", *covered, ")", ""])


def generated_sources() -> dict[Path, str]:
    return {
        TABLES / "packed.py": module_source(everyday_constants(), "EVERYDAY_SEAL"),
        TABLES / "packed_other.py": module_source(other_conductor_constants(), "OTHER_SEAL"),
        TABLES / "packed_font.py": module_source(font_constants(), "FONT_SEAL"),
        TABLES / "packed_lookups.py": module_source(lookup_constants(), "LOOKUP_SEAL"),
        TABLES / "packed_arc_flash.py": module_source(arc_flash_constants(), "ARC_FLASH_SEAL"),
    }


if __name__ == "__main__":
    for path, source in generated_sources().items():
        path.write_text(source, newline="\n")
