/** Tells frames from output on a process's standard output. */

import type { Frame } from "./host/frame.ts";

/** Reads `stream` to its end, and hands on each piece as it arrives. */
export async function readFrames(
  stream: AsyncIterable<Uint8Array>,
  secret: string,
  onOutput: (text: string) => void,
  onFrame: (frame: Frame) => void,
): Promise<void> {
  const decoder = new TextDecoder("utf-8", { ignoreBOM: true });
  let rest = "";
  /** The start of a frame that has not ended yet. */
  let line: string | undefined;
  for await (const chunk of stream) {
    rest += decoder.decode(chunk, { stream: true });
    for (;;) {
      const mark = line === undefined ? secret : "\n";
      const at = rest.indexOf(mark);
      // The end of a chunk may be the start of the secret.
      const end = at >= 0 ? at : Math.max(0, rest.length - mark.length + 1);
      if (line === undefined) onOutput(rest.slice(0, end));
      else line += rest.slice(0, end);
      rest = rest.slice(at >= 0 ? end + mark.length : end);
      if (at < 0) break;
      if (line !== undefined) onFrame(parseFrame(line));
      line = line === undefined ? "" : undefined;
    }
  }
  if (line === undefined) onOutput(rest + decoder.decode());
}

function parseFrame(line: string): Frame {
  try {
    const frame = JSON.parse(line);
    if (typeof frame.is === "string") return frame;
  } catch {
    // Reported below.
  }
  const message = "Cannot judge the example: it broke the runner's own " +
    "built-ins, such as Object.prototype.toJSON";
  return { is: "crashed", thrown: { message, stack: "" } };
}
