// The one way that anything gets onto the page: as elements and text, never as markup.

export const byId = (id) => document.getElementById(id);

export function make(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children.filter(Boolean));
  return element;
}

export const capitalized = (text) => text[0].toUpperCase() + text.slice(1);

export const span = (className, text) => text && make("span", { className }, text);

/** Text in which a line never breaks at a hyphen, as in 3-phase. */
export const unbroken = (text) => text.split(/(\S+-\S+)/).map((part, at) => (at % 2 ? span("unbroken", part) : part));

export const button = (text, onclick, className = "") => make("button", { type: "button", className, onclick }, text);

/** Show an element with this text, or hide it if there is none. */
export function say(id, text) {
  const element = byId(id);
  element.hidden = !text;
  if (element.textContent !== (text ?? "")) element.textContent = text ?? "";
}
