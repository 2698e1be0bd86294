// Requests for the report writer, which is started when first needed.

import { fetchPaperwork } from "./offline.js";

let worker;
let showProgress;
let queue = Promise.resolve();

async function ask(request) {
  if (!worker) {
    await fetchPaperwork((fraction) => showProgress("Downloading the report writer", fraction));
    worker = new Worker("documents-worker.js", { type: "module" });
  }
  return new Promise((resolve, reject) => {
    const fail = (cause) => {
      worker.terminate();
      worker = null;
      reject(new Error(`The report writer stopped (${cause ?? "it could not start"}). Your job is intact: try again.`));
    };
    worker.onerror = (event) => fail(event.message);
    worker.onmessage = ({ data }) => {
      if (data.stage) showProgress(data.stage, data.fraction);
      else if (data.failure) fail(data.failure);
      else resolve(JSON.parse(data.answer));
    };
    worker.postMessage(JSON.stringify(request));
  });
}

/** One at a time, so that each gets its own answer. */
export function askForDocument(request, onProgress = () => {}) {
  showProgress = onProgress; // at once, since waiting for the request before is part of this one
  const answer = queue.then(() => ask(request));
  queue = answer.catch(() => {});
  return answer;
}
