// The JavaScript for one straight run of instructions. Registers are r0 to r14; a, m, w, x and y are scratch.
// The flags are the sign of n, z being zero, c, and the sign of v.

export const SP = 13,
  LR = 14,
  PC = 15;
export const AND = 0,
  BIC = 1,
  ORR = 2,
  ORN = 3,
  EOR = 4,
  ADD = 8,
  ADC = 10,
  SBC = 11,
  SUB = 13,
  RSB = 14;
export const LSL = 0,
  LSR = 1,
  ASR = 2,
  ROR = 3;

const LOGIC = { [AND]: "x&y", [BIC]: "x&~y", [ORR]: "x|y", [ORN]: "x|~y", [EOR]: "x^y" };
// What to invert first, and the carry in.
const SUMS = { [ADD]: ["", 0], [ADC]: ["", "c"], [SBC]: ["y=~y;", "c"], [SUB]: ["y=~y;", 1], [RSB]: ["x=~x;", 1] };
const CONDITIONS = ["z===0", "c!==0", "n<0", "v<0", "c!==0&&z!==0", "(n^v)>=0", "z!==0&&(n^v)>=0", "true"];

export const signed = (value, bits) => (value << (32 - bits)) >> (32 - bits);
export const condition = (code) => (code & 1 ? "!" : "") + `(${CONDITIONS[code >> 1]})`;
export const isOperation = (operation) => operation in LOGIC || operation in SUMS;
export const advancedIfThen = (state) => (state & 7 ? (state & 0xe0) | ((state << 1) & 0x1f) : 0);
export const listed = (mask) => [...Array(16).keys()].filter((number) => (mask >> number) & 1);

/** A value shifted by a constant from 1 to 31, and the bit that falls out. */
export function shifted(value, kind, by) {
  const text = [`${value}<<${by}`, `${value}>>>${by}|0`, `${value}>>${by}`, `${value}>>>${by}|${value}<<32-${by}`][
    kind
  ];
  return { value: `(${text})`, carry: `${value}>>>${kind === LSL ? `32-${by}` : `${by}-1`}&1` };
}

export class Block {
  constructor(start, callCycles) {
    this.callCycles = callCycles;
    this.start = this.address = this.next = start;
    this.ifThen = 0; // the state of an IT instruction's block, as the processor keeps it
    this.text = "";
  }

  get isConditional() {
    return this.ifThen !== 0;
  }

  read(register) {
    return register === PC ? `${this.address + 4}` : `r${register}`;
  }

  /** Every method that emits returns true, so that a decoder can return what it returns. */
  emit(text, cycles = 1) {
    this.text += `${text};t+=${cycles};\n`;
    return true;
  }

  /** Stop before this instruction, which the library then runs. */
  get leave() {
    return `{pc=${this.address};state[4]=${this.ifThen};break run}`;
  }

  /** `target` is null to set the flags alone. */
  operate(operation, target, left, right, setsFlags, carry = null) {
    let text = `x=${left};y=${right};`;
    if (operation in LOGIC) {
      text += `w=${LOGIC[operation]};` + (setsFlags && carry !== null ? `c=${carry};` : "");
    } else {
      text += `${SUMS[operation][0]}w=x+y+${SUMS[operation][1]}|0;`;
      text += setsFlags ? "c=(x&y|(x|y)&~w)>>>31;v=(x^w)&(y^w);" : "";
    }
    return this.emit(text + (setsFlags ? "n=z=w;" : "") + (target === null ? "" : `r${target}=w`));
  }

  move(target, value, setsFlags = false, carry = null) {
    return this.operate(ORR, target, 0, value, setsFlags, carry);
  }

  shiftByRegister(kind, target, value, by, setsFlags) {
    const shift = shifted(value, kind, "a");
    this.text += `a=${by}&255;if(a>31)${this.leave}`;
    return this.move(target, shift.value, setsFlags, `a===0?c:${shift.carry}`);
  }

  /** Only plain memory is reached here, and the words of the single-cycle I/O block. `after` writes a base back. */
  transfer(isLoad, type, register, address, after = "", mayBeIo = true) {
    const plain = isLoad ? `x=m.get${type}(a&0xffffff,true)` : `m.set${type}(a&0xffffff,r${register},true)`;
    const io = isLoad ? "x=sio.readUint32(a&0xfff,0)|0" : `sio.writeUint32(a&0xfff,r${register}>>>0,0)`;
    this.text += `a=${address}|0;if(a>>>24===0x20){m=ram;${plain}}`;
    if (isLoad) this.text += `else if(a>>>24===0x10){m=flash;${plain}}else if(a>>>15===0){m=rom;${plain}}`;
    if (type === "Int32" && mayBeIo) this.text += `else if(a>>>12===0xd0000){${io};t--}`;
    this.text += `else${this.leave}`;
    return this.emit(after + (isLoad ? `;r${register}=x` : ""), 2);
  }

  /** Words at rising addresses of RAM. */
  transferEach(isLoad, registers, address, after, cycles) {
    this.text += `a=${address}|0;if(a>>>24!==0x20)${this.leave}`;
    const words = registers.map((register, index) => [register, `a+${4 * index}&0xffffff`]);
    for (const [register, at] of words.reverse()) {
      if (register === PC) this.text += `x=ram.getInt32(${at},true);if(x<0)${this.leave}`;
      else this.text += isLoad ? `r${register}=ram.getInt32(${at},true);` : `ram.setInt32(${at},r${register},true);`;
    }
    this.text += `${after};`;
    return registers.includes(PC) ? this.jumpTo("x", cycles) : this.emit("", cycles);
  }

  /** A negative address is a return from an exception. */
  jumpTo(address, cycles, before = "") {
    this.text += `x=${address};if(x<0)${this.leave}${before};t+=${cycles};pc=x&~1;break run;\n`;
    if (!this.isConditional) this.next = null;
    return true;
  }

  /** A loop goes round here until its time is up. */
  goTo(target) {
    return (target === this.start ? "if(t<budget)continue run;" : "") + `pc=${target};break run`;
  }

  branchIf(test, target, cycles) {
    return this.emit(`if(${test}){t+=${cycles};${this.goTo(target)}}`);
  }

  branch(target, cycles, before = "") {
    if (this.isConditional) return this.emit(`${before};t+=${cycles};${this.goTo(target)}`, 0);
    this.next = target;
    return this.emit(before, cycles);
  }

  /** The source of a function from a budget of cycles to the cycles spent. */
  source() {
    const body = this.text + (this.next === null ? "" : `state[4]=${this.ifThen};${this.goTo(this.next)}`);
    const homes = new Map([..."nzcv"].map((flag, at) => [flag, `state[${at}]`]));
    for (let number = 0; number < PC; number++) homes.set(`r${number}`, `registers[${number}]`);
    const matching = (ending) => [...homes].filter(([name]) => new RegExp(`\\b${name}${ending}`).test(body));
    const loads = matching("\\b").map(([name, home]) => `let ${name}=${home};`);
    const stores = matching("=[^=]").map(([name, home]) => `${home}=${name};`);
    return `(budget)=>{let t=0,pc=0,a=0,m,w=0,x=0,y=0;${loads.join("")}
      run:for(;;){${body}}${stores.join("")}registers[15]=pc;return t}`;
  }
}
