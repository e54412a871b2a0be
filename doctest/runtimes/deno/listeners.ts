/** Deno's global events: the host's own listeners, and those of examples. */

import type { Events } from "../host/platform.ts";
import { observed } from "../host/realm/leftovers.ts";
import type { Realm } from "../host/realm/realm.ts";
import { AddedListeners } from "../host/realm/listeners.ts";

type Listener = [type: string, listener: never, options?: never];

const { apply } = Reflect;
const { Event, globalThis: global } = globalThis;
const { addEventListener, removeEventListener, dispatchEvent } =
  EventTarget.prototype;

/** The listeners of the current example. */
export interface Listeners {
  /** Sends the `load` event. */
  load(): void;
  /** Gives what calls the next of its listeners for the end of a program. */
  nextEnding(): (() => void) | undefined;
}

/** Reports Deno's events, and has each example's listeners end with it. */
export function listen(events: Events, realm: Realm): Listeners {
  const add = (...args: unknown[]) => apply(addEventListener, global, args);
  const remove = (...args: unknown[]) =>
    apply(removeEventListener, global, args);
  const onProcess = processListeners(realm);
  let own: Listener[] = [];

  /** These must come last, to know whether an example has handled the error. */
  const last: Record<string, (event: never) => void> = {
    error: (event: ErrorEvent) => onError(event, event.error),
    unhandledrejection: (event: PromiseRejectionEvent) =>
      onError(event, event.reason, "Unhandled rejection: "),
  };
  function onError(event: Event, error: unknown, context?: string): void {
    if (event.defaultPrevented) return;
    if (onProcess.handlesErrors()) return events.uncaught(error, context);
    event.preventDefault();
    events.crash(error, context);
  }
  for (const type in last) add(type, last[type]);
  add(
    "beforeunload",
    (event: Event) => events.idle() && event.preventDefault(),
  );
  add("unload", events.exit);

  EventTarget.prototype.addEventListener = observed(
    addEventListener,
    (args, _, self) => {
      realm.reserveIfWired(self ?? global);
      if ((self ?? global) !== global) return;
      const [type] = args as Listener;
      if (!realm.isLoading) own[own.length] = args as Listener;
      if (!Object.hasOwn(last, type)) return;
      remove(type, last[type]);
      add(type, last[type]);
    },
  );
  realm.afterEach(() => {
    for (const listener of own.splice(0)) remove(...listener);
  });

  function ending(type: string): (() => void) | undefined {
    const due = own.filter((listener) => listener[0] === type);
    own = own.filter((listener) => !due.includes(listener));
    if (due.length === 0) return;
    return () => {
      for (const args of due) remove(...args);
      const target = new EventTarget();
      for (const args of due) apply(addEventListener, target, args);
      apply(dispatchEvent, target, [new Event(type, { cancelable: true })]);
    };
  }

  return {
    load: () => void apply(dispatchEvent, global, [new Event("load")]),
    nextEnding: () =>
      ending("beforeunload") ?? onProcess.ending("beforeExit") ??
        onProcess.ending("exit") ?? ending("unload"),
  };
}

/** The listeners that have been added to `process` since it was first used. */
function processListeners(realm: Realm) {
  let added: AddedListeners | undefined;
  realm.onFirstUse("process", (process: NodeJS.EventEmitter) => {
    added = new AddedListeners(process);
    return process;
  });
  realm.afterEach(() => added?.clear());
  return {
    handlesErrors: () =>
      ["uncaughtException", "unhandledRejection"].some((type) =>
        added?.has(type)
      ),
    ending: (type: string) => added?.ending(type),
  };
}
