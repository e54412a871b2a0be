import { Buffer } from "node:buffer";
import { type ChildProcess, spawn } from "node:child_process";
import { builderScript } from "../install/builder.ts";
import type { Answer, Content, Questions } from "./messages.ts";

/**
 * The builder, in a process of its own, so that its packages and their locked
 * versions stay apart from the Lume site's. A question starts it, and it ends
 * when this process does.
 */
export class Connection {
  readonly #cwd: string;
  readonly #cache: string;
  #running?: { child: ChildProcess; ended: Promise<never> };
  #queue: Promise<unknown> = Promise.resolve();

  /** `cache` is Lume's own, for when Lume may not write to the user's. */
  constructor(cwd: string, cache: string) {
    this.#cwd = cwd;
    this.#cache = cache;
  }

  /** Asks one question after another. */
  ask<Name extends keyof Questions>(
    name: Name,
    argument: Parameters<Questions[Name]>[0],
  ): ReturnType<Questions[Name]> {
    const result = this.#queue.then(async () => {
      const { child, ended } = this.#running ??= this.#start();
      hold(child, "ref");
      const coming = new Promise<Answer>((resolve) => {
        child.once("message", (answer) => resolve(answer as Answer));
        child.send({ name, argument }, () => {});
      });
      const answer = await Promise.race([coming, ended]);
      hold(child, "unref");
      if (answer.error === undefined) return answer.value;
      // The message says all: a stack from this process would only hide it.
      throw Object.assign(new Error(answer.error), { stack: "" });
    });
    this.#queue = result.catch(() => {});
    return result as ReturnType<Questions[Name]>;
  }

  close(): void {
    if (this.#running?.child.connected) this.#running.child.disconnect();
    this.#running = undefined;
  }

  #start(): { child: ChildProcess; ended: Promise<never> } {
    const { script, flags } = builderScript(
      "site/lume/process.ts",
      this.#cache,
    );
    const child = spawn(Deno.execPath(), ["run", ...flags, script], {
      cwd: this.#cwd,
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    });
    const ended = new Promise<never>((_, reject) => {
      child.on("error", reject).on("exit", (code, signal) => {
        reject(new Error(`The site's builder ended with ${code ?? signal}`));
      });
    });
    ended.catch(() => {});
    return { child, ended };
  }
}

/** An idle builder must not keep Lume from ending. */
function hold(child: ChildProcess, how: "ref" | "unref"): void {
  child[how]();
  child.channel?.[how]();
}

/** A file's content as it came in a message. */
export function decode(content: Content): string | Uint8Array<ArrayBuffer> {
  return typeof content === "string"
    ? content
    : new Uint8Array(Buffer.from(content.base64, "base64"));
}
