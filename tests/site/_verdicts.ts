/** Has a browser judge the examples of built pages, types included. */

/// <reference lib="dom" />

/** A card's state, and what it says. An exercise has one more, for its solution. */
export type Verdicts = string[];

/**
 * Runs in a page, so it must use nothing outside itself. It brings in each
 * example of the page at `address`, and presses Edit and Run. So one compiler
 * serves the whole book, where each page would start its own.
 */
export async function judgePage(address: string): Promise<Verdicts[]> {
  const html = await (await fetch(address)).text();
  const cards = new DOMParser().parseFromString(html, "text/html")
    .querySelectorAll<HTMLElement>(".example");
  const all: Verdicts[] = [];
  const main = document.querySelector("main")!;
  main.replaceChildren();
  for (const [i, card] of Array.from(cards).entries()) {
    const part = (selector: string) =>
      card.querySelector<HTMLElement>(selector);
    const press = (action: string, until: () => unknown) =>
      new Promise<void>((done) => {
        const observer = new MutationObserver(() => {
          if (!until()) return;
          observer.disconnect();
          done();
        });
        observer.observe(card, { attributes: true, childList: true });
        part(`[data-action=${action}]`)!.click();
      });
    const run = async () => {
      await press("run", () => /passed|failed/.test(card.dataset.state!));
      const words = Array.from(card.querySelectorAll(".verdict, .note.actual"))
        .map(({ textContent }) => textContent).toReversed();
      return `${card.dataset.state}: ${words.join("\n")}`;
    };

    // A card reads the cards that it continues.
    main.append(card);
    if (part(".obstacle") || !part("[data-action=run]")) {
      all.push([`cannot: ${part(".obstacle")?.textContent}`]);
      continue;
    }
    if (part("[data-action=edit]")) await press("edit", () => part(".editor"));
    // The values would take a second run of each example.
    part(".status :checked")?.click();
    all.push([await run()]);
    if (card.matches(".exercise")) {
      const clipboardData = new DataTransfer();
      const { source } = JSON.parse(cards[i + 1].dataset.example!);
      clipboardData.setData("text/plain", source.code);
      const select = { key: "a", bubbles: true };
      const isMac = navigator.platform.startsWith("Mac");
      for (
        const event of [
          new KeyboardEvent("keydown", {
            ...select,
            [isMac ? "metaKey" : "ctrlKey"]: true,
          }),
          new ClipboardEvent("paste", { clipboardData }),
        ]
      ) part(".cm-content")!.dispatchEvent(event);
      all.at(-1)!.push(await run());
    }
    part("[data-action=reset]")!.click();
  }
  return all;
}
