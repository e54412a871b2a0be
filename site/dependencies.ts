/** Notices a change to what the examples depend on, as the runner lists it. */

import { Disk, type Engine, type Page } from "../doctest/engine.ts";

/** The inputs of the pages that have been followed, each as it then was. */
export class Dependencies {
  readonly #stamps = new Map<string, string>();
  readonly #followed = new WeakSet<Page>();

  /** The files, there or not, in whose folders a change would show. */
  get files(): string[] {
    return [...this.#stamps.keys()];
  }

  get hasChanged(): boolean {
    const disk = new Disk();
    return [...this.#stamps].some(([input, was]) => disk.stamp(input) !== was);
  }

  /** Adds the inputs of `pages`, which were checked from the time `began`. */
  async follow(pages: Page[], runner: Engine, began: number): Promise<void> {
    const fresh = pages.filter((page) =>
      page.examples.length > 0 && !this.#followed.has(page)
    );
    for (const page of fresh) this.#followed.add(page);
    const inputs = new Set((await runner.inputsOf(fresh)).flat());
    // The site follows a page's own text itself.
    for (const { path } of pages) inputs.delete(path);
    const disk = new Disk();
    for (const input of inputs) {
      if (this.#stamps.has(input)) continue;
      const isLate = disk.isNewer(input, began);
      this.#stamps.set(input, isLate ? "changed" : disk.stamp(input));
    }
  }
}
