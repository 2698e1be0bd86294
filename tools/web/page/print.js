// The Print panel: labels and the report for the open job.

import { byId, make } from "./dom.js";
import { Panel, Refusal, loadMenus } from "./panel.js";
import { today } from "./today.js";

const OWN_SIZE = "";

const form = byId("print-form");
const field = (name) => form.elements[name];
const pointBoxes = () => [...byId("points").querySelectorAll("input")];
const chosenPoints = () => pointBoxes().flatMap((box) => (box.checked ? [box.value] : []));
const detailInputs = () => [...byId("details").querySelectorAll("[name]")];
const options = (pairs) => pairs.map(([value, title]) => new Option(title, value));

let menus;
let job;
let panel;
let mustAskMotors = false;
let waiting; // what was to be printed when the motors question was put, and that question's screen

function detail({ name, label, type, choices, is_on_label }, value) {
  const input = choices ? make("select", { name }, ...options(choices)) : make("input", { name, type });
  if (value) input.value = value;
  if (input.selectedIndex < 0) input.selectedIndex = 0;
  const element = make("label", {}, label, input);
  if (!is_on_label) element.dataset.for = "report";
  return element;
}

function showWhatApplies() {
  for (const element of form.querySelectorAll("[data-for]")) element.hidden = element.dataset.for !== field("make").value;
  const count = chosenPoints().reduce((sum, name) => sum + (job.with_two_labels.includes(name) ? 2 : 1), 0);
  const labels = count === 1 ? "1 label" : `${count} labels`;
  byId("make").textContent = `Make ${field("make").value === "labels" ? labels : "report"}`;
  const perSheet = menus.stocks.find(({ key }) => key === field("stock").value)?.per_sheet ?? 0;
  byId("label-size").hidden = perSheet > 0;
  byId("label-start").hidden = perSheet < 2;
  if (field("start").length !== perSheet) {
    field("start").replaceChildren(...Array.from({ length: perSheet }, (_, index) => new Option(index + 1)));
  }
}

function fill(stored, what) {
  job = stored.open;
  if (!job) throw new Refusal("No job is open.");
  const stocks = menus.stocks.map(({ key, title }) => [key, title]);
  field("stock").replaceChildren(...options([...stocks, [OWN_SIZE, "Label printer: one to a page"]]));
  field("paper").replaceChildren(...options(menus.papers));
  for (const name of ["stock", "size", "paper"]) field(name).value = stored.habits[name] ?? field(name).value;
  if (field("stock").selectedIndex < 0) field("stock").selectedIndex = 0;
  field("studies").checked = Boolean(stored.habits.studies);
  if (what) field("make").value = what;
  // Another date is kept for this job alone, and only until the day is out.
  const { job: datedJob, on, date } = stored.habits.dated ?? {};
  field("date").value = job.date ?? (datedJob === job.name && on === today() && date ? date : today());
  const valueOf = ({ name }) => job.info[name] ?? stored.habits[name];
  byId("details").replaceChildren(...menus.details.map((each) => detail(each, valueOf(each))));
  const box = (name) => make("input", { type: "checkbox", value: name, checked: !job.point || name === job.point });
  byId("points").replaceChildren(...job.points.map((name) => make("label", { className: "check" }, box(name), name)));
  showWhatApplies();
}

const value = (name) => field(name).value;

function saveDetails() {
  const info = Object.fromEntries(detailInputs().map((input) => [input.name, input.value.trim()]));
  const dated = { job: job.name, on: today(), date: value("date") };
  const habits = { stock: value("stock"), size: value("size"), paper: value("paper"), studies: field("studies").checked, dated };
  for (const { name, is_habit } of menus.details) if (is_habit) habits[name] = info[name];
  return panel.act({ details: { job: job.name, info, habits } });
}

async function makePdf() {
  const names = chosenPoints();
  if (value("make") === "labels" && !names.length) throw new Refusal("Choose at least one point to label.");
  await saveDetails();
  const { stored } = await panel.act({ look: true });
  const file = await panel.ask({
    make: value("make"),
    job: job.name,
    data: stored.files[job.file],
    date: value("date"),
    paper: value("paper"),
    studies: field("studies").checked,
    stock: value("stock") === OWN_SIZE ? value("size") : value("stock"),
    start: Number(value("start") || 1),
    names,
  });
  panel.offer(file);
}

/** `what` is "labels" or "report"; without it, the panel opens as it was left. */
export async function openPrint(what) {
  if (mustAskMotors) return (waiting = { what, serial: (await panel.send({ ask_motors: true })).serial });
  panel.open(async () => {
    menus = await loadMenus();
    fill((await panel.act({ look: true })).stored, what);
    panel.askForDocument({ make: "ready" }).catch(() => {}); // while the form is filled in; Make will say if it failed
  });
}

/** Print opens by itself if the motors question was settled at once. */
export function followState(state) {
  byId("open-print").hidden = !state.can_print;
  mustAskMotors = state.must_ask_motors;
  if (!waiting || waiting.serial === state.serial) return;
  if (!mustAskMotors) openPrint(waiting.what);
  waiting = null;
}

export function connectPrint(send, askForDocument) {
  panel = new Panel(byId("print"), send, askForDocument);
  byId("open-print").onclick = () => openPrint();
  form.oninput = () => saveDetails().catch((error) => panel.say(error.lines, "problem"));
  for (const [id, checked] of [["all-points", true], ["no-points", false]]) {
    byId(id).onclick = () => {
      pointBoxes().forEach((box) => (box.checked = checked));
      panel.clear();
      showWhatApplies();
    };
  }
  form.onchange = showWhatApplies;
  form.onsubmit = (event) => {
    event.preventDefault();
    panel.run(makePdf);
  };
}
