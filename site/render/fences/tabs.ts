import { escape } from "../code/html.ts";

/** One of several blocks, of which the reader sees one at a time. */
export interface Tab {
  label: string;
  html: string;
  /** Whether the block's title only repeats the label. */
  isTitle: boolean;
}

/** Makes a page's groups of tabs, and the style that shows the chosen ones. */
export class Tabs {
  /** The lists of keys that the groups have, each joined by spaces. */
  readonly #kinds = new Set<string>();
  #count = 0;

  render(tabs: Tab[]): string {
    const group = `tabs:${++this.#count}`;
    const keys = tabs.map(({ label }) => keyOf(label));
    const kind = keys.join(" ");
    this.#kinds.add(kind);
    const buttons = tabs.map(({ label }, i) =>
      `<button type="button" role="tab" id="${group}:${i}" ` +
      `data-tab="${keys[i]}" aria-controls="${group}:${i}:panel">` +
      `${escape(label)}</button>`
    );
    const panels = tabs.map(({ html, isTitle }, i) =>
      `<div role="tabpanel" id="${group}:${i}:panel" data-panel="${keys[i]}" ` +
      `aria-labelledby="${group}:${i}"${
        isTitle ? ' class="titled"' : ""
      }>${html}</div>`
    );
    // It tells the search where the last panel ends.
    const end = `<span id="${group}:end" hidden></span>`;
    return `<div class="tabs" data-tabs="${kind}">` +
      '<div class="scripted" role="tablist" aria-label="Variants" ' +
      `data-pagefind-ignore>${buttons.join("")}</div>${panels.join("")}` +
      `${end}</div>`;
  }

  /**
   * `<html data-language>` lists the reader's choices before the first paint,
   * but CSS cannot compare two attributes, so each key needs its own rules.
   */
  style(): string {
    const rules = [...this.#kinds].flatMap((kind) =>
      kind.split(" ").slice(1).map((key) =>
        `:root[data-language~="${key}"] [data-tabs="${kind}"]{` +
        `&>[data-panel]{display:none}&>[data-panel="${key}"]{display:grid}}`
      )
    );
    return rules.length > 0 ? `<style>${rules.join("")}</style>\n` : "";
  }
}

/** The name by which a choice of tab is kept. It needs no escaping anywhere. */
export function keyOf(label: string): string {
  return label.toLowerCase()
    .replace(/[^a-z\d]/gu, (c) => `-${c.codePointAt(0)!.toString(16)}-`);
}
