/** The DevTools protocol over a pipe: JSON messages, each ended by a zero byte. */

import type { Readable, Writable } from "node:stream";

/** The parameters or the result of a method, as the protocol defines them. */
// deno-lint-ignore no-explicit-any
export type Fields = Record<string, any>;

/** Is told of each event of one session. */
export type OnEvent = (method: string, params: Fields) => void;

/** A connection to one browser. */
export class DevTools {
  /** By the id of a session. If the browser ends, each gets the event `closed`. */
  readonly listeners: Map<string, OnEvent> = new Map();
  readonly #input: Writable;
  readonly #waiting = new Map<number, (message: Fields) => void>();
  #lastId = 0;
  #isClosed = false;

  constructor(input: Writable, output: Readable) {
    this.#input = input;
    this.#read(output).catch(() => {}).then(() => {
      this.#isClosed = true;
      for (const answer of this.#waiting.values()) answer(GONE);
      for (const listener of this.listeners.values()) listener("closed", {});
    });
  }

  /** Calls a method of the browser, or of a session. */
  call(method: string, params = {}, sessionId?: string): Promise<Fields> {
    return new Promise((resolve, reject) => {
      const id = ++this.#lastId;
      const answer = ({ result, error }: Fields) => {
        this.#waiting.delete(id);
        if (error) reject(new Error(`${method}: ${error.message}`));
        else resolve(result);
      };
      if (this.#isClosed) return answer(GONE);
      this.#waiting.set(id, answer);
      const text = JSON.stringify({ id, method, params, sessionId });
      this.#input.write(`${text}\0`);
    });
  }

  async #read(output: Readable): Promise<void> {
    let rest = "";
    for await (const chunk of output.setEncoding("utf8")) {
      const texts = (chunk as string).split("\0");
      texts[0] = rest + texts[0];
      rest = texts.pop()!;
      for (const text of texts) {
        const message = JSON.parse(text);
        const { id, sessionId, method, params } = message;
        if (id) this.#waiting.get(id)?.(message);
        else this.listeners.get(sessionId)?.(method, params);
      }
    }
  }
}

const GONE = { error: { message: "the browser has ended" } };
