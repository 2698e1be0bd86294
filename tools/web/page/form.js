// A form's fields, each a button that holds its value and what is wrong with it; and the result so far.

import { button, byId, make, span, unbroken } from "./dom.js";
import { verdict } from "./rows.js";

let unseen = [];
let seenValues = new Set();

function field(row, isOpen, open) {
  const element = button("", open, `field ${row.severity ?? ""}`);
  const digits = make("span", { className: row.is_offered ? "offered" : row.is_typing ? "typing" : "" }, ...unbroken(row.value || "\u200b"));
  element.append(span("label", row.label), " ", make("span", { className: "value" }, digits, " ", span("unit", row.unit)));
  if (row.note) element.append(" ", make("span", { className: "problem", role: "alert" }, row.note));
  if (isOpen) element.setAttribute("aria-current", "true");
  element.dataset.says = `${row.label} ${row.value}`;
  return element;
}

function noteWhatIsSeen() {
  const frame = byId("scroller").getBoundingClientRect();
  unseen = unseen.filter((element) => {
    const { top, bottom } = element.querySelector(".value").getBoundingClientRect();
    if (top >= frame.top - 1 && bottom <= frame.bottom + 1) seenValues.add(element.dataset.says);
    return !seenValues.has(element.dataset.says);
  });
}

/** With large text, a value that the form offers may never have been on the screen. Returns whether one now is. */
export function revealUnseenValue() {
  noteWhatIsSeen();
  unseen[0]?.scrollIntoView({ block: "nearest" });
  return unseen.length > 0;
}

export function forgetWhatWasSeen() {
  [unseen, seenValues] = [[], new Set()];
}

export function showForm(view, open) {
  const fields = view.rows.map((row, index) => field(row, index === view.cursor, () => open(index)));
  const problem = view.note && make("p", { className: "problem", role: "alert" }, view.note);
  byId("body").replaceChildren(...[problem, make("div", { className: "fields" }, ...fields)].filter(Boolean));
  const figure = view.figure && make("span", {}, make("small", {}, view.prompt), " ", `${view.figure} ${view.unit}`);
  byId("result").replaceChildren(...[figure, " ", verdict(view)].filter(Boolean));
  fields[view.cursor]?.scrollIntoView({ block: "nearest" });
  if (problem) problem.scrollIntoView({ block: "nearest" });
  unseen = fields.filter((_, index) => view.rows[index].is_offered);
  byId("scroller").onscroll = noteWhatIsSeen;
  noteWhatIsSeen();
}
