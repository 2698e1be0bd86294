// The common 32-bit Thumb instructions, by the tables of Arm's architecture manual. False leaves one to the library.

import { ADD, LR, LSL, PC, SUB, condition, isOperation, listed, shifted, signed } from "./block.mjs";

const TYPES = { 0x00: "Uint8", 0x01: "Uint16", 0x02: "Int32", 0x08: "Int8", 0x09: "Int16" };
const EXTENSIONS = { 0: "<<16>>16", 1: "&0xffff", 4: "<<24>>24", 5: "&0xff" };
const SPREADS = [1, 0x00010001, 0x01000100, 0x01010101];

const twelveBits = (first, second) => ((first & 0x400) << 1) | ((second >> 4) & 0x700) | (second & 0xff);
const fiveBits = (second) => ((second >> 10) & 0x1c) | ((second >> 6) & 3);

function branch(block, first, second) {
  const sign = (first >> 10) & 1,
    j1 = (second >> 13) & 1,
    j2 = (second >> 11) & 1,
    low = second & 0x7ff;
  if (second & 0x1000) {
    const halfwords = (sign << 23) | ((j1 ^ sign ^ 1) << 22) | ((j2 ^ sign ^ 1) << 21) | ((first & 0x3ff) << 11) | low;
    const target = block.next + 2 * signed(halfwords, 24);
    if (!(second & 0x4000)) return block.branch(target, 3);
    return block.branch(target, block.callCycles, `r${LR}=${block.next | 1}`);
  }
  const code = (first >> 6) & 15,
    halfwords = (sign << 19) | (j2 << 18) | (j1 << 17) | ((first & 0x3f) << 11) | low;
  return code < 14 && !(second & 0x4000) && block.branchIf(condition(code), block.next + 2 * signed(halfwords, 20), 1);
}

function dataProcessing(block, first, second, { value, carry = null }) {
  const operation = (first >> 5) & 15,
    left = first & 15,
    target = (second >> 8) & 15;
  if (!isOperation(operation)) return false;
  return block.operate(
    operation,
    target === PC ? null : target,
    left === PC ? 0 : `r${left}`,
    value,
    first & 16,
    carry,
  );
}

function modifiedConstant(bits) {
  if (bits < 0x400) return { value: Math.imul(bits & 0xff, SPREADS[bits >> 8]) };
  const value = (0x80 | (bits & 0x7f)) << (32 - (bits >> 7));
  return { value, carry: value >>> 31 };
}

function plainConstant(block, first, second) {
  const target = (second >> 8) & 15,
    source = `r${first & 15}`,
    twelve = twelveBits(first, second);
  const lowest = fiveBits(second),
    width = (second & 31) + 1,
    kind = (first >> 4) & 31;
  if (kind === 4) return block.move(target, ((first & 15) << 12) | twelve);
  if ((first & 15) === PC) return false;
  if (kind === 0 || kind === 10) return block.operate(kind ? SUB : ADD, target, source, twelve, false);
  if (kind !== 20 && kind !== 28) return false;
  return block.move(target, `${source}<<${32 - lowest - width}${kind === 20 ? ">>" : ">>>"}${32 - width}`);
}

function single(block, first, second) {
  const type = TYPES[(first >> 5) & 0x0b],
    base = `r${first & 15}`,
    register = second >> 12,
    isLoad = first & 16;
  let address,
    after = "";
  if ((first & 15) === PC) address = (block.next & ~3) + (first & 0x80 ? 1 : -1) * (second & 0xfff);
  else if (first & 0x80) address = `${base}+${second & 0xfff}`;
  else if (!(second & 0xfc0)) address = `${base}+(r${second & 15}<<${(second >> 4) & 3})`;
  else {
    const moved = `${base}${second & 0x200 ? "+" : "-"}${second & 0xff}`;
    address = second & 0x400 ? moved : base;
    after = second & 0x100 ? `${base}=${moved}|0` : "";
  }
  if (register !== PC) return Boolean(type) && block.transfer(isLoad, type, register, address, after, false);
  return type === "Int32" && block.transferEach(true, [PC], address, after, 2);
}

function several(block, first, second) {
  const base = `r${first & 15}`,
    isLoad = first & 16,
    writesBack = first & 0x20;
  if ((first & 15) === PC) return false;
  if (first & 0x40) {
    const moved = `${base}${first & 0x80 ? "+" : "-"}${4 * (second & 0xff)}`,
      pair = [second >> 12, (second >> 8) & 15];
    if (!(first & 0x120)) return false;
    return block.transferEach(isLoad, pair, first & 0x100 ? moved : base, writesBack ? `${base}=${moved}|0` : "", 3);
  }
  const registers = listed(second),
    size = 4 * registers.length,
    isDownward = first & 0x100;
  const after = writesBack ? `${base}=a+${isDownward ? 0 : size}|0` : "";
  return block.transferEach(isLoad, registers, isDownward ? `${base}-${size}` : base, after, 1 + registers.length);
}

function ofRegisters(block, first, second) {
  const left = `r${first & 15}`,
    right = `r${second & 15}`,
    target = (second >> 8) & 15,
    addend = second >> 12;
  const kind = (first >> 4) & 31,
    variant = (second >> 4) & 15;
  if (kind < 8 && variant === 0) return block.shiftByRegister(kind >> 1, target, left, right, kind & 1);
  if (kind in EXTENSIONS && variant === 8 && (first & 15) === PC) return block.move(target, right + EXTENSIONS[kind]);
  if (kind === 11 && variant === 8) return block.move(target, `Math.clz32(${right})`);
  if (kind === 27 && variant === 15) return block.emit(`r${target}=(${left}>>>0)/(${right}>>>0)|0`, 12);
  if (kind !== 16 || variant > 1) return false;
  return block.emit(`r${target}=${addend === PC ? 0 : `r${addend}`}${"+-"[variant]}Math.imul(${left},${right})|0`, 2);
}

export function thumb32(block, first, second) {
  if (first >> 11 === 0b11110) {
    if (second & 0x8000) return branch(block, first, second);
    if (first & 0x200) return plainConstant(block, first, second);
    return dataProcessing(block, first, second, modifiedConstant(twelveBits(first, second)));
  }
  if (first >> 9 === 0b1110101) {
    const kind = (second >> 4) & 3,
      by = fiveBits(second),
      value = `r${second & 15}`;
    if (!by && kind !== LSL) return false;
    return dataProcessing(block, first, second, by ? shifted(value, kind, by) : { value });
  }
  if (first >> 9 === 0b1110100) return several(block, first, second);
  if (first >> 9 === 0b1111100) return single(block, first, second);
  return first >> 9 === 0b1111101 && ofRegisters(block, first, second);
}
