// The Import panel: asks what a sheet's unknown columns are, shows each job as it was read, and only then stores it.

import { byId, make, say, span } from "./dom.js";
import { Panel, Refusal, loadMenus } from "./panel.js";
import { pointWords } from "./rows.js";
import { screenChanged } from "./taps.js";

const selects = () => [...byId("column-questions").querySelectorAll("select")];

let panel;
let files; // each a name and its contents
let tooLarge;

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(new Refusal(`${file.name} could not be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

function offerNext(verb, work) {
  say("import-next", verb);
  screenChanged();
  byId("import-next").onclick = () => panel.run(work);
}

function addQuestion({ file, heading, samples, choices }) {
  if (selects().some(({ dataset }) => dataset.file === file && dataset.heading === heading)) return;
  const select = make("select", {}, new Option("Choose", ""), ...choices.map(([value, label]) => new Option(label, value)));
  Object.assign(select.dataset, { file, heading });
  const where = make("small", {}, samples.length ? `In ${file} it has: ${samples.join("; ")}` : `In ${file}`);
  byId("column-questions").append(make("label", {}, `What is the column “${heading}”?`, where, select));
}

function asRead({ name, points, warnings, readings }) {
  const rows = points.map((row) => {
    const words = pointWords(row, row.detail);
    if (row.caution) words.append(span("prose CHECK", row.caution));
    return words;
  });
  const lines = (texts, className) => texts.map((text) => make("p", { className }, text));
  return [make("h3", {}, `${name}, as it was read`), ...lines(warnings, "prose CHECK"), ...rows, ...lines(readings, "")];
}

async function store(jobs, refused) {
  const lines = [];
  offerNext("");
  for (const { name, data, points, warnings } of jobs) {
    const { added, problem } = await panel.send({ add: [name, data] });
    if (problem) refused.push(`${name}: ${problem}`);
    else lines.push(added, ...(points.length ? [] : warnings));
  }
  if (!refused.length) return panel.say(lines);
  panel.say([lines.length ? "Only some were imported. Refused:" : "Nothing was imported.", ...refused, ...lines], "problem");
}

async function read() {
  const columns = {};
  for (const { dataset, value } of selects()) {
    if (!value) throw new Refusal(`Choose what “${dataset.heading}” is.`);
    (columns[dataset.file] ??= {})[dataset.heading] = value;
  }
  const found = files.length ? await panel.ask({ make: "jobs", files, columns }) : { jobs: [], refused: [], questions: [] };
  const [refused, sheets] = [[...tooLarge, ...found.refused], found.jobs.filter((job) => job.points.length)];
  found.questions.forEach(addQuestion);
  if (found.questions.length) return offerNext("Read the sheet", read);
  if (!sheets.length) return store(found.jobs, refused);
  byId("as-read").replaceChildren(...sheets.flatMap(asRead));
  byId("as-read").scrollIntoView();
  if (refused.length) panel.say(["These cannot be imported:", ...refused], "problem");
  offerNext("Import", () => store(found.jobs, refused));
}

async function begin(chosen) {
  for (const id of ["column-questions", "as-read"]) byId(id).replaceChildren();
  offerNext("");
  const { most_bytes } = await loadMenus();
  const fits = (file) => file.size <= most_bytes;
  tooLarge = chosen.filter((file) => !fits(file)).map((file) => `${file.name}: it is over ${most_bytes / 1e6} MB.`);
  files = await Promise.all(chosen.filter(fits).map(async (file) => [file.name, await base64Of(file)]));
  offerNext("Read the sheet", read);
  await read();
}

/** Returns the function that opens the panel on the chosen files. */
export function connectImport(send, askForDocument) {
  panel = new Panel(byId("importing"), send, askForDocument);
  // What was read with another answer must not be imported.
  byId("column-questions").oninput = () => {
    byId("as-read").replaceChildren();
    offerNext("Read the sheet", read);
  };
  return (chosen) => panel.open(() => begin(chosen));
}
