// No control acts on a tap that was meant for the screen before.
//
// Such a tap comes before the new screen could have been seen, or it is the second half of a double tap. A tap on the
// number pad changes no screen and starts no double tap, so digits can be typed at any speed.

const SEEING_MS = 100;
const DOUBLE_TAP = { afterTapMs: 450, afterScreenMs: 250, withinPx: 48 };

let shownAtMs = -Infinity;
let lastTap = { atMs: -Infinity };
let isStale = false;

/** Call when other controls have taken the place of those that were on show. */
export function screenChanged() {
  shownAtMs = performance.now();
}

/** Settles once a tap would count as meant for the screen on show. */
export const screenSeen = () => new Promise((resolve) => setTimeout(resolve, shownAtMs + SEEING_MS - performance.now()));

function isSecondHalf({ timeStamp, clientX, clientY }) {
  const untilMs = Math.max(lastTap.atMs + DOUBLE_TAP.afterTapMs, shownAtMs + DOUBLE_TAP.afterScreenMs);
  return timeStamp < untilMs && Math.hypot(clientX - lastTap.x, clientY - lastTap.y) < DOUBLE_TAP.withinPx;
}

function onFingerDown(event) {
  isStale = event.timeStamp < shownAtMs + SEEING_MS || isSecondHalf(event);
  document.body.classList.toggle("stale-tap", isStale);
}

function onTap(event) {
  if (!event.detail) return; // from a keyboard or a script
  if (isStale) {
    event.preventDefault();
    event.stopImmediatePropagation();
    isStale = event.type !== "click"; // a screen reader's next tap may come with no finger down
  } else if (event.type === "click" && !event.target.closest("#pad, input:not([type=checkbox], [type=radio])")) {
    lastTap = { atMs: event.timeStamp, x: event.clientX, y: event.clientY };
  }
}

export function guardTaps() {
  addEventListener("pointerdown", onFingerDown, true);
  for (const type of ["mousedown", "click"]) addEventListener(type, onTap, true);
}
