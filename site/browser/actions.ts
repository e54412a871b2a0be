import { all, around, one } from "./dom.ts";
import { dataOf } from "./example/data.ts";
import type { Live } from "./example/live.ts";
import { showSolved } from "./solved.ts";
import { dropOtherEdits, editOf } from "./storage.ts";

type Action = "run" | "edit" | "reset" | "open";

/** Set once the reader has run or edited something. */
let liveOf: ((card: HTMLElement) => Live) | undefined;

/** The buttons of the code blocks. All but Copy load their code when used. */
export function startActions(): void {
  document.addEventListener("click", (event) => {
    const button = around(event, "[data-action]");
    if (!button) return;
    const block = button.closest<HTMLElement>(".block")!;
    const action = button.dataset.action as Action | "copy";
    if (action === "copy") copy(button, textOf(block));
    else act(block, action);
  });
  // A reader can type in an exercise at once. Its editor loads on first focus.
  for (const code of all(".exercise > .source code")) {
    Object.assign(code, {
      contentEditable: "plaintext-only",
      tabIndex: 0,
      spellcheck: false,
      role: "textbox",
      ariaMultiLine: "true",
      ariaLabel: "Your answer",
      onfocus: () => act(code.closest(".block")!, "edit"),
    });
    code.parentElement!.removeAttribute("tabindex");
  }
  showSolved();

  const [playground] = all(".playground .block");
  if (playground) {
    return attempt(playground, "open the playground", async () => {
      liveOf = (await import("./example/live.ts")).liveOf;
      await (await import("./playground/page.ts")).startPlayground(playground);
    });
  }
  const cards = all(".example");
  dropOtherEdits(cards.map(({ id }) => id));
  for (const card of cards) {
    if (editOf(card.id) !== undefined) act(card, "edit", false);
  }
}

function act(card: HTMLElement, action: Action, hasFocus = true): void {
  attempt(card, `${action} here`, async () => {
    liveOf ??= (await import("./example/live.ts")).liveOf;
    await liveOf(card)[action](hasFocus);
  });
}

function attempt(card: HTMLElement, what: string, work: () => Promise<void>) {
  work().catch((error) => {
    card.dataset.state = "failed";
    one(".verdict", card).textContent = `Cannot ${what}: ${error}`;
  });
}

function textOf(block: HTMLElement): string {
  const { example, copy } = block.dataset;
  if (!example) return copy ?? one("pre", block).textContent!;
  const { program, source } = dataOf(block);
  return liveOf?.(block).program() ?? program ?? source.code;
}

/** Copies `text`, and has `button` say so for a moment. */
async function copy(button: HTMLElement, text: string): Promise<void> {
  button.ariaLive = "polite";
  try {
    await navigator.clipboard.writeText(text);
    button.textContent = "Copied";
  } catch {
    button.textContent = "Cannot copy";
  }
  setTimeout(() => button.textContent = "Copy", 1500);
}
