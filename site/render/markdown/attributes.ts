/** Reads and rewrites the attributes in an author's HTML. */

import { escape } from "../code/html.ts";
import { markdown } from "./parser.ts";

/** A comment or a script's text, which holds no tags, or else an opening tag. */
export const TAG =
  /<!--[^]*?-->|(?<=<script[^>]*>)[^]*?<\/script|(<[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>)/gi;

const ATTRIBUTE = /(?<=\s)([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]+))/g;

/** Gives an attribute's new value. `offset` is its place in the HTML. */
type Rewrite = (value: string, offset: number) => string;

/** Passes each `id` and `name` to `visit`. */
export function visitIds(
  html: string,
  visit: (id: string, attribute: string) => void,
): void {
  rewriteAttributes(html, (name, value) => {
    if (name === "id" || name === "name") visit(value, name);
    return value;
  });
}

/** Passes each address of a link, picture or other file through `rewrite`. */
export function rewriteAddresses(html: string, rewrite: Rewrite): string {
  return rewriteAttributes(html, (name, value, offset) => {
    if (value === "") return value;
    if (/^(href|src|poster)$/.test(name)) return rewrite(value, offset);
    if (name !== "srcset") return value;
    return value.replace(
      /(?<=^\s*|,\s+|\s[\d.]+[wx],)\S*[^\s,]/g,
      (address) => rewrite(address, offset),
    );
  });
}

/** Lets the keyboard reach each table, since a wide one scrolls. */
export function withFocusableTables(html: string): string {
  return html.replace(
    TAG,
    (tag) =>
      tag.replace(/^<table(?=[\s>])(?![^]*\stabindex)/i, '$& tabindex="0"'),
  );
}

function rewriteAttributes(
  html: string,
  rewrite: (name: string, value: string, offset: number) => string,
): string {
  return html.replace(
    TAG,
    (all, tag: string | undefined, start: number) =>
      tag?.replace(ATTRIBUTE, (written, name, double, single, bare, at) => {
        const value = markdown.utils.unescapeAll(double ?? single ?? bare);
        const next = rewrite(name.toLowerCase(), value, start + at);
        return next === value ? written : `${name}="${escape(next)}"`;
      }) ?? all,
  );
}
