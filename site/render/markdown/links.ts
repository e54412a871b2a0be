import type { Token } from "markdown-it";
import { linksOf } from "../../content/outline.ts";

/** Turns a link as it is written into its address on the site. */
export type Resolve = (target: string) => string;

/** Rewrites the address of every link and image. */
export function resolveLinks(tokens: Token[], resolve: Resolve): void {
  for (const { token, attribute } of linksOf(tokens)) {
    token.attrSet(attribute, resolve(String(token.attrGet(attribute))));
  }
}
