import type { StateCore } from "markdown-it";
import { headingsOf } from "../../content/outline.ts";

/** Gives each heading its anchor, and makes it a link to itself. */
export function linkHeadings({ tokens, Token }: StateCore): void {
  for (const [token, { id, level }] of headingsOf(tokens)) {
    token.attrSet("id", id);
    const words = tokens[tokens.indexOf(token) + 1].children!;
    if (level === 1 || words.some(({ type }) => type === "link_open")) continue;
    const link = new Token("link_open", "a", 1);
    link.attrs = [["class", "anchor"], ["href", `#${id}`]];
    words.unshift(link);
    words.push(new Token("link_close", "a", -1));
  }
}
