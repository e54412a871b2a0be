/** No script can read a promise's state at once, but a debugger can. */

import type { PromiseQuestion } from "./contract.ts";

const { apply } = Reflect;

/** The runner knows it by its name, and fills in `this` while it is paused. */
function __scalinataAsk(this: PromiseQuestion): void {
  // deno-lint-ignore no-debugger
  debugger;
}

export function stateOf(promise: object): PromiseQuestion {
  const question: PromiseQuestion = { promise };
  apply(__scalinataAsk, question, []);
  return question;
}

export function isPending(promise: object): boolean {
  return stateOf(promise).state === "pending";
}
