import type { MarkdownIt, StateCore } from "markdown-it";
import { readFence } from "../code/fence.ts";
import type { Tools } from "../example/source.ts";
import { renderFences } from "./fences.ts";
import { linkHeadings } from "./headings.ts";
import { type Resolve, resolveLinks } from "./links.ts";

export interface Options {
  /** A function, because the tools change when the library does. */
  tools(): Omit<Tools, "fenceOf" | "page">;
  /** How to follow the links of the page that markdown-it's `env` is about. */
  resolver(env: StateCore["env"]): Resolve;
}

/** The markdown-it plugin that makes Markdown into a page of the book. */
export function bookPlugin(
  { tools, resolver }: Options,
): (md: MarkdownIt) => void {
  return (md) => {
    // Generators turn indented code off, but the runner reads CommonMark.
    md.set({ html: true }).enable("code");
    md.core.ruler.push("scalinata", (state) => {
      resolveLinks(state.tokens, resolver(state.env));
      linkHeadings(state);
      renderFences(state, {
        ...tools(),
        fenceOf: ({ code }) => readFence("", code),
      });
    });
    // A wide table scrolls, so the keyboard must be able to reach it.
    md.renderer.rules.table_open = () =>
      '<div class="table" tabindex="0"><table>\n';
    md.renderer.rules.table_close = () => "</table></div>\n";
  };
}
