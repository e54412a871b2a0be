/** A stretch of code to wrap in an element. */
export interface Span {
  start: number;
  end: number;
  attributes: string;
  /** The element's name, if not `span`. */
  tag?: string;
}

/** HTML to put under the line that holds an offset. */
export interface Note {
  offset: number;
  html: string;
}

/** Text as HTML, also fit for an attribute in double quotes. */
export function escape(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")
    .replaceAll(">", "&gt;").replaceAll('"', "&quot;");
}

/** Whether lines draw a tree or a box, and would fall apart if they wrapped. */
export function isDrawing(text: string): boolean {
  return /[\u2500-\u257f]/.test(text);
}

/**
 * The code from `start` to `end` as HTML. The spans of each layer lie inside
 * those of the layers before it, and are split where they would cross one.
 */
export function paint(
  code: string,
  layers: Span[][],
  { start = 0, end = code.length, notes = [] as Note[] } = {},
): string {
  let html = "";
  for (let from = start; from < end;) {
    const newline = code.indexOf("\n", from);
    const to = newline < 0 ? end : Math.min(newline, end);
    const under = notes.filter(({ offset }) => from <= offset && offset <= to);
    html += wrap(code, layers, from, to);
    if (to + 1 < end || under.length > 0) html += "\n";
    html += under.map((note) => note.html).join("");
    from = to + 1;
  }
  return html;
}

function wrap(
  code: string,
  layers: Span[][],
  from: number,
  to: number,
): string {
  if (layers.length === 0) return escape(code.slice(from, to));
  const [layer, ...inner] = layers;
  let html = "";
  for (const span of layer) {
    const start = Math.max(span.start, from);
    const end = Math.min(span.end, to);
    const isEmptyLine = span.start === from && span.end === to;
    if (start >= end && !isEmptyLine) continue;
    const { tag = "span", attributes } = span;
    html += `${wrap(code, inner, from, start)}<${tag} ${attributes}>${
      wrap(code, inner, start, end)
    }</${tag}>`;
    from = end;
  }
  return html + wrap(code, inner, from, to);
}
