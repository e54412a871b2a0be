/**
 * Follows a text's fences line by line, for the dialects that allow one where
 * CommonMark does not. The result has the same lines, so places still hold.
 */

/** A fence's opening line, behind any indentation, bullets and quote marks. */
export const OPENING =
  /^((?:[\s>]|[-*+]\s|\d+[.)]\s)*)(`{3,}(?=[^`]*$)|~{3,})(.*)/;

/** What a dialect makes of a line outside all fences. */
export interface Row {
  /** The line for CommonMark to read. */
  text: string;
  /** Whether a fence that it opens is moved to the left edge. */
  lift?: boolean;
}

/** Passes each line outside a fence through `read`. */
export function mapOutsideFences(
  lines: string[],
  read: (line: string, index: number) => Row,
): string[] {
  let fence:
    | { marker: string; indent: number; quoted: boolean; lifted: boolean }
    | undefined;
  return lines.map((line, i) => {
    if (fence?.quoted && !/^\s*>/.test(line)) fence = undefined;
    if (fence) {
      const { marker, indent, lifted } = fence;
      const [, lead, run] = /^([\s>]*)(`+|~+)\s*$/.exec(line) ?? [];
      const closes = run?.startsWith(marker) &&
        (lifted ? !lead.includes(">") : lead.length < indent + 4);
      if (closes) fence = undefined;
      if (!lifted) return line;
      return line.slice(
        closes ? lead.length : Math.min(indent, line.search(/\S|$/)),
      );
    }
    const { text, lift = false } = read(line, i);
    const [, lead, marker] = OPENING.exec(text) ?? [];
    if (!marker) return text;
    const quoted = lead.includes(">");
    fence = { marker, indent: lead.length, quoted, lifted: lift && !quoted };
    return fence.lifted ? text.slice(lead.length) : text;
  });
}

/**
 * Makes a function that is given a text's lines in order, and says of each
 * whether it lies in a stretch between one of these pairs of delimiters.
 */
export function inside(pairs: [RegExp, RegExp][]): (line: string) => boolean {
  let end: RegExp | undefined;
  return (line) => {
    end ??= pairs.find(([start]) => start.test(line))?.[1];
    if (!end) return false;
    if (end.test(line)) end = undefined;
    return true;
  };
}

/** The delimiters of an HTML comment that starts a line. */
export const HTML_COMMENT: [RegExp, RegExp] = [/^\s*<!--/, /-->/];

/** Takes the tags off a line, so that it starts no block of raw HTML. */
export function withoutTags(line: string): string {
  return /^\s*<\/?(\w|>)/.test(line)
    ? line.replace(/<[^<>]*(>|$)/g, "").replace(/^\s*</, "")
    : line;
}
