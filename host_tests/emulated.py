"""What the tests on an emulated Pico and Pico 2 share. `make test-pico` runs them."""

import pytest

from faultcalc.tools.dev.emulator.disk import with_files
from faultcalc.tools.dev.emulator.images import PICO, PICO_2
from faultcalc.tools.dev.emulator.pico import Pico
from faultcalc.tools.dev.emulator.usb import Usb


def needs(model):
    return pytest.mark.skipif(not model.image, reason=model.how_to_get_an_image)


ON_BOTH = pytest.mark.parametrize(
    "model", [pytest.param(model, id=model.chip, marks=needs(model)) for model in (PICO, PICO_2)]
)


def play(twins, keys):
    """Every frame is compared with the simulator's."""
    twins.wait_to_agree()
    twins.wait_until_idle()
    for key in keys:
        twins.press(key)


def shows(pico, text, within_ms=3000):
    """The font's zero is its letter O."""
    wanted = text.replace("0", "O")
    return pico.run_until(lambda: wanted in " ".join(pico.panel.text().replace("0", "O").split()), within_ms, 20)


def repl_with(flash, files):
    """A board that has `files` as well, and waits for code."""
    usb = Usb(Pico(with_files(flash, files | {"/main.py": b""})))
    usb.stop_program()
    assert usb.execute("print(1 + 1e-9 == 1)").strip() == "True"  # its floats have 32 bits
    return usb
