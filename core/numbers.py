"""Numbers as text. Digits are built from integers, so 32-bit and 64-bit floats print alike."""

_NUDGE = 1.0000003  # lifts an exact half, such as 5.175, clear of either float's rounding error


def whole(value: float) -> str:
    """The nearest whole number, with thousands separators."""
    return f"{int(value + 0.5):,}"


def _pointed(count: int, places: int) -> str:
    units, fraction = divmod(count, 10**places)
    return "%s.%0*d" % (whole(units) if units > 999 else units, places, fraction)  # noqa: UP031


def fixed(value: float, places: int) -> str:
    """A number that is not negative, to one or more decimal places."""
    return _pointed(int(value * 10**places * _NUDGE + 0.5), places)


def figure(value: float, digits: int = 4) -> str:
    """A number that is not negative, to `digits` significant figures, keeping every whole digit."""
    if value == int(value):
        return whole(value)
    places = 0
    scaled, enough = value, 10 ** (digits - 1)
    while 0 < scaled < enough and places < 12:
        scaled *= 10
        places += 1
    count = int(value * 10**places * _NUDGE + 0.5)
    while places and count % 10 == 0:
        count, places = count // 10, places - 1
    return _pointed(count, places) if places else whole(value)


def given(value: float | str) -> str:
    """An input as the user gave it."""
    if isinstance(value, str):
        return value
    return f"{int(value):,}" if value == int(value) else str(value)


def stored(text: str) -> int | str:
    """Typed digits as a job keeps them: an int, or text that no float has rounded."""
    if "." in text:
        text = text.rstrip("0").rstrip(".")
    if "." not in text:
        return int(text or "0")
    units, fraction = text.split(".")
    return f"{int(units or '0')}.{fraction}"


def scaled(value: float | str, factor: float) -> int | str:
    """A multiple of an input, to six figures, as a job keeps it."""
    return stored(figure(float(value) * factor, 6).replace(",", ""))
