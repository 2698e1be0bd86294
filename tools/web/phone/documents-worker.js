// The PC's report, label and sheet code in Pyodide, off the page's thread.

import { loadPyodide } from "./paperwork/pyodide.mjs";

const STARTING = "Starting the report writer";

/** Pyodide only logs a failure to start its WebAssembly, and then waits for ever. This promise is broken by one. */
function failureToStart() {
  const instantiate = WebAssembly.instantiateStreaming;
  return new Promise((_, reject) => {
    WebAssembly.instantiateStreaming = (...given) => {
      const starting = instantiate(...given);
      starting.catch(reject);
      return starting;
    };
  });
}

async function startWriter() {
  postMessage({ stage: STARTING, fraction: 0.1 });
  const archive = fetch("paperwork/libraries.zip").then((response) => response.arrayBuffer());
  const python = await Promise.race([failureToStart(), loadPyodide({ indexURL: new URL("paperwork/", location).href })]);
  postMessage({ stage: STARTING, fraction: 0.6 });
  python.unpackArchive(await archive, "zip");
  postMessage({ stage: STARTING, fraction: 0.8 });
  return python.pyimport("faultcalc.tools.web.documents");
}

let starting;

onmessage = async ({ data }) => {
  try {
    const documents = await (starting ??= startWriter());
    let percent;
    const progress = (done, total) => {
      if (percent === (percent = Math.floor((100 * done) / total))) return;
      postMessage({ stage: "Writing", fraction: done / total });
    };
    postMessage({ answer: documents.answer(data, progress) });
  } catch (error) {
    postMessage({ failure: String(error.message || error).trim().split("\n").at(-1) });
  }
};
