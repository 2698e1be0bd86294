"""Each supported board's wiring. Pin numbers are GPIO numbers."""


class Profile:
    name = title = ""
    drivers = ""  # the module whose `hardware` starts them
    led: int | str | None = None
    timer: int | None = None  # the one that scans the keys, if any has to


class Wired(Profile):
    """The wired build on a Raspberry Pi Pico. The others say only how they differ."""

    name = "pico"
    title = "Raspberry Pi Pico"
    drivers = "wired"
    keypad_rows = (6, 7, 8, 9)
    keypad_columns = (10, 11, 12, 13)
    i2c_bus, sda, scl = 0, 4, 5
    former_sda: int | None = None  # where an earlier build guide put it
    display_reset: int | None = 3
    controller = "ssd1306"
    column_offset: int | None = None  # None takes the controller's usual offset
    led = 25
    usb_and_supply_sense: tuple[int, int] | None = (24, 29)
    light_sleep_hangs_from: tuple[int, int] | None = None  # a version of MicroPython
    timer = -1
    has_pio = True


class Pico2(Wired):
    name = "pico2"
    title = "Raspberry Pi Pico 2"
    light_sleep_hangs_from = (1, 29)  # reported of the SDK that it is built on


class PicoW(Wired):
    """The radio chip owns the LED, the USB sense line and the pin that measures the battery."""

    name = "pico_w"
    title = "Raspberry Pi Pico W"
    led = "LED"
    usb_and_supply_sense = None


class Pico2W(PicoW):
    name = "pico2_w"
    title = "Raspberry Pi Pico 2 W"


class Esp32C3(Wired):
    """SDA keeps off GPIO 8, where the DevKitM-1 has an RGB LED that would take the display's data for its own."""

    name = "esp32c3"
    title = "ESP32-C3"
    keypad_rows = (0, 1, 3, 4)
    keypad_columns = (5, 6, 7, 10)
    sda, scl, former_sda = 2, 9, 8
    display_reset = led = usb_and_supply_sense = None
    timer = 0
    has_pio = False


class PicoCalc(Profile):
    """Any Pico fits its socket, so nothing here is particular to one."""

    name = drivers = "picocalc"
    title = "ClockworkPi PicoCalc"


class Cardputer(Profile):
    name = drivers = "cardputer"
    title = "M5Stack Cardputer"
    timer = 0


WIRED = (Wired, PicoW, Pico2, Pico2W, Esp32C3)
PROFILES = WIRED + (PicoCalc, Cardputer)


def detect(machine_name: str) -> "type[Profile] | None":
    """The profile for a board that MicroPython describes as `machine_name`."""
    name = machine_name.upper().replace(" ", "").replace("-", "")
    for mark, profile in (
        ("XIAO", None),  # its ESP32-C3 has no pins for GPIO 0 and 1
        ("ESP32C3", Esp32C3),
        ("PIPICOWWITH", PicoW),
        ("PIPICO2WWITH", Pico2W),
        ("PIPICO2WITH", Pico2),
        ("PIPICOWITH", Wired),
    ):
        if mark in name:
            return profile
    return None


def by_name(name: str | None) -> "type[Profile] | None":
    for profile in PROFILES:
        if profile.name == name:
            return profile
    return None


def has_pico_pins(machine_name: str) -> bool:
    return "RP2040" in machine_name or "RP2350" in machine_name


def chosen(picked: str | None, machine_name: str, is_in_picocalc: bool) -> "type[Profile] | None":
    """A PicoCalc outranks an earlier choice, since a Pico can be moved and the keypad's pins are its buses."""
    return PicoCalc if is_in_picocalc else by_name(picked) or detect(machine_name)
