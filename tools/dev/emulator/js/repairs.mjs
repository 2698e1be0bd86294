// What rp2350js lacks of the two chips, as far as MicroPython needs it.

import { advancedIfThen } from "./block.mjs";

const FLASH_SECTOR = 4096,
  FLASH_PAGE = 256;
// Typical times of the boards' W25Q flash chips.
const ERASE_NS = 45e6,
  PROGRAM_NS = 400e3;
const ARM_SECURE = 4; // a flag of the RP2350's table

/** Where a function of the ROM starts, by its two letters. An RP2350's entry has flags, and an address for each. */
function romFunction(mcu, letters) {
  const wanted = letters.charCodeAt(0) | (letters.charCodeAt(1) << 8);
  const countOf = (bits) => bits.toString(2).replaceAll("0", "").length;
  for (let at = mcu.readUint16(0x14); mcu.readUint16(at);) {
    const isWanted = mcu.readUint16(at) === wanted,
      next = mcu.readUint16(at + 2);
    if (mcu.identifier === "rp2040") {
      if (isWanted) return next & ~1;
      at += 4;
    } else {
      if (isWanted && next & ARM_SECURE) return mcu.readUint16(at + 4 + 2 * countOf(next & (ARM_SECURE - 1))) & ~1;
      at += 4 + 2 * countOf(next);
    }
  }
  throw new Error(`The ROM has no function ${letters}`);
}

/** The library's flash cannot be written. These take the place of the ROM's functions, and get their arguments. */
export function flashHooks(mcu, stall) {
  function erase(start, size) {
    mcu.flash.fill(0xff, start, start + size);
    stall((size / FLASH_SECTOR) * ERASE_NS, "flash");
  }
  function program(start, source, size) {
    for (let at = 0; at < size; at++) mcu.flash[start + at] &= mcu.readUint8(source + at);
    stall((size / FLASH_PAGE) * PROGRAM_NS, "flash");
  }
  return new Map([
    [romFunction(mcu, "RE"), erase],
    [romFunction(mcu, "RP"), program],
  ]);
}

function gpioMcrr(mcu, first, second) {
  const { regs } = mcu.core[0];
  const [put, set, clear, toggle] = [0, 8, 16, 24].map((offset) => offset + (second & 4 ? 0x30 : 0x10));
  const operation = (second >> 4) & 15,
    low = regs.r[second >> 12],
    high = regs.r[first & 15];
  if (operation > 4) throw new Error(`MCRR ${operation} is not modeled`);
  if (operation < 4) mcu.sio.writeUint32([put, toggle, set, clear][operation], low, 0);
  else if (low < 32) mcu.sio.writeUint32(high ? set : clear, 2 ** low, 0);
}

function roundToWhole(mcu, first, second) {
  const { s } = mcu.core[0].regs,
    value = s[((second & 15) << 1) | ((second >> 5) & 1)];
  const toEven = (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));
  const toAway = (x) => Math.sign(x) * Math.round(Math.abs(x));
  const round =
    first >> 12 === 15 ? [toAway, toEven, Math.ceil, Math.floor][first & 3] : second & 0x80 ? Math.trunc : toEven;
  s[((second >> 12) << 1) | ((first >> 6) & 1)] = round(value);
}

/** VLDR and VSTR of two words, of which the library moves one. */
function transferDouble(mcu, first, second) {
  const { regs } = mcu.core[0],
    words = new Uint32Array(regs.s.buffer, 8 * (second >> 12), 2);
  const base = (first & 15) === 15 ? (regs.pc + 4) & ~3 : regs.r[first & 15];
  const address = base + (first & 0x80 ? 4 : -4) * (second & 0xff);
  for (const at of [0, 1]) {
    if (first & 16) words[at] = mcu.readUint32(address + 4 * at);
    else mcu.writeUint32(address + 4 * at, words[at]);
  }
}

function missingInstruction(first, second) {
  if (first >> 4 === 0xec4 && !(second & 0xf00)) return gpioMcrr;
  if ((first & 0xff20) === 0xed00 && (second & 0xf00) === 0xb00) return transferDouble;
  const isVrint = ((first & 0xffbf) === 0xeeb6 || (first & 0xffbc) === 0xfeb8) && (second & 0xf50) === 0xa40;
  return isVrint ? roundToWhole : null;
}

/** Runs the next instruction if it is one that the library's Cortex-M33 lacks, and says whether it was. */
export function runMissingInstruction(mcu, conditionPassed) {
  const { regs } = mcu.core[0],
    first = mcu.readUint16(regs.pc),
    second = mcu.readUint16(regs.pc + 2);
  const run = missingInstruction(first, second);
  if (!run) return false;
  if (!regs.itState || conditionPassed(regs, regs.itState >> 4)) run(mcu, first, second);
  regs.itState = advancedIfThen(regs.itState);
  regs.pc += 4;
  return true;
}

/** The library stacks floating-point registers as whole numbers, so an interrupt would round them. */
export function keepFloatsThroughInterrupts(core) {
  const { exceptionEntry, exceptionReturn } = core,
    bits = new Uint32Array(core.regs.s.buffer),
    kept = [];
  core.exceptionEntry = (number) => {
    kept.push(bits.slice(0, 16));
    exceptionEntry.call(core, number);
  };
  core.exceptionReturn = (kind) => {
    exceptionReturn.call(core, kind);
    bits.set(kept.pop());
  };
}

/** An interrupt ends a sleep even while it is masked, and is taken as soon as it no longer is. */
export function noticePendingInterrupts(core) {
  const { nvicPending, nvicEnabled } = core.ppb();
  if (!(nvicPending[0] & nvicEnabled[0] || nvicPending[1] & nvicEnabled[1])) return;
  core.waiting = false;
  core.interruptsUpdated ||= !core.regs.primask;
}

/** The second core is not run. This is its answer to being reset, which MicroPython waits for in a soft reset. */
export function answerForSecondCore(mcu) {
  const psm = mcu.peripherals[mcu.identifier === "rp2040" ? 0x40010 : 0x40018],
    FORCE_OFF = 4,
    FIFO_WRITE = 0x54;
  const { writeUint32Atomic, readUint32 } = psm,
    CLEAR = 3;
  let forcedOff = 0;
  psm.readUint32 = (offset) => (offset === FORCE_OFF ? forcedOff : readUint32.call(psm, offset));
  psm.writeUint32Atomic = (offset, value, kind) => {
    if (offset !== FORCE_OFF) return writeUint32Atomic.call(psm, offset, value, kind);
    if (forcedOff && kind === CLEAR) mcu.sio.writeUint32(FIFO_WRITE, 0, 1);
    forcedOff = kind === CLEAR ? 0 : value;
  };
}
