// Notes which Python functions are running, by reading MicroPython 1.28's structures. It costs the board no time.

import { PC, SP } from "./block.mjs";

const RAM = 0x20000000,
  FLASH = 0x10000000;
const FRAME = { function: 0, ip: 4, sp: 8, slotCount: 12, slots: 20 }; // mp_code_state_t
const FUNCTION = { context: 4, bytecode: 12 }; // mp_obj_fun_bc_t
const POOL = { first: 4, count: 12, names: 24 }; // qstr_pool_t, which starts with the pool before
const CONTEXT_NAMES = 8,
  LONGEST_FUNCTION = 8000,
  DEEPEST_STACK = 16000;

export class Sampler {
  constructor(machine, periodNs) {
    Object.assign(this, { machine, mcu: machine.mcu, samples: [] });
    this.alarm = this.mcu.clock.createAlarm(() => {
      const activity = machine.owedNs > 0 ? machine.owedTo : machine.core.waiting ? "asleep" : "";
      this.samples.push([machine.nowNs / 1e6, machine.translator.registers[PC], activity, this.calls()]);
      this.alarm.schedule(periodNs);
    });
    this.alarm.schedule(periodNs);
  }

  isInRam = (address) => address >= RAM && address < RAM + this.mcu.sram.length - 32;
  isReadable = (address) => this.isInRam(address) || (address >= FLASH && address < FLASH + 0x100000);
  word = (address) => (address % 4 === 0 && this.isReadable(address) ? this.mcu.readUint32(address) : 0);

  /** Each pool of names continues the count of the one before, and so can be told from other memory. */
  findPools() {
    const { word } = this,
      firstOf = (pool) => word(pool + POOL.first) & 0x7fffffff;
    const continues = (pool) =>
      word(word(pool) + POOL.count) > 0 && firstOf(pool) === firstOf(word(pool)) + word(word(pool) + POOL.count);
    const pools = new Map();
    for (let at = RAM; this.isInRam(at); at += 16) {
      const chain = [at];
      while (continues(chain.at(-1))) chain.push(word(chain.at(-1)));
      const isWhole = chain.length > 2 && firstOf(chain.at(-1)) === 0 && word(chain.at(-1)) === 0;
      if (isWhole) for (const pool of chain) pools.set(firstOf(pool), pool);
    }
    return pools;
  }

  /** Names are looked up at the end, since they last until the board restarts. */
  namedSamples() {
    const pools = [...this.findPools()].sort(([one], [other]) => other - one),
      names = new Map();
    const nameOf = (number) => {
      const [first, pool] = pools.find(([first]) => first <= number) ?? [0, 0];
      let text = "",
        at = this.word(pool + POOL.names + 4 * (number - first));
      while (this.isReadable(at) && this.mcu.readUint8(at)) text += String.fromCharCode(this.mcu.readUint8(at++));
      return /^[\w<>]+$/.test(text) ? text : "?";
    };
    const known = (number) => names.get(number) ?? names.set(number, nameOf(number)).get(number);
    const title = ({ name, argument, type }) =>
      (type && known(argument) === "self" ? `${known(type)}.` : "") + known(name);
    return this.samples.map(([atMs, address, activity, calls]) => [atMs, address, activity, calls.map(title)]);
  }

  /** Null unless a frame is at this address. It has the numbers of three names: its own, its first argument's, and that one's class's. */
  functionOf(frame) {
    const { word, mcu } = this,
      slots = frame + FRAME.slots,
      slotCount = word(frame + FRAME.slotCount) & 0xffff;
    const top = word(frame + FRAME.sp),
      called = word(frame + FRAME.function);
    if (!slotCount || slotCount > 200 || top < slots - 4 || top > slots + 4 * slotCount) return null;
    let at = word(called + FUNCTION.bytecode);
    const offset = word(frame + FRAME.ip) - at,
      names = word(word(called + FUNCTION.context) + CONTEXT_NAMES);
    if (!this.isReadable(at) || !this.isReadable(names) || offset < 0 || offset > LONGEST_FUNCTION) return null;
    const nextNumber = () => {
      let value = 0;
      do value = (value << 7) | (mcu.readUint8(at) & 0x7f);
      while (mcu.readUint8(at++) & 0x80);
      return value;
    };
    const [, , name, firstArgument] = [0, 1, 2, 3].map(nextNumber),
      type = word(word(slots + 4 * (slotCount - 1)));
    const nameAt = (index) =>
      index >= 0 && this.isReadable(names + 2 * index) ? mcu.readUint16(names + 2 * index) : 0;
    return { name: nameAt(name), argument: nameAt(firstArgument), type: this.isInRam(type) && word(type + 4) >>> 16 };
  }

  /** Innermost first: the frames that the processor's stack points to. A stale pointer can add one that has ended. */
  calls() {
    const frames = new Set(),
      bottom = this.machine.translator.registers[SP];
    for (let at = bottom; at < bottom + DEEPEST_STACK && this.isInRam(at); at += 4) {
      const pointer = this.word(at),
        isOnStack = pointer > bottom - DEEPEST_STACK / 4;
      if (this.isInRam(pointer) && !(isOnStack && pointer < at)) frames.add(pointer);
    }
    return [...frames].map((frame) => this.functionOf(frame)).filter(Boolean);
  }
}
