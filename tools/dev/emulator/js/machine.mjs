// One core of an RP2040 or RP2350, and its clock. Time that it spends asleep, or waiting for a bus, is skipped.

import { LR, PC } from "./block.mjs";
import { answerForSecondCore, flashHooks, keepFloatsThroughInterrupts } from "./repairs.mjs";
import { noticePendingInterrupts, runMissingInstruction } from "./repairs.mjs";
import { Translator } from "./translator.mjs";
import { clockPio, wireI2c, wirePins, wireSpi, wireSupplySense, wireUsb } from "./wiring.mjs";

const FLASH_START = 0x10000000;
const SLEEP_EN0 = { rp2040: [0x40008, 0xa8], rp2350: [0x40010, 0xb4] }; // cleared for a light sleep
const ignore = () => {};

export class Machine {
  /** `ask` sends the events so far, of which the last is a question, and returns its answer. */
  constructor(library, { chip, hz, is_checked }, flash, outside, ask) {
    Object.assign(this, { library, chip, hz, isChecked: is_checked, outside, cycleNs: 1e9 / hz });
    Object.assign(this, { events: [], resetAtNs: 0, sleptNs: 0 });
    this.ask = (...question) => (this.report(...question), ask(this.events.splice(0)));
    this.powerOn(flash);
  }

  powerOn(flash) {
    const isPico2 = this.chip === "rp2350";
    const mcu = (this.mcu = isPico2 ? new this.library.RP2350({ coreArch: "arm" }) : new this.library.RP2040());
    Object.assign(this, {
      core: mcu.core[0],
      isPico2,
      owedNs: 0,
      owedTo: "",
      isInLightSleep: false,
      isResetting: false,
    });
    mcu.logger = { debug: ignore, info: ignore, warn: ignore, error: ignore };
    mcu.clkSys = mcu.clkPeri = this.hz;
    mcu.flash.set(flash);
    if (isPico2) keepFloatsThroughInterrupts(this.core);
    else this.core.PC = FLASH_START;
    answerForSecondCore(mcu);
    this.hooks = flashHooks(mcu, (ns, cause) => this.stall(ns, cause));
    this.translator = new Translator(mcu, this.hooks, this.isChecked);
    Object.values(mcu.peripherals).find(({ name }) => name === "WATCHDOG_BASE").onWatchdogTrigger = () => {
      this.isResetting = true;
    };
    this.watchLightSleep();
    this.wire();
  }

  wire() {
    this.settlePins = wirePins(this);
    this.settlePins();
    wireI2c(this, 0);
    wireI2c(this, 1);
    wireSpi(this, 1);
    wireSupplySense(this);
    clockPio(this);
    this.sendOnUsb = this.outside.has_usb_host ? wireUsb(this, this.library.USBCDC) : null;
  }

  watchLightSleep() {
    const [page, register] = SLEEP_EN0[this.chip],
      clocks = this.mcu.peripherals[page],
      { writeUint32 } = clocks;
    clocks.writeUint32 = (offset, value) => {
      if (offset !== register) return writeUint32.call(clocks, offset, value);
      if (!value) this.report("light_sleep");
      this.isInLightSleep = !value;
    };
  }

  get nowNs() {
    return this.resetAtNs + this.mcu.clock.nanos;
  }

  /** An event is dated for when the wait that it causes is over. */
  report(kind, ...details) {
    this.events.push([kind, (this.nowNs + this.owedNs) / 1e6, ...details]);
  }

  stall(ns, cause) {
    this.owedNs += ns;
    this.owedTo = cause;
  }

  /** Returns its cycles. */
  interpretOne() {
    const { registers } = this.translator,
      hook = registers[PC] < FLASH_START && this.hooks.get(registers[PC]);
    if (this.isPico2 && runMissingInstruction(this.mcu, this.library.conditionPassed)) return 2;
    if (!hook) return this.translator.interpret();
    hook(registers[0], registers[1], registers[2]);
    registers[PC] = registers[LR] & ~1;
    return 1;
  }

  /** Returns the nanoseconds that pass, which may be a little over `roomNs`. */
  advance(roomNs) {
    const { core } = this;
    if (this.owedNs > 0) {
      const paidNs = Math.min(this.owedNs, roomNs);
      this.owedNs -= paidNs;
      return paidNs;
    }
    if (this.isPico2) noticePendingInterrupts(core);
    if (core.waiting) {
      this.sleptNs += roomNs;
      return roomNs;
    }
    const cycles = core.interruptsUpdated ? 0 : this.translator.run(Math.ceil(roomNs / this.cycleNs));
    return (cycles || this.interpretOne()) * this.cycleNs;
  }

  runUntil(endNs) {
    while (this.nowNs < endNs) {
      const { clock } = this.mcu,
        toAlarmNs = clock.nextAlarm ? clock.nanosToNextAlarm : Infinity;
      clock.tick(this.advance(Math.max(1, Math.min(endNs - this.nowNs, toAlarmNs, 1e6))));
      if (this.isResetting) {
        this.report("reset");
        this.resetAtNs = this.nowNs;
        this.powerOn(this.mcu.flash);
      }
    }
  }
}
