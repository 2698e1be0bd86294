// Requests for the report writer, which is started when first needed.

import { fetchPaperwork } from "./offline.js";

// A phone that is short of memory may end a worker without a word.
const LONGEST_SILENCE_MS = 180_000;

let worker;
let showProgress;
let queue = Promise.resolve();

async function ask(request) {
  if (!worker) {
    await fetchPaperwork((fraction) => showProgress("Downloading the report writer", fraction));
    worker = new Worker("documents-worker.js", { type: "module" });
  }
  return new Promise((resolve, reject) => {
    let watchdog;
    const watch = () => (watchdog = setTimeout(() => fail("it gave no answer"), LONGEST_SILENCE_MS));
    const fail = (cause) => {
      clearTimeout(watchdog);
      worker.terminate();
      worker = null;
      reject(new Error(`The report writer stopped (${cause ?? "it could not start"}). Your job is intact: try again.`));
    };
    worker.onerror = (event) => fail(event.message);
    worker.onmessage = ({ data }) => {
      clearTimeout(watchdog);
      if (data.failure) return fail(data.failure);
      if (data.answer) return resolve(JSON.parse(data.answer));
      showProgress(data.stage, data.fraction);
      watch();
    };
    watch();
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
