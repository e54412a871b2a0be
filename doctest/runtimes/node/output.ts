/** Writes all output to one pipe at once, so that it stays in order with frames. */

import { require } from "./modules.ts";

const { writeSync }: typeof import("node:fs") = require("node:fs");
const { Buffer, process } = globalThis;
const { from: encode } = Buffer;

/** Returns once the pipe has taken it all. */
export function write(data: string | Uint8Array): void {
  const bytes = typeof data === "string" ? encode(data) : data;
  for (let done = 0; done < bytes.length;) {
    try {
      done += writeSync(1, bytes, done);
    } catch (error) {
      if (Object(error).code !== "EAGAIN") throw error;
    }
  }
}

/**
 * Left alone, `process.stdout` keeps in memory what the pipe cannot take yet.
 * The streams are made on first use, since that takes longer than most pages.
 */
export function writeStreamsAtOnce(): void {
  // Bun's console has no streams, and on Windows no shell has joined its two.
  if (process.versions.bun && process.platform === "win32") {
    console.error = console.warn = console.log;
  }
  for (const name of ["stdout", "stderr"] as const) {
    let stream: NodeJS.WriteStream | undefined;
    Object.defineProperty(process, name, {
      get: () => stream ??= streamFor(name === "stdout" ? 1 : 2),
      enumerable: true,
      configurable: true,
    });
  }
}

function streamFor(fd: number): NodeJS.WriteStream {
  const { Writable }: typeof import("node:stream") = require("node:stream");
  const stream = new Writable({
    emitClose: false,
    write(chunk, _, done) {
      write(chunk);
      done();
    },
  });
  // As with the real ones, `pipeline` and its kin cannot close them.
  const end = (chunk?: unknown) => {
    if (chunk && typeof chunk !== "function") stream.write(chunk);
    process.nextTick(() => stream.emit("finish"));
    return stream;
  };
  const keep = () => stream;
  const own = {
    fd,
    _isStdio: true,
    end,
    destroy: keep,
    ref: keep,
    unref: keep,
  };
  return Object.assign(stream, own) as never;
}
