/** A running `deno task serve`, and what it has said. */
export class Served {
  readonly #process: Deno.ChildProcess;
  readonly #over: Promise<unknown>;
  #unread = "";
  #wake = () => {};

  /** `process` must have both its outputs piped. */
  constructor(process: Deno.ChildProcess) {
    this.#process = process;
    this.#over = Promise.all(
      [process.stdout, process.stderr].map(async (pipe) => {
        for await (const text of pipe.pipeThrough(new TextDecoderStream())) {
          this.#unread += text;
          this.#wake();
        }
      }),
    );
  }

  /** Waits until it says something new that matches. */
  async says(pattern: RegExp): Promise<RegExpExecArray> {
    const over = this.#over.then(() => "over");
    let late = false;
    using _deadline = setTimeout(() => {
      late = true;
      this.#wake();
    }, 300_000);
    while (true) {
      const found = pattern.exec(this.#unread);
      if (found) {
        this.#unread = this.#unread.slice(found.index + found[0].length);
        return found;
      }
      const news = new Promise<void>((wake) => this.#wake = wake);
      if (await Promise.race([news, over]) || late) {
        throw new Error(`Cannot find ${pattern} in:\n${this.#unread}`);
      }
    }
  }

  /** Waits until it listens, and gives the address of its home page. */
  async home(): Promise<string> {
    const [, address] = await this.says(/Serving (\S+)\n/);
    return address.replace("localhost", "127.0.0.1");
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await this.#process[Symbol.asyncDispose]();
    await this.#over;
  }
}
