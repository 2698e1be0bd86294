// The page's back end in the simulator: the firmware on CPython, behind the local server.

import * as device from "./device.js";
import { setStatus } from "./notices.js";

const STOPPED = "The simulator has stopped. Run faultcalc sim again.";

async function post(path, value) {
  const request = { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(value) };
  const response = await fetch(path, request).catch(() => Promise.reject(new Error(STOPPED)));
  if (!response.ok) throw new Error(await response.text());
  return response.json();
}

/** Shows a board's own pixels and keys, in place of the page's text. */
export let display;

export async function start() {
  const { folder, board } = await (await fetch("simulator.json")).json();
  setStatus("storage", `In ${folder} on this PC.`);
  if (board) display = device.displayOf(board);
}

export const act = (action) => post("act", action);

export const askForDocument = (request) => post("documents", request);
