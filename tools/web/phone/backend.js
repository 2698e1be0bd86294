// The page's back end on a phone: the firmware in WebAssembly, with its files kept in the browser.

import { byId, make } from "./dom.js";
import { loadFirmware } from "./firmware.js";
import { halt, notify } from "./notices.js";
import { askToKeepStorage, goOffline } from "./offline.js";
import { Erased, Folder, Superseded } from "./storage.js";

export { askForDocument } from "./documents.js";

const JOB_SUFFIX = ".fcj";
const LONGEST_FRAME_MS = 50;

let firmware;
let unsaved = new Map();
let isSuperseded = false;
let isUnreadable = false;
const folder = new Folder(standDown);

const hasJob = (files) => [...files.keys()].some((name) => name.endsWith(JOB_SUFFIX));

function standDown() {
  isSuperseded = true;
  const loss = hasJob(unsaved) ? " Changes in this tab could not be saved: export them from Files first." : "";
  halt(`faultcalc is open in another tab, so this one has stopped.${loss}`, "Use this tab");
}

function sayUnsaved(cause) {
  const text = `NOT SAVED: ${cause}. Keep this page open, and export your job from Files.`;
  notify("unsaved", { text, isUrgent: true });
}

/** Store whatever the firmware has written, or say that it is not stored. */
async function store() {
  for (const [name, bytes] of firmware.takeChanges()) unsaved.set(name, bytes);
  if (!unsaved.size || isSuperseded || isUnreadable) return;
  try {
    // A job waits for the disk itself. The user's place is saved on every tap, and need only outlive the tab.
    await folder.write(unsaved, hasJob(unsaved) ? "strict" : "relaxed");
    if (hasJob(unsaved)) askToKeepStorage();
    unsaved.clear();
    notify("unsaved", null);
  } catch (error) {
    if (error instanceof Superseded) return standDown();
    if (error instanceof Erased) {
      folder.startAgain();
      unsaved = firmware.allFiles();
      return store();
    }
    sayUnsaved(error.name === "QuotaExceededError" ? "the phone's storage is full" : `storage failed (${error.name})`);
  }
}

export async function start() {
  const reading = folder.read().catch(() => {
    isUnreadable = true;
    sayUnsaved("this browser does not let faultcalc use its storage");
    return new Map();
  });
  firmware = await loadFirmware(reading);
  addEventListener("beforeunload", (event) => hasJob(unsaved) && event.preventDefault());
}

/** Called once the first screen is up. */
export function settle() {
  byId("status").after(make("a", { href: "licenses.txt", className: "button" }, "Licenses"));
  goOffline(() => hasJob(unsaved));
  if (hasJob(firmware.allFiles())) askToKeepStorage();
}

export const act = (action) => firmware.act(action);

/** A hidden page draws no frames, so the wait has a limit. */
const nextFrame = () =>
  new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_FRAME_MS);
  });

/** Let the answer be drawn, then save. Returns whether the screen must be asked for again. */
export async function save() {
  await nextFrame();
  const hasChanged = firmware.save();
  await store();
  return hasChanged;
}

/** A little of what the firmware has left to work out. Returns false when the screen should be asked for again. */
export const work = () => firmware.work();
