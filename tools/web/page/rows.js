// A view's rows as elements: text to read, or buttons to tap.

import { button, capitalized, make, span } from "./dom.js";
import { STAR } from "./keys.js";

const MOST_LEVELS = 6; // of the diagram's indent; a deeper point shows its nearest ones
const BRANCHES = { "|": "trunk", " ": "gap", "+": "trunk tap", "`": "last tap" };

export const verdict = ({ severity, is_series }) => severity && span(`verdict ${severity}`, is_series ? `${severity} series` : severity);

const outcome = (row) => row.value && make("span", { className: "outcome" }, span("value", row.value), " ", verdict(row));

export function pointWords(row, details) {
  return make("span", { className: "words" }, span("label", row.label), " ", outcome(row), " ", details && make("small", {}, details));
}

function pointParts(row) {
  const branches = [...(row.tree ?? "").slice(-MOST_LEVELS)].map((mark) => make("i", { className: BRANCHES[mark] }));
  const details = [row.detail, row.also_from && `also from ${row.also_from}`].filter(Boolean).join("; ");
  return [...branches, pointWords(row, details)];
}

const pairParts = (row) => [span("label", row.label), " ", span(`value ${row.severity ?? ""}`, row.value)];

export const isDiagram = (view) => Boolean(view.rows[0]?.kind);

/** A list's second action belongs to each row, except in the diagram, which has no room for that. */
export const rowVerb = (view) => view.kind === "list" && !isDiagram(view) && new Map(view.actions).get(STAR);

function item(view, row, index, tap) {
  if (row.style === "heading") return make("li", {}, make("h2", {}, row.label));
  const [choice, verb] = [button("", () => tap(index), row.kind ? "choice point" : "choice"), rowVerb(view)];
  const key = row.key && make("kbd", {}, row.key);
  if (key) key.setAttribute("aria-hidden", "true");
  choice.append(...[key, ...(row.kind ? pointParts(row) : pairParts(row))].filter(Boolean));
  choice.dataset.row = index;
  const second = verb && button(capitalized(verb), () => tap(index, STAR));
  if (second) second.setAttribute("aria-label", `${verb}: ${row.label}`);
  return make("li", {}, choice, second);
}

/** A long list comes first as the rows around its cursor, from `first_row` on. */
function items(view, tap, from = view.first_row ?? 0, to = undefined) {
  const first = view.first_row ?? 0;
  return view.rows.slice(from - first, to && to - first).map((row, at) => item(view, row, from + at, tap));
}

export const choices = (view, tap) => make("ul", { className: "choices" }, ...items(view, tap));

/** Add the rows that have come since, and keep those on show where they are. */
export function extendChoices(scroller, view, before, tap) {
  const list = scroller.querySelector(".choices");
  const [anchor, topPx] = [list.firstChild, list.firstChild.getBoundingClientRect().top];
  const above = view.first_row < before.first_row ? items(view, tap, view.first_row, before.first_row) : [];
  const below = items(view, tap, before.first_row + before.rows.length);
  for (const item of [...above, ...below]) item.className = "far";
  list.prepend(...above);
  list.append(...below);
  scroller.scrollTop += anchor.getBoundingClientRect().top - topPx;
}

export function moveCursor(container, cursor) {
  const choice = container.querySelector(`[data-row="${cursor}"]`);
  if (choice?.hasAttribute("aria-current")) return;
  container.querySelector("[aria-current]")?.removeAttribute("aria-current");
  choice?.setAttribute("aria-current", "true");
  choice?.scrollIntoView({ block: "nearest" });
}

/** A line never breaks between a number and the short word after it. */
const withUnitsAttached = (text) => text.replace(/(\d) (?=[A-Za-z]{1,3}\b)/g, "$1\u00a0");

function line(row, tap) {
  const style = row.style ?? "pair";
  if (style === "heading") return make("h2", {}, row.label, row.value && " ", row.value);
  if (style === "pair") return make("p", { className: "pair" }, ...pairParts(row));
  if (style === "input") return button(row.label, tap, "input");
  if (style !== "button") return make("p", { className: `${style} ${row.severity ?? ""}` }, withUnitsAttached(row.label));
  return make("button", { type: "button", className: "row-button", onclick: tap }, span("label", row.label), " ", outcome(row));
}

export function reading(view, tap) {
  return make("div", { className: "reading" }, ...view.rows.map((row, index) => line(row, () => tap(index))));
}
