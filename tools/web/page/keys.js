// The keys of firmware/shell/keys.py, and which of a real keyboard's stands for each.

export const [UP, DOWN, BACK, ACCEPT, STAR, ERASE, HELP] = ["A", "B", "D", "#", "*", "erase", "help"];
// What a tapped row belongs to, when that is not the view itself.
export const [PICK, IN_DIAGRAM] = ["pick", "diagram"];

export const typed = (character) => `'${character}`;

const NAMED = { Enter: ACCEPT, Escape: BACK, ArrowUp: UP, ArrowDown: DOWN, Backspace: ERASE, F1: HELP };

/** The firmware's key for a key press, unless the press belongs to the browser or to a focused control. */
export function keyOf(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return null;
  if (document.querySelector("dialog[open]")) return null;
  if (event.target.matches("input")) return ["Enter", "Escape"].includes(event.key) ? NAMED[event.key] : null;
  if (event.target.matches("button") && ["Enter", " "].includes(event.key)) return null;
  const key = NAMED[event.key] ?? (event.key.length === 1 ? typed(event.key) : null);
  return event.repeat && key !== UP && key !== DOWN ? null : key;
}
