// The Files panel: jobs in and out, singly or all at once.

import { byId } from "./dom.js";
import { Panel, Refusal, loadMenus } from "./panel.js";

const ALL_JOBS = "";

function base64Of(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result.split("base64,")[1] ?? "");
    reader.onerror = () => reject(new Refusal(`${file.name} could not be read. Choose it again.`));
    reader.readAsDataURL(file);
  });
}

async function listJobs(panel) {
  const { stored } = await panel.act({ look: true });
  const jobs = stored.jobs.map(([name, file]) => new Option(name, file, false, file === stored.open?.file));
  const count = Object.keys(stored.files).length;
  byId("export-job").replaceChildren(...jobs, new Option(count ? "All jobs, in one .zip" : "No jobs yet", ALL_JOBS));
  for (const id of ["export-job", "export-sheet", "export-saved"]) byId(id).disabled = !count;
}

async function exportJobs(panel, asSheet) {
  const [{ files }, name] = [(await panel.act({ look: true })).stored, byId("export-job").value];
  if (name === ALL_JOBS) return panel.offer(await panel.ask({ make: "archive", files, as_sheets: asSheet }));
  // One saved job needs no report writer, so it can be rescued with no signal and no room.
  const saved = { name, type: "application/octet-stream", data: files[name] };
  panel.offer(asSheet ? await panel.ask({ make: "sheet", name, data: files[name] }) : saved);
}

async function importFiles(panel, chosen) {
  const { most_bytes } = await loadMenus();
  const isTooLarge = (file) => file.size > most_bytes;
  const refused = chosen.filter(isTooLarge).map((file) => `${file.name}: it is over ${most_bytes / 1e6} MB.`);
  const fitting = chosen.filter((file) => !isTooLarge(file));
  const files = await Promise.all(fitting.map(async (file) => [file.name, await base64Of(file)]));
  const found = files.length ? await panel.ask({ make: "jobs", files }) : { jobs: [], refused: [] };
  const lines = [];
  refused.push(...found.refused);
  for (const { name, data, notes } of found.jobs) {
    const { added, problem } = await panel.send({ add: [name, data] });
    if (problem) refused.push(`${name}: ${problem}`);
    else lines.push(added, ...notes);
  }
  await listJobs(panel);
  if (!refused.length) return panel.say(lines);
  panel.say([lines.length ? "Only some were imported. Refused:" : "Nothing was imported.", ...refused, ...lines], "problem");
}

export function connectFiles(send, askForDocument) {
  const panel = new Panel(byId("files"), send, askForDocument);
  const onClick = (id, work) => (byId(id).onclick = () => panel.run(work));
  byId("open-files").onclick = () =>
    panel.open(async () => {
      await listJobs(panel);
      byId("examples").replaceChildren(...Object.keys((await loadMenus()).examples).map((name) => new Option(name)));
    });
  onClick("export-sheet", () => exportJobs(panel, true));
  onClick("export-saved", () => exportJobs(panel, false));
  onClick("open-example", async () => {
    const name = byId("examples").value;
    await panel.act({ add: [name, (await loadMenus()).examples[name]] });
    panel.dialog.close();
  });
  byId("import").onclick = () => byId("import-files").click();
  byId("import-files").onchange = async ({ target }) => {
    if (target.files.length) await panel.run(() => importFiles(panel, [...target.files]));
    target.value = "";
  };
}
