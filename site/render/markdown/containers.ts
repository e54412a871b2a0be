import type { MarkdownIt, StateBlock } from "markdown-it";

/** `::: tip Title`, `:::tip[Title]` or `:::tip{title="Title"}`. */
const OPENING =
  /^(:{3,})\s*([a-z][\w-]*)(?=[\s[{]|$)(?:\[(.*)\](?=\s*\{|$))?(.*?)(?:\{([^{}]*)\})?$/i;

const FENCE = /^(?:`{3,}(?!.*`)|~{3,})/;

/** The alert that each container looks like. */
const ALERTS = new Map(Object.entries({
  note: "note",
  info: "note",
  tip: "tip",
  success: "tip",
  important: "important",
  warning: "warning",
  caution: "caution",
  danger: "caution",
}));

/** Those that only hold their content. Tabs are made from the fences themselves. */
const BARE = ["code-group", "raw", "v-pre"];

/**
 * The containers of VitePress, Docusaurus and Starlight. markdown-it-container
 * would end one at a `:::` inside a fence, where the runner reads on.
 */
export function containers(md: MarkdownIt): void {
  md.block.ruler.before("fence", "container", container, {
    alt: ["paragraph", "reference", "blockquote", "list"],
  });
}

function container(
  state: StateBlock,
  first: number,
  limit: number,
  isAsking: boolean,
): boolean {
  if (state.src[state.bMarks[first] + state.tShift[first]] !== ":") {
    return false;
  }
  const opening = OPENING.exec(textOf(state, first));
  if (!opening || state.sCount[first] - state.blkIndent >= 4) return false;
  const [, colons, written, label, words, attributes = ""] = opening;
  const name = written.toLowerCase();
  const { end, isClosed } = endOf(state, first, limit, colons.length);
  const isKnown = ALERTS.has(name) || BARE.includes(name) || name === "details";
  if (!isKnown && !isClosed) return false;
  if (isAsking) return true;

  const title = label || words.trim() ||
    /\btitle=(["'])(.*?)\1/.exec(attributes)?.[2] ||
    name[0].toUpperCase() + name.slice(1);
  const map: [number, number] = [first, first + 1];
  const html = (content: string) =>
    Object.assign(state.push("html_block", "", 0), { content, map });
  if (name === "details") {
    // As an author would write it, so that it can fold a hint or a solution.
    html(
      `<details${/\bopen\b/.test(attributes) ? " open" : ""}>` +
        `<summary>${state.md.renderInline(title)}</summary>\n`,
    );
    readContent(state, first + 1, end);
    html("</details>\n");
  } else if (BARE.includes(name)) {
    const bare = { hidden: true, info: name };
    Object.assign(state.push("container_open", "", 1), bare);
    readContent(state, first + 1, end);
    Object.assign(state.push("container_close", "", -1), bare);
  } else {
    state.push("container_open", "div", 1).attrs = [
      ["class", `alert alert-${ALERTS.get(name) ?? "note"}`],
      ["role", "note"],
    ];
    state.push("title_open", "p", 1).attrSet("class", "alert-title");
    const text = state.push("inline", "", 0);
    Object.assign(text, { content: title, map, children: [] });
    state.push("title_close", "p", -1);
    readContent(state, first + 1, end);
    state.push("container_close", "div", -1);
  }
  state.line = isClosed ? end + 1 : end;
  return true;
}

function readContent(state: StateBlock, first: number, end: number): void {
  const { lineMax } = state;
  state.lineMax = end;
  state.md.block.tokenize(state, first, end);
  state.lineMax = lineMax;
}

/** The closing line, or else the end of the block that the container is in. */
function endOf(
  state: StateBlock,
  first: number,
  limit: number,
  length: number,
): { end: number; isClosed: boolean } {
  const open = [length];
  let fence: string | undefined;
  for (let end = first + 1; end < limit; end++) {
    const text = textOf(state, end);
    if (text !== "" && state.sCount[end] < state.blkIndent) {
      return { end, isClosed: false };
    }
    if (fence) {
      if (text.startsWith(fence) && /^(`+|~+)$/.test(text)) fence = undefined;
    } else if (/^:{3,}$/.test(text)) {
      // More colons than an inner container has are meant for an outer one.
      const same = open.lastIndexOf(text.length);
      if (same >= 0) open.length = same;
      else if (text.length > open.at(-1)!) open.pop();
      if (open.length === 0) return { end, isClosed: true };
    } else {
      fence = FENCE.exec(text.replace(/^(?:[-*+]|\d+[.)]) +/, ""))?.[0];
      const colons = OPENING.exec(text)?.[1];
      if (colons) open.push(colons.length);
    }
  }
  return { end: limit, isClosed: false };
}

function textOf({ src, bMarks, tShift, eMarks }: StateBlock, line: number) {
  return src.slice(bMarks[line] + tShift[line], eMarks[line]).trimEnd();
}
