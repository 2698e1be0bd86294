// The board's compiled files, running in MicroPython's WebAssembly build. Its disk is in memory.

import { FIRMWARE } from "./contents.js";
import { loadMicroPython } from "./micropython.js";

const DATA = "/data";
const HEAP_BYTES = 1024 * 1024; // to begin with: it grows as needed

async function download(path) {
  const response = await fetch(path);
  if (!response.ok) throw new Error(`${path} is missing from the site`);
  return new Uint8Array(await response.arrayBuffer());
}

const isSame = (one, other) => one?.length === other.length && one.every((byte, index) => byte === other[index]);

export async function loadFirmware(savedFiles) {
  const loading = [loadMicroPython({ heapsize: HEAP_BYTES }), download("firmware.bin"), savedFiles];
  const [python, compiled, saved] = await Promise.all(loading);
  const disk = python.FS;
  let start = 0;
  for (const [path, size] of FIRMWARE) {
    disk.mkdirTree(path.slice(0, path.lastIndexOf("/")));
    disk.writeFile(path, compiled.subarray(start, (start += size)));
  }
  disk.mkdir(DATA);
  for (const [name, bytes] of saved) disk.writeFile(`${DATA}/${name}`, bytes);

  python.runPython("from faultcalc.tools.web.session import Session, Store");
  python.runPython(`session = Session(Store("${DATA}"), draws_first=True)`);
  const { answer, save, work } = python.globals.get("session");

  // The firmware saves by renaming a new file over the old, so a file that keeps its inode has not changed.
  const inodes = () => {
    const names = disk.readdir(DATA).filter((name) => name !== "." && name !== "..");
    return new Map(names.map((name) => [name, disk.stat(`${DATA}/${name}`).ino]));
  };
  let known = new Map([...saved.keys()].map((name) => [name, null]));

  return {
    act: (action) => JSON.parse(answer(JSON.stringify(action))),
    save,
    work,

    /** The files that differ from the last call's, as a Map of name to bytes, or to null for one that is gone. */
    takeChanges() {
      const [now, changes] = [inodes(), new Map()];
      for (const name of known.keys()) if (!now.has(name)) changes.set(name, null);
      for (const [name, inode] of now) {
        if (inode === known.get(name)) continue;
        const bytes = disk.readFile(`${DATA}/${name}`);
        if (!isSame(saved.get(name), bytes)) changes.set(name, bytes);
      }
      for (const [name, bytes] of changes) bytes ? saved.set(name, bytes) : saved.delete(name);
      known = now;
      return changes;
    },

    allFiles: () => new Map(saved),
  };
}
