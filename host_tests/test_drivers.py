import pytest
from hardware_models import Bus, Matrix

from faultcalc.board import profiles
from faultcalc.board.display import CONTROLLERS, Display
from faultcalc.firmware.displays.canvas import INVERSE, Canvas
from faultcalc.firmware.shell.keys import KEYS
from faultcalc.tools.dev.emulator.panel import Panel

CHARGE_PUMP = 0x8D


@pytest.mark.parametrize("start_ms", [0, 2**30 - 500])
def test_every_key_counts_once_through_its_bounce(start_ms):
    matrix = Matrix(now_ms=start_ms)
    for key in KEYS + "55":
        for closed, duration_ms in (
            (key, 1),
            ("", 2),
            (key, 1),
            ("", 1),
            (key, 40),
            ("", 2),
            (key, 2),
            ("", 1),
            (key, 1),
            ("", 40),
        ):
            matrix.hold(closed, duration_ms, period_ms=1)
    assert matrix.taken() == KEYS + "55"


def test_a_slow_ribbon_does_not_make_one_key_two():
    matrix = Matrix(rise_us=20)  # 200 pF of ribbon on an 80 kilohm pull-up
    for key in KEYS:
        matrix.hold(key, 50)
        matrix.hold("", 50)
    assert matrix.taken() == KEYS


def test_a_held_key_never_repeats():
    matrix = Matrix()
    matrix.hold("7", 2500)
    assert matrix.taken() == "7"


def test_several_keys_at_once_count_for_nothing():
    matrix = Matrix()
    for closed in ("12", "2", "", "124", ""):
        matrix.hold(closed, 50)
    assert matrix.taken() == ""


def test_rolling_from_one_key_to_the_next():
    matrix = Matrix()
    for closed in ("1", "15", "5", ""):
        matrix.hold(closed, 40)
    assert matrix.taken() == "15"


def test_a_release_is_seen_across_a_pause_for_a_flash_erase():
    matrix = Matrix()
    matrix.hold("1", 48)
    matrix.hold("", 8)
    matrix.hold("1", 45, period_ms=45)
    assert matrix.taken() == "11"


def test_a_release_that_a_flash_erase_hides_all_but_the_end_of():
    matrix = Matrix()
    matrix.hold("1", 48)
    matrix.hold("", 48, period_ms=48)
    matrix.hold("1", 48)
    assert matrix.taken() == "11"


def test_a_stuck_key_is_named_and_the_others_still_work():
    matrix = Matrix()
    for closed, duration_ms in (("5", 3200), ("59", 50), ("5", 50)):
        matrix.hold(closed, duration_ms)
    assert (matrix.taken(), matrix.keypad.stuck_key) == ("59", "5")
    matrix.hold("", 100)
    matrix.hold("5", 50)
    assert (matrix.taken(), matrix.keypad.stuck_key) == ("5", None)


def test_a_key_held_at_power_on_is_no_press():
    matrix = Matrix("D")
    matrix.hold("D", 500)
    assert matrix.keypad.held_at_start and matrix.taken() == ""


def shown_on(panel, controller):
    canvas, resets = Canvas(), []
    canvas.text(0, "Top line is 21 chars.", INVERSE)
    canvas.text(2, "49,803 A")
    display = Display(Bus(panel), controller, None, lambda: resets.append(panel.power_on()))
    display.show(canvas)
    assert len(resets) == 1
    return display, canvas


@pytest.mark.parametrize("address", [0x3C, 0x3D])
@pytest.mark.parametrize("controller", CONTROLLERS)
def test_each_controller_shows_the_frame_and_gets_only_its_own_commands(controller, address):
    panel = Panel(controller, address)
    _, canvas = shown_on(panel, controller)
    assert panel.frame() == canvas.buffer
    assert panel.unknown_commands == ([] if controller == "ssd1306" else [CHARGE_PUMP])


@pytest.mark.parametrize("chosen", CONTROLLERS)
@pytest.mark.parametrize("fitted", CONTROLLERS)
def test_no_choice_of_controller_leaves_a_panel_dark_at_the_next_power_on(fitted, chosen):
    panel = Panel(fitted)
    shown_on(panel, chosen)
    assert panel.is_lit


def test_an_sh1106_s_converter_is_set_only_while_it_is_off():
    panel = Panel("sh1106")
    display, canvas = shown_on(panel, "sh1106")
    for _ in range(20):
        display.refresh(canvas)
    assert panel.registers[0xAD] == 0x8B and panel.forbidden_while_on == []


def test_the_wrong_controller_shows():
    panel = Panel("sh1106")
    _, canvas = shown_on(panel, "ssd1306")
    assert panel.frame() != canvas.buffer


def test_only_what_changed_is_sent():
    panel = Panel()
    display, canvas = shown_on(panel, "ssd1306")
    for text, sent in (("Hello", 30), ("Hello", 0), ("Hi", 30)):
        panel.data_bytes = 0
        canvas.text(6, text)
        display.show(canvas)
        assert (panel.data_bytes, panel.frame()) == (sent, canvas.buffer)


def test_text_that_does_not_fit_is_an_error():
    with pytest.raises(ValueError, match="too long"):
        Canvas().text(0, "2" * 22)


@pytest.mark.parametrize(
    ("machine", "name"),
    [
        ("Raspberry Pi Pico with RP2040", "pico"),
        ("Raspberry Pi Pico W with RP2040", "pico_w"),
        ("Raspberry Pi Pico2 with RP2350", "pico2"),
        ("Raspberry Pi Pico 2 W with RP2350", "pico2_w"),
        ("ESP32C3 module with ESP32C3", "esp32c3"),
        ("Seeed XIAO ESP32C3 with ESP32C3", None),
        ("Generic ESP32 module with ESP32", None),
    ],
)
def test_a_board_gets_its_profile(machine, name):
    assert profiles.detect(machine) is profiles.by_name(name)


@pytest.mark.parametrize("profile", profiles.WIRED)
def test_profiles_against_their_pin_tables(profile):
    keypad = profile.keypad_rows + profile.keypad_columns
    wired = [*keypad, profile.sda, profile.scl] + [pin for pin in (profile.display_reset,) if pin is not None]
    assert len(set(wired)) == len(wired)
    if profile.name == "esp32c3":
        assert set(keypad) == {0, 1, 3, 4, 5, 6, 7, 10}  # the pins with no strapping, flash, USB or UART duty
        assert (profile.sda, profile.scl) == (2, 9)  # both must be high at reset, as I2C is; GPIO 8 has an LED
    else:
        assert set(wired) <= {*range(23), 26, 27, 28}  # on the header
        assert keypad == tuple(range(keypad[0], keypad[0] + 8))  # in a run, as the PIO needs them
        assert (profile.sda % 4, profile.scl % 4, profile.i2c_bus) == (0, 1, 0)
