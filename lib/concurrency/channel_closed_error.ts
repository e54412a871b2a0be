/**
 * An item was not sent, because its channel is closed.
 *
 * @example
 * ```ts
 * import { Channel, ChannelClosedError } from "scalinata";
 *
 * const channel = Channel.unbounded<number>();
 * channel.close();
 * await channel.send(1); // throws ChannelClosedError
 * channel.trySend(1); // throws ChannelClosedError
 * ```
 */
export class ChannelClosedError extends Error {
  /** The name of the class. */
  override readonly name: string = "ChannelClosedError";
}
