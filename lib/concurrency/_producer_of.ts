import { quote } from "../_internal/quote.ts";
import { ColdFlow } from "./_flow.ts";
import type { Producer } from "./_producer.ts";
import { pull } from "./_pull.ts";
import { jobOf } from "./_scope.ts";
import { Channel } from "./channel.ts";

/** The producer of the items of `source`. `action` is for the message. */
export function producerOf<T>(
  source: Iterable<T> | AsyncIterable<T>,
  action = "make a flow",
): Producer<T> {
  if (source instanceof ColdFlow) return source.produce;
  if (source instanceof Channel) {
    return (emit, scope) => pull(source.values(scope), emit, jobOf(scope));
  }
  if (Symbol.asyncIterator in Object(source)) {
    const items = source as AsyncIterable<T>;
    return (emit, scope) =>
      pull(items[Symbol.asyncIterator](), emit, jobOf(scope));
  }
  if (Symbol.iterator in Object(source)) {
    return async (emit, scope) => {
      const job = jobOf(scope);
      for (const item of source as Iterable<T>) {
        // Leaving by `break` lets a failure of the iterator's clean-up out.
        try {
          const wait = emit(item);
          if (wait) await wait;
        } catch (error) {
          if (!job.reason) throw error;
        }
        if (job.reason) break;
      }
    };
  }
  throw new TypeError(
    `Cannot ${action}: ${quote(source)} is not iterable. ` +
      "Pass an array, a generator, a stream, a flow or a channel",
  );
}
