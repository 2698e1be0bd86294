"""`faultcalc flash`. main.py goes first and comes back last, so a half-finished install never starts."""

import tempfile
import zlib
from pathlib import Path

from ...board import profiles
from ...firmware.shell.keys import KEYS
from ...firmware.storage.store import BOARD_FOLDER
from ..errors import BoardError, UserError
from .build import MPY_VERSION, build
from .remote import GET_MICROPYTHON, Board, connected

OLDEST_MICROPYTHON, TESTED_MICROPYTHON = (1, 26), (1, 28)
# A ribbon plugged in backwards swaps rows with columns, and reverses both.
KEYMAPS = {"normal": KEYS, "reversed": "".join(KEYS[4 * (3 - at % 4) + 3 - at // 4] for at in range(16))}

_PREPARE = """
import os
def exists(path):
    try:
        return os.stat(path)
    except OSError:
        return None
def set_aside(path):
    kept = path + ".old"
    while exists(kept):
        kept += ".old"
    os.rename(path, kept)
    answer.append([path, kept])
def prune(path):
    for name in os.listdir(path):
        child = path + "/" + name
        if os.stat(child)[0] & 0x4000:
            prune(child)
            if not os.listdir(child):
                os.rmdir(child)
        elif child not in wanted:
            os.remove(child)
answer = []
if exists("/main.py"):
    if b"from faultcalc.board.start import run" in open("/main.py", "rb").read():
        os.remove("/main.py")
    else:
        set_aside("/main.py")
for shadow in ("/faultcalc", "/faultcalc.py", "/faultcalc.mpy"):
    if exists(shadow):
        set_aside(shadow)
if exists("/lib/faultcalc"):
    prune("/lib/faultcalc")
for path in sorted({"/lib", folder} | {path.rpartition("/")[0] for path in wanted}):
    if path and not exists(path):
        os.mkdir(path)
"""

_OUTDATED = """
from binascii import crc32
def checksum_of(path):
    checksum = 0
    try:
        with open(path, "rb") as file:
            while piece := file.read(1024):
                checksum = crc32(piece, checksum)
    except OSError:
        return None
    return checksum
answer = [path for path in wanted if checksum_of(path) != wanted[path]]
"""

_CHECK = """
from faultcalc.firmware.shell.health import failures, known_example_amps
answer = [failures(), known_example_amps()]
"""

_FINISH = """
import os
from faultcalc.firmware.storage.store import Store, StoreError
store = Store(folder)
store.write(folder + "/board", [profile.encode()])
if changes:
    try:
        settings = store.load_record("settings")
    except StoreError as error:
        settings, answer = {}, str(error)
    settings.update(changes)
    store.save_record("settings", settings)
os.rename("/main.new", "/main.py")
"""


def _check_micropython(name: str, version: list[int], mpy_version: int) -> None:
    running = ".".join(map(str, version))
    if name != "micropython":
        raise BoardError(f"The board runs {name}, not MicroPython. {GET_MICROPYTHON}")
    if tuple(version) < OLDEST_MICROPYTHON:
        raise BoardError(f"The board's MicroPython, {running}, is too old. {GET_MICROPYTHON}")
    if mpy_version != MPY_VERSION:
        raise BoardError(f"MicroPython {running} cannot load this release's compiled files. Install 1.28 on the board.")
    if tuple(version[:2]) != TESTED_MICROPYTHON:
        risk = " Later ones leave less memory for a large job." if tuple(version[:2]) > TESTED_MICROPYTHON else ""
        print(f"Note: the board has MicroPython {running}, and only 1.28 has been tested.{risk}")


def _objection(profile: type[profiles.Profile] | None, machine: str, is_in_picocalc: bool) -> str | None:
    """Why this profile must not go on this board."""
    is_s3 = "ESP32S3" in machine.upper().replace("-", "")
    if "XIAO" in machine.upper() and profile in (None, profiles.Esp32C3):
        return f"This board ({machine}) has too few free pins: the keypad needs GPIO 0 and 1. Use another board."
    if not profile and is_s3:
        return f"This board ({machine}) does not say what it is built into. For a Cardputer, use --board cardputer."
    if not profile:
        names = ", ".join(known.name for known in profiles.WIRED)
        return f"No profile fits this board ({machine}). If it is wired like one of {names}, use --board."
    if is_in_picocalc and profile is not profiles.PicoCalc:
        return f"This Pico is in a PicoCalc, whose buses the {profile.name} profile would drive. Use --board picocalc."
    if profile is profiles.PicoCalc and not profiles.has_pico_pins(machine):
        return f"A PicoCalc holds a Pico, and this board is not one ({machine}). Check --board and --port."
    if profile is profiles.Cardputer and not is_s3:
        return f"A Cardputer has an ESP32-S3, and this board does not ({machine}). Check --board and --port."
    return None


def _profile_for(board: Board, wanted: str | None) -> tuple[type[profiles.Profile], str]:
    """The profile, and the name to store for the next start."""
    name, version, mpy_version, machine, picked, is_in_picocalc = board.description
    _check_micropython(name, version, mpy_version)
    profile = profiles.by_name(wanted) or profiles.chosen(picked, machine, is_in_picocalc)
    objection = _objection(profile, machine, is_in_picocalc)
    if objection or not profile:
        raise BoardError(objection)
    print(f"{machine} on {board.port}, MicroPython {'.'.join(map(str, version))}: using the {profile.name} profile")
    if profile is profiles.PicoCalc and not is_in_picocalc:
        print("Note: no PicoCalc was sensed around this Pico. If it is wired to a keypad, flash with --board pico.")
    if profile is profiles.Esp32C3:
        print("Note: the keypad needs pins for GPIO 0 and 1, which a XIAO does not have.")
    # A PicoCalc is sensed at every start, so that its Pico still works if it is moved to a keypad.
    return profile, "" if is_in_picocalc and not wanted else profile.name


def _built(folder: Path) -> dict[str, bytes]:
    """By their paths on the board."""
    files = {f"/{path.as_posix()}": (folder / path).read_bytes() for path in build(folder)}
    return files | {"/main.new": (folder / "main.py").read_bytes()}


def flash(port: str | None, profile_name: str | None, display: str | None, keypad: str | None) -> None:
    changes = {name: value for name, value in (("display", display), ("keymap", KEYMAPS.get(keypad or ""))) if value}
    with connected(port, profile_name) as board, tempfile.TemporaryDirectory() as scratch:
        profile, stored_name = _profile_for(board, profile_name)
        if changes and profile not in profiles.WIRED:
            raise UserError(f"--display and --keypad are for the wired build. Leave them out for a {profile.title}.")
        files = _built(Path(scratch))
        wanted = {path: zlib.crc32(data) for path, data in files.items()}
        for path, kept in board.ask(_PREPARE, wanted=wanted, folder=BOARD_FOLDER):
            print(f"{path} is not this installation's: kept as {kept}")
        outdated = board.ask(_OUTDATED, wanted=wanted)
        print(f"Copying {len(outdated)} files...", flush=True)
        for path in outdated:
            board.write(path, files[path])
        if damaged := board.ask(_OUTDATED, wanted=wanted):
            raise BoardError(f"{', '.join(damaged)} arrived damaged, and the board will not start. Flash it again.")
        failures, amps = board.ask(_CHECK)
        if failures:
            raise BoardError(f"The board failed its check ({', '.join(failures)}) and will not start. Flash it again.")
        notice = board.ask(_FINISH, folder=BOARD_FOLDER, profile=stored_name, changes=changes)
        if notice:
            print(notice)
        print(f"The board calculates {amps:,.0f} A for the known example, within 0.1% of the published figure.")
    print("Installed and restarted. Saved jobs were kept.")
