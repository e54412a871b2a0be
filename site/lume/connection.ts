import { Buffer } from "node:buffer";
import { type ChildProcess, spawn } from "node:child_process";
import { builderScript } from "../install/builder.ts";
import type { Answer, Content, Questions } from "./messages.ts";

/**
 * The builder, in a process of its own, so that its packages and their locked
 * versions stay apart from the Lume site's. It ends when this process does.
 */
export class Connection {
  readonly #child: ChildProcess;
  readonly #ended: Promise<never>;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(cwd: string) {
    const { script, flags } = builderScript("site/lume/process.ts");
    this.#child = spawn(Deno.execPath(), ["run", ...flags, script], {
      cwd,
      stdio: ["ignore", "inherit", "inherit", "ipc"],
    });
    this.#ended = new Promise((_, reject) => {
      this.#child.on("error", reject).on("exit", (code, signal) => {
        reject(new Error(`The site's builder ended with ${code ?? signal}`));
      });
    });
    this.#ended.catch(() => {});
  }

  /** Asks one question after another. */
  ask<Name extends keyof Questions>(
    name: Name,
    argument: Parameters<Questions[Name]>[0],
  ): ReturnType<Questions[Name]> {
    const result = this.#queue.then(async () => {
      this.#hold("ref");
      const coming = new Promise<Answer>((resolve) => {
        this.#child.once("message", (answer) => resolve(answer as Answer));
        this.#child.send({ name, argument }, () => {});
      });
      const answer = await Promise.race([coming, this.#ended]);
      this.#hold("unref");
      if (answer.error === undefined) return answer.value;
      // The message says all: a stack from this process would only hide it.
      throw Object.assign(new Error(answer.error), { stack: answer.error });
    });
    this.#queue = result.catch(() => {});
    return result as ReturnType<Questions[Name]>;
  }

  close(): void {
    if (this.#child.connected) this.#child.disconnect();
  }

  /** An idle builder must not keep Lume from ending. */
  #hold(how: "ref" | "unref"): void {
    this.#child[how]();
    this.#child.channel?.[how]();
  }
}

/** A file's content as it came in a message. */
export function decode(content: Content): string | Uint8Array<ArrayBuffer> {
  return typeof content === "string"
    ? content
    : new Uint8Array(Buffer.from(content.base64, "base64"));
}
