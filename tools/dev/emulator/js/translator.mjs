// Runs the image's busiest code as JavaScript, several times as fast as the library interprets it, in the same cycles.
// Whatever is rare, or reaches a peripheral, is left to the library.

import { Block, PC, advancedIfThen, condition } from "./block.mjs";
import { thumb16 } from "./thumb16.mjs";
import { thumb32 } from "./thumb32.mjs";

const VISITS_UNTIL_TRANSLATED = 40,
  LONGEST_BLOCK = 40,
  CHECKED_RUNS = 2;
const IF_THEN = 4; // in `state`, after the four flags

/** The first megabyte each of ROM, flash and RAM. The image copies its code to RAM once, as it starts. */
const slotOf = (address) => ((address >>> 28) << 19) | ((address & 0xfffff) >>> 1);

export class Translator {
  /** No block enters an address that `hooks` has. If `isChecked`, the library repeats each block's first runs. */
  constructor(mcu, hooks, isChecked) {
    Object.assign(this, { mcu, hooks, isChecked, core: mcu.core[0] });
    this.flags = this.core.regs ?? this.core;
    this.registers = new Int32Array((this.core.regs?.r ?? this.core.registers).buffer);
    this.state = new Int32Array(5);
    this.slots = new Int32Array(3 << 19); // an index into `blocks`, or the visits so far, negated
    this.blocks = [null];
    const [rom, flash, ram] = [mcu.bootrom, mcu.flash, mcu.sram].map((bytes) => new DataView(bytes.buffer));
    const io =
      (access) =>
      (...given) => ((this.hasDoneIo = true), access.apply(mcu.sio, given));
    const sio = isChecked ? { readUint32: io(mcu.sio.readUint32), writeUint32: io(mcu.sio.writeUint32) } : mcu.sio;
    this.scope = { registers: this.registers, state: this.state, rom, flash, ram, sio };
  }

  addInstruction(block) {
    const { ifThen, text } = block,
      address = (block.address = block.next),
      first = this.mcu.readUint16(address);
    const isWide = first >> 11 >= 0b11101;
    block.next += isWide ? 4 : 2;
    if (ifThen) block.text += `if(!${condition(ifThen >> 4)})t++;else{`;
    if (
      this.hooks.has(address) ||
      !(isWide ? thumb32(block, first, this.mcu.readUint16(address + 2)) : thumb16(block, first))
    ) {
      Object.assign(block, { text: text + block.leave, next: null });
    } else if (ifThen) {
      block.text += "}";
      block.ifThen = advancedIfThen(ifThen);
    }
  }

  translate(start) {
    const block = new Block(start, this.core.regs ? 4 : 3);
    for (let count = 0; block.next !== null && (count < LONGEST_BLOCK || block.isConditional); count++) {
      if (count && block.next === start && !block.isConditional) break;
      this.addInstruction(block);
    }
    const run = new Function(...Object.keys(this.scope), `return ${block.source()}`)(...Object.values(this.scope));
    return this.blocks.push(this.isChecked ? this.checked(run, start) : run) - 1;
  }

  /** One instruction by the library, which leaves the lowest bit of some addresses set. Returns its cycles. */
  interpret() {
    const cycles = this.core.executeInstruction();
    this.registers[PC] &= ~1;
    return cycles;
  }

  takeFlags() {
    const { flags, state } = this;
    state[0] = flags.N ? -1 : 0;
    state[1] = flags.Z ? 0 : 1;
    state[2] = flags.C ? 1 : 0;
    state[3] = flags.V ? -1 : 0;
    state[IF_THEN] = flags.itState ?? 0;
  }

  giveFlags() {
    const { flags, state } = this;
    flags.N = state[0] < 0;
    flags.Z = state[1] === 0;
    flags.C = state[2] !== 0;
    flags.V = state[3] < 0;
    if (this.core.regs) flags.itState = state[IF_THEN];
  }

  checked(run, start) {
    const { registers, state, mcu, flags } = this;
    const outcome = (cycles) =>
      `${cycles} cycles, ${registers}, ${[flags.N, flags.Z, flags.C, flags.V, flags.itState]}`;
    let runs = 0;
    return (budget) => {
      if (runs++ >= CHECKED_RUNS) return run(budget);
      const before = [registers, state, mcu.sram].map((array) => [array, array.slice()]);
      this.hasDoneIo = false;
      const cycles = run(0);
      if (this.hasDoneIo) return cycles; // which cannot be done twice
      this.giveFlags();
      const ours = outcome(cycles),
        ourRam = mcu.sram.slice();
      for (const [array, copy] of before) array.set(copy);
      this.giveFlags();
      let spent = 0;
      while (spent < cycles) spent += this.interpret();
      if (outcome(spent) !== ours || Buffer.compare(ourRam, mcu.sram)) {
        throw new Error(`The block at ${start.toString(16)} gave\n${ours}, and the library\n${outcome(spent)}`);
      }
      this.takeFlags();
      return cycles;
    };
  }

  /** Returns the cycles spent, which may be a few over `budget`. With none, the next instruction is the library's. */
  run(budget) {
    const { registers, state, slots, blocks } = this;
    let spent = 0;
    this.takeFlags();
    while (spent < budget && state[IF_THEN] === 0) {
      const slot = slotOf(registers[PC]);
      let index = slots[slot];
      if (!(index > 0)) {
        if (--slots[slot] !== -VISITS_UNTIL_TRANSLATED) break;
        index = slots[slot] = this.translate(registers[PC]);
      }
      const cycles = blocks[index](budget - spent);
      if (cycles === 0) break;
      spent += cycles;
    }
    if (spent) this.giveFlags();
    return spent;
  }
}
