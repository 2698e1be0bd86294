// Serves chip.py: a line of JSON for each request, and one for its reply. The argument is where rp2350js is unpacked.

import { readSync, writeSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";

import { Machine } from "./machine.mjs";
import { Sampler } from "./sampler.mjs";

const library = createRequire(join(process.argv[2], "index.js"))("rp2350js");
const buffer = Buffer.alloc(1 << 16);
let machine, sampler, flashBytes;

/** Python sends nothing more until it has its reply. */
function receive() {
  const pieces = [];
  do {
    const size = readSync(0, buffer);
    if (!size) process.exit();
    pieces.push(buffer.toString("latin1", 0, size));
  } while (!pieces.at(-1).endsWith("\n"));
  return JSON.parse(pieces.join(""));
}

function send(message) {
  const bytes = Buffer.from(JSON.stringify(message) + "\n");
  for (let sent = 0; sent < bytes.length;) sent += writeSync(1, bytes, sent);
}

const requests = {
  power_on(options, flash, outside) {
    const contents = Buffer.from(flash, "base64");
    flashBytes = contents.length;
    machine = new Machine(library, options, contents, outside, (events) => (send({ events }), receive()));
  },
  run(endMs, outside) {
    if (outside) {
      machine.outside = outside;
      machine.settlePins();
    }
    machine.runUntil(endMs * 1e6);
    return [machine.sleptNs / 1e6, machine.core.waiting];
  },
  start_sampling(periodMs) {
    sampler = new Sampler(machine, periodMs * 1e6);
  },
  stop_sampling() {
    sampler.alarm.cancel();
    return sampler.namedSamples();
  },
  usb_write: (hex) => machine.sendOnUsb(Buffer.from(hex, "hex")),
  flash: () => Buffer.from(machine.mcu.flash.subarray(0, flashBytes)).toString("base64"),
};

for (;;) {
  const [name, ...given] = receive();
  const result = requests[name](...given) ?? null;
  send({ events: machine.events.splice(0), result });
}
