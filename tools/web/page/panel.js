// What Print and Files share: slow work with its progress, what went wrong, and handing over the finished file.

import { button, make } from "./dom.js";

export const bytesOf = (base64) => Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));

export class Refusal extends Error {
  constructor(...lines) {
    super();
    this.lines = lines;
  }
}

// Android's browsers say that they can share any file, and then refuse all but a few types. Safari shares them all.
const SHARED_EVERYWHERE = ["application/pdf", "text/csv"];
const isSafariOnIos = "standalone" in navigator;
const isShareable = (file) => (isSafariOnIos || SHARED_EVERYWHERE.includes(file.type)) && navigator.canShare?.({ files: [file] });

let menus;

/** The examples, label stocks and report fields, which come from the Python code. */
export async function loadMenus() {
  return (menus ??= await (await fetch("menus.json")).json());
}

export class Panel {
  #outcome;
  #address;
  #isBusy = false;
  #running;

  constructor(dialog, send, askForDocument) {
    Object.assign(this, { dialog, send, askForDocument });
    this.#outcome = dialog.querySelector(".panel-outcome");
    dialog.querySelector(".close").onclick = () => dialog.close();
    dialog.onclose = () => send({});
    // A file made from other choices must not be handed over as if it were made from these.
    dialog.addEventListener("input", () => this.clear());
  }

  /** Work that is left over from the last opening ends first, and its file is dropped: the job may have changed. */
  async open(fill) {
    this.dialog.showModal();
    if (this.#isBusy) await this.#running;
    this.clear();
    return this.run(fill);
  }

  clear() {
    if (!this.#isBusy) this.#show();
  }

  #show(...elements) {
    URL.revokeObjectURL(this.#address);
    this.#outcome.replaceChildren(...elements);
    this.dialog.classList.toggle("has-file", elements.some((element) => element.matches(".actions")));
  }

  say(lines, className = "") {
    const text = make("div", { className: `lines ${className}`, tabIndex: 0 }, ...lines.map((line) => make("p", {}, line)));
    this.#show(text);
  }

  /** An action of the firmware's. Throws a Refusal if it has a problem. */
  async act(action) {
    const state = await this.send(action);
    if (state.problem) throw new Refusal(state.problem);
    return state;
  }

  /** A request for a document, with its progress shown. Throws a Refusal if it has problems. */
  async ask(request) {
    const [stage, bar] = [make("span", {}, "Working"), make("progress", {})];
    this.#show(make("label", {}, stage, bar));
    const answer = await this.askForDocument(request, (text, fraction) => {
      if (stage.textContent !== text) stage.textContent = text;
      bar.value = fraction;
    });
    this.#show();
    if (answer.problems) throw new Refusal(...answer.problems);
    return answer;
  }

  /** Run one piece of work, with the choices frozen until it ends. */
  run(work) {
    if (!this.#isBusy) this.#running = this.#run(work);
    return this.#running;
  }

  async #run(work) {
    const freeze = (is) => (this.#isBusy = this.dialog.querySelector(".sheet").inert = is);
    freeze(true);
    try {
      await work();
    } catch (error) {
      this.say(error.lines ?? [error.message], "problem");
    } finally {
      freeze(false);
    }
  }

  /** Sharing needs a tap of its own, so the file is made first and then offered. */
  offer({ name, type, data, notes = [] }) {
    const file = new File([bytesOf(data)], name, { type });
    const actions = make("div", { className: "actions" });
    const lines = [`${name} is ready.`, ...notes].map((line) => make("p", {}, line));
    this.#show(make("div", { className: "lines", tabIndex: 0 }, ...lines), actions);
    this.#address = URL.createObjectURL(file);
    const canShare = isShareable(file);
    const className = canShare ? "button" : "button primary";
    actions.append(make("a", { href: this.#address, download: name, className }, "Download"));
    if (!canShare) return;
    const complain = (error) => error.name === "AbortError" || (lines[0].textContent = "Sharing failed. Use Download.");
    actions.append(button("Share", () => navigator.share({ files: [file] }).catch(complain), "primary"));
  }
}
