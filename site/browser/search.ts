import { all, around, make, one } from "./dom.ts";
import type { Hit } from "./pagefind.ts";

/** The search dialog. `/` or Ctrl+K opens it; arrows and Enter pick a result. */
export function startSearch(): void {
  const dialog = one<HTMLDialogElement>(".search");
  const input = one<HTMLInputElement>("input", dialog);
  const list = one("[role=listbox]", dialog);
  const status = one("[role=status]", dialog);
  let selected = 0;
  /** Settles when the results of what was last typed are shown. */
  let searching = Promise.resolve();

  function open(): void {
    if (!dialog.open) dialog.showModal();
    input.select();
  }

  function select(index: number): void {
    const options = all("a", list);
    selected = (index + options.length) % options.length;
    options.forEach((option, i) =>
      option.ariaSelected = String(i === selected)
    );
    input.setAttribute("aria-activedescendant", options[selected]?.id ?? "");
    options[selected]?.scrollIntoView({ block: "nearest" });
  }

  function show(hits: Hit[], message: string): void {
    list.replaceChildren(...hits.map(option));
    list.hidden = hits.length === 0;
    input.ariaExpanded = String(hits.length > 0);
    status.textContent = message;
    select(0);
  }

  async function search(query: string): Promise<void> {
    const hits = query
      ? await import("./pagefind.ts").then(({ find }) => find(query))
        .catch(() => undefined)
      : [];
    if (query !== input.value.trim()) return;
    if (!hits) return show([], "Cannot search: the index did not load.");
    const count = hits.length === 1 ? "1 result" : `${hits.length} results`;
    show(hits, !query ? "" : hits.length ? count : `Nothing about “${query}”.`);
  }

  async function openSelected(): Promise<void> {
    const awaited = searching;
    await awaited;
    if (awaited === searching && dialog.open) all("a", list)[selected]?.click();
  }

  input.addEventListener("input", () => searching = search(input.value.trim()));
  input.addEventListener("keydown", (event) => {
    if (event.isComposing) return;
    if (event.key === "ArrowDown") select(selected + 1);
    else if (event.key === "ArrowUp") select(selected - 1);
    else if (event.key === "Enter") openSelected();
    else return;
    event.preventDefault();
  });
  list.addEventListener("click", () => dialog.close());
  one(".search-button").addEventListener("click", open);
  document.addEventListener("keydown", (event) => {
    const isShortcut = event.ctrlKey || event.metaKey
      ? event.key === "k"
      : event.key === "/" && !around(event, "input, [contenteditable]");
    if (!isShortcut || event.defaultPrevented) return;
    event.preventDefault();
    open();
  });
}

function option({ url, title, excerpt }: Hit, i: number): HTMLElement {
  return make(
    "a",
    { href: url, id: `site-result-${i}`, role: "option", tabIndex: -1 },
    make("b", {}, title),
    ...excerpt.map((text, j) => j % 2 ? make("mark", {}, text) : text),
  );
}
