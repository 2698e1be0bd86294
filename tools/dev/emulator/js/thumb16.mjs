// The common 16-bit Thumb instructions, by the tables of Arm's architecture manual. False leaves one to the library.

import { ADC, ADD, AND, ASR, BIC, EOR, LR, LSL, LSR, ORN, ORR, PC, ROR, RSB, SBC, SP, SUB } from "./block.mjs";
import { condition, listed, shifted, signed } from "./block.mjs";

const BY_REGISTER = ["Int32", "Uint16", "Uint8", "Int8", "Int32", "Uint16", "Uint8", "Int16"];
const OPERATIONS = { 0: AND, 1: EOR, 5: ADC, 6: SBC, 12: ORR, 14: BIC };
const COMPARISONS = { 8: AND, 10: SUB, 11: ADD };
const SHIFTS = { 2: LSL, 3: LSR, 4: ASR, 7: ROR };
const EXTENSIONS = ["<<16>>16", "<<24>>24", "&0xffff", "&0xff"];

function dataProcessing(block, code, target, other) {
  const own = `r${target}`,
    setsFlags = !block.isConditional;
  if (code in OPERATIONS) return block.operate(OPERATIONS[code], target, own, other, setsFlags);
  if (code in COMPARISONS) return block.operate(COMPARISONS[code], null, own, other, true);
  if (code in SHIFTS) return block.shiftByRegister(SHIFTS[code], target, own, other, setsFlags);
  if (code === 9) return block.operate(RSB, target, other, 0, setsFlags);
  if (code === 13) return block.move(target, `Math.imul(${own},${other})`, setsFlags);
  return block.operate(ORN, target, 0, other, setsFlags);
}

function highRegisters(block, op) {
  const target = ((op >> 4) & 8) | (op & 7),
    own = block.read(target),
    other = block.read((op >> 3) & 15);
  const kind = (op >> 8) & 3;
  if (kind === 1) return block.operate(SUB, null, own, other, true);
  if (kind === 3) return !(op & 7) && block.jumpTo(other, 2, op & 0x80 ? `r${LR}=${block.next | 1}` : "");
  const value = kind === 0 ? `${own}+${other}|0` : other;
  return target === PC ? block.jumpTo(value, 2) : block.move(target, value);
}

function miscellaneous(block, op) {
  const low = op & 7,
    sp = `r${SP}`;
  if (op >> 8 === 0xb0) return block.operate(op & 0x80 ? SUB : ADD, SP, sp, (op & 0x7f) * 4, false);
  if (op >> 8 === 0xb2) return block.move(low, `r${(op >> 3) & 7}${EXTENSIONS[(op >> 6) & 3]}`);
  if ((op & 0xf500) === 0xb100) {
    const target = block.address + 4 + (((op >> 3) & 0x40) | ((op >> 2) & 0x3e));
    return block.branchIf(`r${low}${op & 0x800 ? "!==" : "==="}0`, target, 2);
  }
  if ((op & 0xf600) === 0xb400) {
    const isPop = op & 0x800,
      lows = listed(op & 0xff),
      has = op & 0x100;
    const registers = has ? [...lows, isPop ? PC : LR] : lows,
      size = 4 * registers.length;
    if (!isPop) return block.transferEach(false, registers, `${sp}-${size}`, `${sp}=a`, 1 + lows.length);
    return block.transferEach(true, registers, sp, `${sp}=a+${size}|0`, 1 + lows.length + (has ? 2 : 0));
  }
  if (op >> 8 !== 0xbf || !(op & 15)) return false;
  block.ifThen = op & 0xff;
  return block.emit("");
}

export function thumb16(block, op) {
  const low = op & 7,
    middle = `r${(op >> 3) & 7}`,
    high = (op >> 8) & 7,
    five = (op >> 6) & 31,
    byte = op & 0xff;
  const setsFlags = !block.isConditional,
    isLoad = Boolean(op & 0x800),
    alignedPc = (block.address + 4) & ~3;
  switch (op >> 11) {
    case 0:
    case 1:
    case 2: {
      if (!five) return op >> 11 === LSL && block.move(low, middle, setsFlags);
      const { value, carry } = shifted(middle, op >> 11, five);
      return block.move(low, value, setsFlags, carry);
    }
    case 3:
      return block.operate(op & 0x200 ? SUB : ADD, low, middle, (op & 0x400 ? "" : "r") + (five & 7), setsFlags);
    case 4:
      return block.move(high, byte, setsFlags);
    case 5:
      return block.operate(SUB, null, `r${high}`, byte, true);
    case 6:
    case 7:
      return block.operate(isLoad ? SUB : ADD, high, `r${high}`, byte, setsFlags);
    case 8:
      return op & 0x400 ? highRegisters(block, op) : dataProcessing(block, (op >> 6) & 15, low, middle);
    case 9:
      return block.transfer(true, "Int32", high, alignedPc + 4 * byte);
    case 10:
    case 11:
      return block.transfer(((op >> 9) & 7) > 2, BY_REGISTER[(op >> 9) & 7], low, `${middle}+r${five & 7}`);
    case 12:
    case 13:
      return block.transfer(isLoad, "Int32", low, `${middle}+${4 * five}`);
    case 14:
    case 15:
      return block.transfer(isLoad, "Uint8", low, `${middle}+${five}`);
    case 16:
    case 17:
      return block.transfer(isLoad, "Uint16", low, `${middle}+${2 * five}`);
    case 18:
    case 19:
      return block.transfer(isLoad, "Int32", high, `r${SP}+${4 * byte}`);
    case 20:
      return block.move(high, alignedPc + 4 * byte);
    case 21:
      return block.operate(ADD, high, `r${SP}`, 4 * byte, false);
    case 22:
    case 23:
      return miscellaneous(block, op);
    case 24:
    case 25: {
      const registers = listed(byte);
      const after = isLoad && registers.includes(high) ? "" : `r${high}=a+${4 * registers.length}|0`;
      return block.transferEach(isLoad, registers, `r${high}`, after, 1 + registers.length);
    }
    case 26:
    case 27: {
      const code = (op >> 8) & 15;
      return code < 14 && block.branchIf(condition(code), block.address + 4 + 2 * signed(byte, 8), 2);
    }
    default:
      return block.branch(block.address + 4 + 2 * signed(op, 11), 2);
  }
}
