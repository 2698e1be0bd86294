"""Stands in for `machine`, `time` and `select`. A subclass of `Wiring` says what the pins meet."""

wiring = None


class Wiring:
    def __init__(self):
        global wiring
        wiring = self
        self.now_us = self.light_sleeps = self.busy_waiting_us = 0
        self.outputs, self.pulls, self.timer = {}, {}, None
        self.microvolts = 0

    def level(self, number):
        return self.pulls.get(number) == Pin.PULL_UP

    def driven(self, number, level):
        pass

    def device_on(self, sda, scl):
        return None

    def passed(self):
        """Called whenever time has moved on."""

    def wait_us(self, duration_us):
        self.now_us += duration_us
        self.passed()
        if self.timer and self.now_us >= self.timer.due_us:
            self.timer.due_us = self.now_us + self.timer.period_us
            self.timer.callback(self.timer)


def ticks_ms():
    return wiring.now_us // 1000


def ticks_diff(later, earlier):
    return later - earlier


def sleep_us(duration_us):
    wiring.now_us += duration_us


def sleep_ms(duration_ms):
    """An ESP32 idles only for whole ticks of 10 ms that end before the sleep does, and spins for the rest."""
    wiring.busy_waiting_us += 1000 * min(duration_ms, 10)
    wiring.wait_us(1000 * duration_ms)


class poll:
    def poll(self, timeout_ms):
        """With nothing to watch, an ESP32 idles for whole ticks."""
        wiring.wait_us(10_000 * ((timeout_ms + 9) // 10))


def lightsleep(duration_ms):
    wiring.light_sleeps += 1
    wiring.wait_us(1000 * duration_ms)


class Pin:
    IN, OUT, OPEN_DRAIN, PULL_UP, PULL_DOWN, IRQ_FALLING = range(1, 7)

    def __init__(self, number, mode=None, pull=None, value=None):
        self.number = number
        if mode:
            wiring.pulls[number] = pull
        if value is not None:
            self(value)

    def __call__(self, level=None):
        if level is None:
            return int(wiring.level(self.number))
        wiring.outputs[self.number] = level
        wiring.driven(self.number, level)

    value = __call__

    def irq(self, handler, trigger=None):
        pass


class I2C:
    def __init__(self, bus, sda, scl, freq):
        self._device = wiring.device_on(sda.number, scl.number)

    def scan(self):
        return [self._device.address] if self._device and self._device.is_plugged_in else []

    def _answering(self, address):
        if address not in self.scan():
            raise OSError(5)
        return self._device

    def writeto(self, address, data):
        self._answering(address).write(bytes(data))

    def writevto(self, address, pieces):
        self.writeto(address, b"".join(pieces))

    def readfrom(self, address, count):
        return bytes([self._answering(address).read_byte() for _ in range(count)])

    def writeto_mem(self, address, register, data):
        self.writeto(address, bytes([register]) + data)

    def readfrom_mem(self, address, register, count):
        self.writeto(address, bytes([register]))
        return self.readfrom(address, count)


class SPI:
    def __init__(self, bus, baudrate, sck, mosi, miso):
        self._pins, self._baudrate = (sck.number, mosi.number, miso and miso.number), baudrate

    def write(self, data):
        wiring.shifted_out(self._pins, data)
        wiring.wait_us(8_000_000 * len(data) // self._baudrate)


class ADC:
    ATTN_11DB = 3

    def __init__(self, pin, atten=0):
        self._most_microvolts = 3_100_000 if atten == self.ATTN_11DB else 950_000  # an ESP32-S3's ranges

    def read_uv(self):
        return min(wiring.microvolts, self._most_microvolts)

    def read_u16(self):
        return wiring.microvolts * 65535 // 3_300_000


class PWM:
    def __init__(self, pin, freq, duty_u16):
        self._number = pin.number
        self.duty_u16(duty_u16)

    def duty_u16(self, duty):
        wiring.outputs[self._number] = duty


class Timer:
    def __init__(self, number):
        pass

    def init(self, period, callback):
        self.period_us, self.due_us, self.callback = 1000 * period, wiring.now_us + 1000 * period, callback
        wiring.timer = self

    def deinit(self):
        wiring.timer = None


def soft_reset():
    raise SystemExit
