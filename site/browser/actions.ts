import { all, around, one } from "./dom.ts";
import { dataOf } from "./example/data.ts";
import type { Live } from "./example/live.ts";
import { showSolved } from "./solved.ts";
import { editedIds, editOf, keepEdit, onStored } from "./storage.ts";

type Action = "run" | "edit" | "reset" | "open" | "restore";

/** Set once the reader has run or edited something. */
let liveOf: ((card: HTMLElement) => Live) | undefined;

/** The buttons of the code blocks. All but Copy load their code when used. */
export function startActions(): void {
  // A double click presses once, or it would press Stop after Run.
  let hasPressed = false;
  document.addEventListener("click", (event) => {
    const button = around(event, "[data-action]");
    if (event.detail < 2) hasPressed = false;
    if (!button || hasPressed) return;
    hasPressed = true;
    const block = button.closest<HTMLElement>(".block")!;
    const action = button.dataset.action as Action | "copy";
    if (action === "copy") copy(button, textOf(block));
    else act(block, action);
  });
  all(".exercise > .source code").forEach(openForTyping);
  showSolved();
  onStored(showSolved);
  onStored(restoreEdits);

  const [playground] = all(".playground .block");
  if (playground) {
    return attempt(playground, "open the playground", async () => {
      liveOf = (await import("./example/live.ts")).liveOf;
      await (await import("./playground/page.ts")).startPlayground(playground);
    });
  }
  restoreEdits();
  const older = editedIds().filter((id) => !document.getElementById(id));
  if (older.length === 0) return;
  import("./example/older_edits.ts").then((x) => x.showOlderEdits(older));
}

/** A reader can type in an exercise at once. Its editor loads on first focus. */
function openForTyping(code: HTMLElement): void {
  const card = code.closest<HTMLElement>(".block")!;
  const edit = editOf(card.id);
  if (edit !== undefined) code.textContent = edit;
  const use = () => code.dataset.used = "";
  Object.assign(code, {
    contentEditable: "plaintext-only",
    tabIndex: 0,
    spellcheck: false,
    role: "textbox",
    ariaMultiLine: "true",
    ariaLabel: "Your answer",
    onfocus() {
      // Firefox would put the caret at the end of the first line.
      const first = document.createTreeWalker(code, NodeFilter.SHOW_TEXT);
      if (!("used" in code.dataset)) getSelection()!.collapse(first.nextNode());
      act(card, "edit");
    },
    onpointerdown: use,
    oninput: () => (use(), keepEdit(card.id, code.textContent!)),
  });
  code.parentElement!.removeAttribute("tabindex");
}

/** Shows the edits that are kept, which may come from another tab. */
function restoreEdits(): void {
  for (const card of all(".example")) {
    const isEdited = editOf(card.id) !== undefined;
    if (isEdited || card.querySelector(".editor")) act(card, "restore");
  }
}

function act(card: HTMLElement, action: Action): void {
  attempt(card, `${action} here`, async () => {
    liveOf ??= (await import("./example/live.ts")).liveOf;
    await liveOf(card)[action]();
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
