import type { ExampleData } from "../render/example/data.ts";
import { around, one } from "./dom.ts";
import type { Live } from "./run/live.ts";

const lives = new WeakMap<HTMLElement, Live>();

/** The buttons of the code blocks. All but Copy load their code when used. */
export function startActions(): void {
  document.addEventListener("click", async (event) => {
    const button = around(event, "[data-action]");
    if (!button) return;
    const block = button.closest<HTMLElement>(".block")!;
    const action = button.dataset.action as "copy" | "run" | "edit" | "reset";
    if (action === "copy") return copy(button, textOf(block));
    try {
      const { Live } = await import("./run/live.ts");
      if (!lives.has(block)) lives.set(block, new Live(block, dataOf(block)!));
      await lives.get(block)![action]();
    } catch (error) {
      block.dataset.state = "failed";
      one(".verdict", block).textContent = `Cannot ${action} here: ${error}`;
    }
  });
}

function dataOf(
  { dataset: { example } }: HTMLElement,
): ExampleData | undefined {
  return example ? JSON.parse(example) : undefined;
}

function textOf(block: HTMLElement): string {
  const data = dataOf(block);
  return lives.get(block)?.program() ?? data?.program ?? data?.source.code ??
    one("pre", block).textContent!;
}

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
