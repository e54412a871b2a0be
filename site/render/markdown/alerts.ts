import type { MarkdownIt, StateCore } from "markdown-it";

const MARKER = /^\[!(note|tip|important|warning|caution)\][ \t]*(?:\n|$)/i;

/** GitHub's alerts: a quotation whose first line is `[!NOTE]` or the like. */
export function alerts(md: MarkdownIt): void {
  md.core.ruler.before("inline", "alerts", markAlerts);
  md.renderer.rules.alert_open = (tokens, i) => {
    const kind = tokens[i].info;
    return `<div class="alert alert-${kind}" role="note"><p class="alert-title">` +
      `${kind[0].toUpperCase()}${kind.slice(1)}</p>\n`;
  };
  md.renderer.rules.alert_close = () => "</div>\n";
}

function markAlerts({ tokens }: StateCore): void {
  tokens.forEach((open, i) => {
    if (open.type !== "blockquote_open") return;
    const [paragraph, text, paragraphEnd] = tokens.slice(i + 1, i + 4);
    const marker = paragraph.type === "paragraph_open" &&
      MARKER.exec(text.content);
    if (!marker) return;
    const close = tokens.find(({ type, level }, j) =>
      j > i && type === "blockquote_close" && level === open.level
    )!;
    open.type = "alert_open";
    open.info = marker[1].toLowerCase();
    close.type = "alert_close";
    text.content = text.content.slice(marker[0].length);
    text.map = [text.map![0] + 1, text.map![1]];
    if (text.content === "") paragraph.hidden = paragraphEnd.hidden = true;
  });
}
