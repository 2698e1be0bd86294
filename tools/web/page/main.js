// Joins the page to its back end: the firmware in WebAssembly on a phone, or the simulator's server.

import { allowStepsBack, onBack } from "./back.js";
import * as backend from "./backend.js";
import { byId, say } from "./dom.js";
import { connectFiles } from "./files.js";
import { BACK } from "./keys.js";
import { halt, isHalted } from "./notices.js";
import { connectPrint, followState } from "./print.js";
import * as screen from "./screen.js";
import { guardTaps, screenSeen } from "./taps.js";
import { today } from "./today.js";

const wide = matchMedia("(min-width: 1100px)");
const openDialog = () => document.querySelector("dialog[open]");

let display;
let queue = Promise.resolve();
let stepsBack = 0;
let hasWork = false;

async function act(action) {
  try {
    const state = await backend.act({ ...action, today: today(), is_wide: wide.matches });
    [stepsBack, hasWork] = [state.steps_back, state.has_work];
    say("job", state.job || "faultcalc");
    display.show(state);
    followState(state);
    if (await backend.save?.()) await act({});
    allowStepsBack(stepsBack + Boolean(openDialog()));
    return state;
  } catch (error) {
    const cause = error.message.trim().split("\n").at(-1); // of a traceback
    halt(`${cause}\nYour saved jobs are intact.`, "Start again");
    return { problem: cause };
  }
}

/** Until the next action comes, work out the rest of a large job in slices, so that no tap waits for it. */
async function catchUp(answered) {
  await answered;
  while (queue === answered && hasWork && !isHalted()) {
    if (!backend.work()) return send({});
    await new Promise((resolve) => setTimeout(resolve));
  }
  await screenSeen();
  if (queue === answered) document.body.setAttribute("aria-busy", "false");
}

/** One action at a time, so that quick keys arrive in order. A halted page can still export its jobs. */
function send(action) {
  if (isHalted() && !action.look) return Promise.resolve({ problem: "This tab has stopped." });
  const answered = (queue = queue.then(() => act(action)));
  document.body.setAttribute("aria-busy", "true");
  catchUp(answered);
  return answered;
}

async function start() {
  guardTaps();
  await backend.start();
  display = backend.display ?? screen;
  display.connect(send);
  await send({});
  byId("starting").remove();
  byId("open-files").hidden = false;

  connectPrint(send, backend.askForDocument);
  connectFiles(send, backend.askForDocument);
  onBack(() => (openDialog() ? openDialog().close() : stepsBack && send({ key: BACK })));
  wide.addEventListener("change", () => send({}));
  // The date may have changed, or another tab of the simulator may have moved on.
  addEventListener("focus", () => send({}));
  // After a click, Enter should mean OK and not that button again.
  addEventListener("click", (event) => event.detail && !openDialog() && event.target.closest("button")?.blur(), true);
  backend.settle?.();
}

start().catch((error) => halt(`faultcalc could not start: ${error.message}`, "Try again"));
