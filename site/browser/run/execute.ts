import type { Verdict } from "../../../doctest/core/program/mod.ts";
import type { Message, Order } from "./messages.ts";
import { startWorker } from "./sandbox.ts";

/** What a module did. */
export interface Trace {
  printed: string;
  /** The same, as Node prints it. */
  asNode: string;
  verdicts: Verdict[];
  /** What ended it early. */
  error?: { message: string; line?: number };
}

/** Runs a module in a new worker, until it ends, times out or is stopped. */
export async function execute(
  order: Order,
  timeout: number,
  signal: AbortSignal,
): Promise<Trace> {
  const { port, terminate } = await startWorker(order);
  const trace: Trace = { printed: "", asNode: "", verdicts: [] };
  let timer: ReturnType<typeof setTimeout> | undefined;

  return new Promise((resolve) => {
    function end(error?: Trace["error"]): void {
      clearTimeout(timer);
      terminate();
      resolve({ ...trace, error });
    }

    const late = `Stopped after ${timeout / 1000} s: ` +
      "is there an endless loop, or an await that never ends?";
    port.onmessage = ({ data }: MessageEvent<Message>) => {
      switch (data.is) {
        case "started":
          return timer = setTimeout(() => end({ message: late }), timeout);
        case "printed":
          trace.asNode += data.asNode;
          return trace.printed += data.text;
        case "begun":
          return trace.printed = trace.asNode = "";
        case "judged":
          return trace.verdicts.push(data.verdict);
        case "failed":
          return end(data);
        case "finished":
          return end();
      }
    };
    const stop = () => end({ message: "Stopped" });
    if (signal.aborted) stop();
    signal.addEventListener("abort", stop);
  });
}
