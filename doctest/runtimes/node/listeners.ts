/** The events of `process`: the host's own listeners, and those of examples. */

import type { Events } from "../host/platform.ts";
import { observed } from "../host/realm/leftovers.ts";
import { AddedListeners } from "../host/realm/listeners.ts";
import type { Realm } from "../host/realm/realm.ts";

const { process, setImmediate } = globalThis;

/**
 * Reports the events, and has each example's listeners end with it. Returns
 * the platform's `nextEnding`.
 */
export function listen(
  events: Events,
  realm: Realm,
): () => (() => void) | undefined {
  const own: Record<string, (error: unknown) => void> = {
    beforeExit() {
      // Those that the example has are called next, and may start more work.
      const goesOn = added.take("beforeExit").length > 0 || events.idle();
      if (goesOn) setImmediate(() => {});
    },
    exit: () => events.exit(),
    uncaughtException(error) {
      if (!added.has("uncaughtException")) events.crash(error);
    },
    unhandledRejection(error) {
      if (added.has("unhandledRejection")) return;
      if (!added.has("uncaughtException")) {
        return events.crash(error, "Unhandled rejection: ");
      }
      const emitter: NodeJS.EventEmitter = process;
      emitter.emit("uncaughtException", error, "unhandledRejection");
    },
  };
  const { prependListener, listeners }: NodeJS.EventEmitter = process;
  function attach(): void {
    for (const type of Object.keys(own)) {
      if (listeners.call(process, type).includes(own[type])) continue;
      prependListener.call(process, type, own[type]);
    }
  }
  attach();
  process.removeAllListeners = observed(process.removeAllListeners, attach);
  const added = new AddedListeners(process);
  realm.afterEach(() => added.clear());
  return () => added.ending("exit");
}
