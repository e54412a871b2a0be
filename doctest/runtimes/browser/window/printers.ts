/** Prints what keeps its content where `inspect` cannot see it. */

/// <reference lib="dom" />

import { inspect } from "node-inspect-extracted";
import { stateOf } from "./promise_state.ts";

type Show = (value: unknown) => string;

/** Without these, each would look empty, and every promise pending. */
export function addPrinters(): void {
  add(Promise, (promise, show) => {
    const { state, result } = stateOf(promise);
    const mark = state === "rejected" ? "<rejected> " : "";
    const inside = state === "pending" ? "<pending>" : mark + show(result);
    return `${promise.constructor.name} { ${inside} }`;
  });
  add(URL, ({ href }, show) => `URL ${show({ href })}`);
  add(URLSearchParams, (all, show) => {
    const pairs = [...all].map((pair) => pair.map(show).join(" => "));
    return `URLSearchParams {${pairs.length ? ` ${pairs.join(", ")} ` : ""}}`;
  });
  add(Headers, (all, show) => `Headers ${show(Object.fromEntries(all))}`);
  add(Element, ({ outerHTML }) => outerHTML);
  add(Text, ({ data }, show) => `Text ${show({ data })}`);
  add(DOMTokenList, (all, show) => `DOMTokenList ${show([...all])}`);
}

function add<T>(
  { prototype }: { prototype: T },
  print: (value: T, show: Show) => string,
): void {
  Object.defineProperty(prototype, Symbol.for("nodejs.util.inspect.custom"), {
    configurable: true,
    writable: true,
    value(this: T, depth: number, options: object) {
      const inner = { ...options, depth };
      return print(this, (value) => inspect(value, inner));
    },
  });
}
