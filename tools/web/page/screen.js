// Lays out one of the firmware's views. Every word and figure comes from the view.

import { button, byId, capitalized, make, say, span } from "./dom.js";
import { connectEntry, hasPad, layOutEntry, markChosen } from "./entry.js";
import { forgetWhatWasSeen, revealUnseenValue, showForm } from "./form.js";
import { ACCEPT, BACK, DOWN, ERASE, HELP, IN_DIAGRAM, STAR, UP, keyOf } from "./keys.js";
import { openPrint } from "./print.js";
import { choices, extendChoices, isDiagram, moveCursor, reading, rowVerb } from "./rows.js";
import { screenChanged } from "./taps.js";

const PAGE_SCROLL = 0.8;

let send;
let shown = {};

const paragraph = (className, text) => text && make("p", { className }, text);
const figure = (text, unit) => [span("digits", text), " ", span("unit", unit)];
const banner = (view) => paragraph(`banner ${view.severity ?? ""}`, view.banner);

/** The question that is being answered: a form's open field, or the whole view. */
const entryOf = (view) => view.entry ?? (hasPad(view) || view.kind === "text" ? view : null);

/** A tap names the screen that it was aimed at, and the firmware ignores it on any other. */
const sendAimed = (action) => send({ ...action, seen: shown.serial });
const tap = (row, key) => sendAimed({ row, key });

function answer(view) {
  const large = make("p", { className: "figure" }, ...figure(view.figure, view.unit));
  return [paragraph("prompt", view.prompt), large, banner(view), paragraph("note", view.note), reading(view, tap)];
}

const typedSoFar = () => [make("p", { id: "typed-so-far", className: "figure", role: "status" })];
const list = (view) => [paragraph("question", view.prompt), paragraph("note", view.note), choices(view, tap)];
const page = (view) => [banner(view), reading(view, tap)];
const nothing = () => [];
const BODIES = { answer, list, number: typedSoFar, date: typedSoFar, text: nothing, form: nothing };

function showActions(view) {
  const verbs = new Map(view.actions);
  const press = (key, verb, className) => button(capitalized(verb), () => sendAimed({ key }), className);
  const save = (key, className) => button(capitalized(verbs.get(key)), () => {
    if (view.is_complete && revealUnseenValue()) screenChanged();
    else sendAimed({ key });
  }, className);
  const isElsewhere = (key) => [ACCEPT, BACK, HELP, ERASE].includes(key) || (key === STAR && rowVerb(view));
  const others = view.actions.filter(([key]) => !isElsewhere(key));
  const isAllInOneBar = view.entry || view.kind === "list";
  const more = isAllInOneBar ? [] : others.map(([key, verb]) => press(key, verb));
  if (view.has_label) more.push(button("Print label", () => openPrint("labels")));
  byId("more-actions").replaceChildren(...more);
  // Each always sits in the same place, under the thumb. A list's rows are its buttons.
  const main = [
    shown.steps_back > 0 && press(BACK, "Back"),
    view.topic && !entryOf(view) && press(HELP, "Help"),
    ...(isAllInOneBar ? others.map(([key]) => save(key)) : []),
    verbs.has(ACCEPT) && view.kind !== "list" && save(ACCEPT, view.kind === "answer" ? "" : "primary"),
  ];
  byId("main-actions").replaceChildren(...main.filter(Boolean));
}

function showCompanions({ diagram, working }) {
  const open = (row) => tap(row, IN_DIAGRAM);
  byId("diagram").hidden = byId("working").hidden = !diagram;
  byId("diagram").replaceChildren(...(diagram ? [make("h2", {}, diagram.title), choices(diagram, open)] : []));
  byId("working").replaceChildren(...(working ? [make("h2", {}, working.title), reading(working)] : []));
  if (diagram) moveCursor(byId("diagram"), diagram.cursor);
}

function showChange(change) {
  byId("change").hidden = !change;
  if (!change) return;
  say("change-text", change.text);
  say("change-button", capitalized(change.verb));
  byId("change-button").onclick = () => sendAimed({ take_back: change.verb });
}

function layOut(view, isSameForm) {
  byId("screen").className = `${view.kind} ${view.kind === "list" && !isDiagram(view) ? "menu" : ""}`;
  byId("body").replaceChildren(...(BODIES[view.kind] ?? page)(view).filter(Boolean));
  byId("title").focus({ preventScroll: true });
  layOutEntry(entryOf(view));
  if (isSameForm) return;
  byId("scroller").scrollTop = 0;
  forgetWhatWasSeen();
}

function showTyping(view) {
  const list = view.entry ?? view;
  say("sought", list.kind === "list" && list.typed && (list.cursor === null ? `No ${list.typed} here` : list.typed));
  if (hasPad(view)) byId("typed-so-far").replaceChildren(...figure(view.typed || view.figure || "\u200b", view.unit).filter(Boolean));
}

export function show(state) {
  const [{ view }, before] = [state, shown];
  const isNew = state.serial !== before.serial;
  const hasNewActions = isNew || String(view.actions) !== String(before.view.actions);
  shown = state;
  byId("calculator").hidden = false;
  byId("quiet").hidden = state.steps_back > 0 && !isDiagram(view);
  byId("heading").className = view.kind === "page" ? (view.severity ?? "") : "";
  byId("result").hidden = !view.entry;
  say("title", view.title);
  say("tag", view.tag);
  say("warning", view.warning);
  showChange(state.change);
  if (isNew) layOut(view, view.entry && before.view?.entry && view.title === before.view.title);
  else if (view.kind === "list" && view.rows.length > before.view.rows.length) extendChoices(byId("scroller"), view, before.view, tap);
  if (isNew || Boolean(view.diagram) !== Boolean(before.view.diagram)) showCompanions(view);
  if (hasNewActions) showActions(view);
  showTyping(view);
  if (view.entry) {
    showForm(view, tap);
    markChosen(view.entry);
  }
  if (view.kind === "list") moveCursor(byId("body"), view.cursor);
  if (isNew) screenChanged();
}

function onKey(event) {
  const key = keyOf(event);
  if (!key || !shown.view) return;
  event.preventDefault();
  const [{ view }, scroller] = [shown, byId("scroller")];
  const isScroll = (key === UP || key === DOWN) && view.kind === "page" && !new Map(view.actions).has(key);
  if (isScroll) scroller.scrollBy(0, (key === UP ? -PAGE_SCROLL : PAGE_SCROLL) * scroller.clientHeight);
  else send({ key });
}

export function connect(sendAction) {
  send = sendAction;
  connectEntry(sendAimed);
  document.addEventListener("keydown", onKey);
}
