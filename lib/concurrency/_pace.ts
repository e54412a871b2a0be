// Promises that settle each other never return to the event loop, so no timer
// fires and no signal arrives. Every wait of the library therefore asks here
// whether the loop is starved, and if so goes on only after its next turn.

/** How many waits pass between two looks at the time. */
const STRIDE = 64;
/** How long the event loop may go without a turn. */
const SLICE_MS = 10;

let waits = 0;
/** Since when a turn has been asked for and has not come. */
let starvedSince: number | undefined;
let endPause: (() => void) | undefined;

/** The pause that is under way, if there is one. */
export let currentPause: Promise<void> | undefined;

/** Counts a wait. Gives a pause that it must sit out, or else nothing. */
export function pace(): Promise<void> | undefined {
  if (++waits === STRIDE) look();
  return currentPause;
}

/** Counts a wait, which is `wait` if there is one. Gives all there is to await. */
export function paceAnd(
  wait: Promise<void> | undefined,
): Promise<void> | undefined {
  const pause = pace();
  return pause && wait
    ? Promise.all([pause, wait]).then(() => {})
    : pause ?? wait;
}

function look(): void {
  waits = 0;
  if (currentPause) return;
  if (starvedSince === undefined) {
    starvedSince = performance.now();
    nextTurn(() => {
      endPause?.();
      starvedSince = undefined;
    });
  } else if (performance.now() - starvedSince >= SLICE_MS) {
    currentPause = new Promise((resolve) => {
      endPause = () => {
        clearTimeout(timer);
        starvedSince = performance.now();
        currentPause = endPause = undefined;
        resolve();
      };
      // A timer that fires shows a turn too, and may be a test's only clock.
      const timer = setTimeout(endPause, 0);
    });
  }
}

// Read once, so that fake timers which are installed later do not stop turns.
const immediate: ((action: () => void) => unknown) | undefined =
  /* @__PURE__ */ Reflect.get(globalThis, "setImmediate");

/** Calls `action` in the event loop's next turn, without a timer's delay. */
export function nextTurn(action: () => void): void {
  if (immediate) return void immediate(action);
  const { port1, port2 } = new MessageChannel();
  port1.addEventListener("message", () => {
    port1.close();
    action();
  });
  port1.start();
  port2.postMessage(undefined);
}
