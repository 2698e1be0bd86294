// The chip's pins and buses. What they carry goes to Python as events, and Python keeps `machine.outside` up to date.

const LOW = 0,
  HIGH = 1,
  SIO = 5;
const I2C_TX_EMPTY = 1 << 4,
  SUPPLY_PIN = 29,
  SUPPLY_CHANNEL = 3;

/** Returns a function that settles every pin, for when the outside has changed. */
export function wirePins(machine) {
  const { gpio, identifier } = machine.mcu;
  const joinedTo = (number) => machine.outside.contacts.filter((pair) => pair.includes(number)).flat();

  function settle(number) {
    const pin = gpio[number],
      net = [number, ...joinedTo(number)].map((joined) => gpio[joined]);
    const driver = net.find((one) => one.outputEnable);
    // The RP2350's erratum E9: an enabled input that has been high leaks more than its pull-down can sink.
    const floatsHigh = pin.rawInputValue && (identifier === "rp2350" ? pin.inputEnable : !pin.pulldownEnabled);
    const level =
      driver?.outputValue ?? machine.outside.levels[number] ?? (net.some((one) => one.pullupEnabled) || floatsHigh);
    if (level !== pin.rawInputValue) pin.setInputValue(level);
  }

  for (const pin of gpio) {
    pin.refreshInput = () => settle(pin.index);
    pin.addListener((state) => {
      [pin.index, ...joinedTo(pin.index)].forEach(settle);
      const isDriven = (state === LOW || state === HIGH) && pin.functionSelect === SIO;
      if (isDriven && machine.outside.watched_pins.includes(pin.index)) machine.report("drive", pin.index);
    });
  }
  return () => gpio.forEach((pin) => settle(pin.index));
}

/** The processor waits for each byte, so the bus's time is charged to it in one piece. */
export function wireI2c(machine, number) {
  const bus = machine.mcu.i2c[number],
    written = [];
  const device = () => machine.outside.i2c[number] ?? { bit_ns: 0, address: null };
  const spend = (bits) => machine.stall(bits * device().bit_ns, "I2C");
  bus.onConnect = (address) => {
    spend(10);
    bus.completeConnect(address === device().address);
  };
  bus.onWriteByte = (byte) => {
    spend(9);
    written.push(byte);
    bus.completeWrite(device().address !== null);
  };
  bus.onReadByte = () => {
    spend(9);
    bus.completeRead(machine.ask("i2c_read", number));
  };
  bus.onStop = () => {
    spend(1);
    if (written.length) machine.report("i2c_write", number, Buffer.from(written.splice(0)).toString("hex"));
    bus.intRaw |= I2C_TX_EMPTY; // as the chip does once a refused transfer is flushed
    bus.completeStop();
  };
}

/** A DMA transfer is handed over whole: byte by byte, a frame would take seconds. */
export function wireSpi(machine, number) {
  const { mcu } = machine,
    bus = mcu.spi[number];
  const dataRegister = 0x1000 * Object.keys(mcu.peripherals).find((page) => mcu.peripherals[page] === bus) + 8;

  function send(bytes) {
    const levels = machine.outside.spi_pins.map((pin) => mcu.gpio[pin].value === HIGH);
    machine.stall((bytes.length * 8e9) / bus.clockFrequency, "SPI");
    machine.report("spi_write", Buffer.from(bytes).toString("hex"), ...levels);
  }

  bus.onTransmit = (byte) => {
    send([byte]);
    bus.completeTransmit(0);
  };
  for (const channel of mcu.dma.channels) {
    const { start } = channel;
    channel.start = () => {
      const from = channel.readAddr & 0xfffff;
      if (channel.writeAddr === dataRegister) send(mcu.sram.subarray(from, from + channel.transCountReload));
      else if (channel.readAddr !== dataRegister) start.call(channel);
    };
  }
}

export function wireSupplySense(machine) {
  const { adc, gpio } = machine.mcu,
    { onADCRead } = adc;
  adc.onADCRead = (channel) => {
    adc.channelValues[SUPPLY_CHANNEL] = machine.outside.supply_counts[Number(gpio[SUPPLY_PIN].pulldownEnabled)];
    onADCRead(channel);
  };
}

/** Returns a function that sends bytes, and returns how many there was room for. */
export function wireUsb(machine, USBCDC) {
  const serial = new USBCDC(machine.mcu.usbCtrl);
  serial.onDeviceConnected = () => machine.report("usb_connect");
  serial.onSerialData = (bytes) => machine.report("usb_read", Buffer.from(bytes).toString("hex"));
  return (bytes) => {
    const fitting = bytes.subarray(0, serial.txFIFO.size - serial.txFIFO.itemCount);
    fitting.subarray(0, -1).forEach((byte) => serial.txFIFO.push(byte));
    fitting.subarray(-1).forEach((byte) => serial.sendSerialByte(byte));
    return fitting.length;
  };
}

/** Each state machine is stepped by its own divided clock, which a light sleep stops. */
export function clockPio(machine) {
  const { mcu } = machine;
  for (const pio of mcu.pio) {
    const alarms = pio.machines.map((stateMachine) => {
      const alarm = mcu.clock.createAlarm(() => {
        if (!stateMachine.enabled) return alarm.cancel();
        if (!machine.isInLightSleep) {
          stateMachine.curClockPhase = stateMachine.clockDiv - 256;
          stateMachine.step();
          pio.checkChangedPins();
        }
        alarm.schedule((stateMachine.clockDiv / 256) * machine.cycleNs);
      });
      return alarm;
    });
    const { writeUint32 } = pio;
    pio.writeUint32 = (offset, value) => {
      writeUint32.call(pio, offset, value);
      pio.checkChangedPins();
      alarms.forEach((alarm, at) => pio.machines[at].enabled && !alarm.scheduled && alarm.schedule(0));
    };
  }
}
