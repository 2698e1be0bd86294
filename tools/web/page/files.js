// The Files panel: jobs in and out, singly or all at once.

import { byId } from "./dom.js";
import { connectImport } from "./importing.js";
import { Panel, loadMenus } from "./panel.js";

const ALL_JOBS = "";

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
  const importFiles = connectImport(send, askForDocument);
  byId("import-files").onchange = async ({ target }) => {
    if (!target.files.length) return;
    panel.dialog.close();
    await importFiles([...target.files]);
    target.value = "";
  };
}
