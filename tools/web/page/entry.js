// Where one value is given: its question over a set of buttons, the number pad or a text box.

import { button, byId, say, unbroken } from "./dom.js";
import { ERASE, HELP, PICK, typed } from "./keys.js";

// Buttons are as narrow as most of their labels allow, so that a whole list fits on the screen.
const WIDTHS = [[4, "tiny"], [9, "short"], [21, "medium"], [Infinity, "wide"]];
const MOST_LABELS = 0.8;

const hasKeyboard = matchMedia("(hover: hover) and (pointer: fine)");
const widthOf = (row) => WIDTHS.findIndex(([letters]) => row.label.length <= letters);

let send;

export const hasPad = (entry) => entry?.kind === "number" || entry?.kind === "date";

function options(entry) {
  const usual = entry.rows.map(widthOf).sort()[Math.floor(MOST_LABELS * (entry.rows.length - 1))];
  byId("options").className = WIDTHS[usual]?.[1] ?? "";
  return entry.rows.map((row, index) => {
    const option = button("", () => send({ row: index, key: PICK }), widthOf(row) > usual + 1 ? "longer" : "");
    option.append(...unbroken(row.label));
    return option;
  });
}

export function layOutEntry(entry) {
  byId("entry").hidden = !entry;
  if (!entry) return;
  say("question", entry.prompt);
  say("question-note", entry.note);
  byId("question-help").hidden = !entry.topic;
  byId("pad").hidden = !hasPad(entry);
  byId("options").replaceChildren(...options(entry));
  byId("options").scrollTop = 0;
  const text = Object.assign(byId("text"), { hidden: entry.kind !== "text", value: entry.typed, placeholder: entry.figure });
  // A phone's keyboard would cover the buttons.
  if (!text.hidden && (hasKeyboard.matches || !entry.rows.length)) text.focus({ preventScroll: true });
}

export function markChosen(entry) {
  [...byId("options").children].forEach((option, index) => option.setAttribute("aria-pressed", index === entry.cursor));
  if (entry.typed) byId("options").children[entry.cursor]?.scrollIntoView({ block: "nearest" });
}

export function connectEntry(sendAimed) {
  send = sendAimed;
  const digits = [..."123456789.0"].map((character) => button(character, () => send({ key: typed(character) })));
  const erase = button("⌫", () => send({ key: ERASE }));
  digits[9].setAttribute("aria-label", "Decimal point");
  erase.setAttribute("aria-label", "Erase");
  byId("pad").append(...digits, erase);
  byId("question-help").onclick = () => send({ key: HELP });
  byId("text").oninput = ({ target }) => send({ text: target.value.toWellFormed?.() ?? target.value });
}
