/** Finds the fences in the Markdown of MkDocs, MyST, Docusaurus and VitePress. */

import { type Block, findBlocks } from "../parse/blocks.ts";
import {
  HTML_COMMENT,
  inside,
  mapOutsideFences,
  OPENING,
  type Row,
  withoutTags,
} from "../parse/fences.ts";
import { mdxReader } from "../parse/mdx.ts";
import { withLanguage } from "./language.ts";

/** What opens a note, a tab or an element, whose content may be indented. */
const CONTAINER = /^\s*(?:(?:!!!|\?\?\?\+?) +\S|===[+!]* +"|:{3,}\s*\S|<\w)/;

/** A fence whose content is Markdown to be shown. */
const WRAPPER =
  /^\s*(?:mdx-code-block|\{(?!code|sourcecode|literalinclude|raw|eval-rst|math|mermaid|graphviz|toctree|[jt]sx?\}|(?:java|type)script\})[a-z][\w-]*\})/;

/** MyST's directives for code, which may have options such as `:linenos:`. */
const CODE = /^\s*\{(?:code|code-block|code-cell|sourcecode)\}\s*/;

/** Markdown reads this as one line of HTML, so it comes back as a block. */
const INCLUDE = "<!include ";

/** Lists the blocks of a page, with those in directives. */
export function findLooseBlocks(text: string, mdx: boolean): Block[] {
  const dialect = (lines: string[]) =>
    mapOutsideFences(withBackticks(lines), reader(mdx));
  return findBlocks(text, dialect).map(asExample).map(withLanguage);
}

/** Turns MyST's `:::{code-block}` into the fence that it stands for. */
function withBackticks(lines: string[]): string[] {
  let open: string | undefined;
  return lines.map((line) => {
    const [, colons, info] = /^\s*(:{3,})(.*)/.exec(line) ?? [];
    if (open ? colons !== open || info.trim() : !colons || !CODE.test(info)) {
      return line;
    }
    open = open ? undefined : colons;
    return line.replace(colons, "`".repeat(colons.length));
  });
}

function reader(mdx: boolean): (line: string) => Row {
  const readMdx = mdxReader();
  const isRaw = inside([
    HTML_COMMENT,
    [/^\s*<(pre|script|style|textarea)\b/, /<\/(pre|script|style|textarea)>/],
  ]);
  const wrappers: string[] = [];
  /** The indentation of the outermost container that is open. */
  let container: number | undefined;
  return (line) => {
    if (mdx ? readMdx(line).text === "" : isRaw(line)) return { text: "" };
    const indent = line.search(/\S/);
    if (indent >= 0 && indent <= container!) container = undefined;
    const [, , marker, info] = OPENING.exec(line) ?? [];
    const included = /^\s*<<<\s+(\S+)/.exec(line)?.[1] ??
      /^\{literalinclude\}\s+(\S+)/.exec(info ?? "")?.[1];
    if (marker && (WRAPPER.test(info) || included)) wrappers.push(marker);
    else if (marker && marker === wrappers.at(-1) && !info.trim()) {
      wrappers.pop();
    } else if (!included && !CONTAINER.test(line)) {
      const lift = mdx || container !== undefined || wrappers.length > 0;
      const text = withoutTags(line);
      // The container's own margin keeps its content in the list that it is in.
      const margin = mdx
        ? ""
        : line.slice(0, container ?? 0).replace(/\S.*/, "");
      return { text: lift && !marker ? margin + text.trimStart() : text, lift };
    } else if (!included) container ??= indent;
    return { text: included ? `${INCLUDE}${included}>` : "" };
  };
}

/** Gives a directive's block the language and content of a plain fence. */
function asExample(block: Block): Block {
  const { kind, info, content } = block;
  const file = kind === "html" && content.startsWith(INCLUDE)
    ? content.trim().slice(INCLUDE.length, -1)
    : /^\s*--8<-- +["']([^"']+)["']\s*$/.exec(content)?.[1];
  if (file) {
    // Braces after the path hold lines to highlight.
    const path = file.replace(/\{.*/, "");
    const lang = info || (/\.(\w+)(#.*)?$/.exec(path)?.[1] ?? "text");
    const empty = { content: "", margins: [], closed: true };
    return {
      ...block,
      ...empty,
      kind: "fence",
      info: `${lang} file="${path}"`,
    };
  }
  if (!CODE.test(info)) return block;
  return {
    ...block,
    info: info.replace(CODE, ""),
    content: content.replace(
      /^(?::[\w-]+:.*\n)+/,
      (options) => options.replace(/.+/g, ""),
    ),
  };
}
