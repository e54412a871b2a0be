/** Which names the language and the runtimes give, whichever of them reads this. */

import lists from "globals";

const EVERYWHERE = new Set([
  ...Object.keys({ ...lists.builtin, ...lists.node }),
  "arguments",
]);

/** Those of a window's one-word members that code means when it names them. */
const WINDOW =
  /^(window|document|location|history|self|alert|confirm|prompt|caches|screen)$/;

/** Whether every runtime has this global. */
export function isUniversal(name: string): boolean {
  return EVERYWHERE.has(name);
}

/** Whether a global of this name is seldom what is meant, as with `event` or `name`. */
export function isAccidental(name: string): boolean {
  return /^[a-z]+$/.test(name) && Object.hasOwn(lists.browser, name) &&
    !WINDOW.test(name) && !isUniversal(name);
}

/** What it takes to have this global, if some runtimes have it and others do not. */
export function runtimeWith(name: string): string | undefined {
  if (name === "Bun" || name === "Deno") return name;
  const isBrowsers = Object.hasOwn(lists.browser, name) && !isUniversal(name);
  return isBrowsers && !isAccidental(name) ? "a browser" : undefined;
}

/** The globals that every runtime has. */
export function universalNames(): string[] {
  return [...EVERYWHERE];
}
