/**
 * Structured concurrency on promises and `AbortSignal`: no future outlives the
 * scope that started it.
 *
 * @module
 */

export { acquire } from "./acquire.ts";
export { CancellationError } from "./cancellation_error.ts";
export { Channel } from "./channel.ts";
export { ChannelClosedError } from "./channel_closed_error.ts";
export type { Clock } from "./clock.ts";
export type { Completer } from "./completer.ts";
export { type Flow, flow } from "./flow.ts";
export { flowFrom } from "./flow_from.ts";
export type { Future } from "./future.ts";
export { group, type GroupOptions } from "./group.ts";
export { merge } from "./merge.ts";
export { or } from "./or.ts";
export { orWithCancel } from "./or_with_cancel.ts";
export { parallelMap } from "./parallel_map.ts";
export { produce } from "./produce.ts";
export { RateLimiter } from "./rate_limiter.ts";
export { retry, type RetryOptions } from "./retry.ts";
export type { Scope } from "./scope.ts";
export { ScopeClosedError } from "./scope_closed_error.ts";
export { select } from "./select.ts";
export type { SelectCase } from "./select_case.ts";
export { Semaphore } from "./semaphore.ts";
export { Task } from "./task.ts";
export { TimeoutError } from "./timeout_error.ts";
export { uninterruptible } from "./uninterruptible.ts";
export { VirtualClock } from "./virtual_clock.ts";
export { withTimeout } from "./with_timeout.ts";
export { withTimeoutOption } from "./with_timeout_option.ts";
export { zip } from "./zip.ts";
