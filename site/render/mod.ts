/** Markdown to HTML: parse a page once, prepare the slow parts, then render. */

export type { ApiLinks } from "./api_links.ts";
export {
  type Document,
  type Link,
  parseDocument,
} from "./markdown/document.ts";
export type { Heading } from "./markdown/headings.ts";
export type { Resolve } from "./markdown/html.ts";
export { markdownText } from "./markdown/text.ts";
export { type Options, Renderer, type RenderPage } from "./renderer.ts";
