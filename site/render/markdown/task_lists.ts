import type { MarkdownIt, StateCore } from "markdown-it";

const MARKER = /^\[([ xX])\]\s+/;

/** GitHub's task lists: items that start with `[ ]` or `[x]`. */
export function taskLists(md: MarkdownIt): void {
  md.core.ruler.before("inline", "task_lists", markTasks);
  md.renderer.rules.task_box = (tokens, i) =>
    `<input type="checkbox" disabled ${
      tokens[i].info === " "
        ? 'aria-label="To do"'
        : 'checked aria-label="Done"'
    }> `;
}

function markTasks({ tokens, Token }: StateCore): void {
  tokens.forEach((item, i) => {
    if (item.type !== "list_item_open") return;
    const [paragraph, text] = tokens.slice(i + 1, i + 3);
    const marker = paragraph.type === "paragraph_open" &&
      MARKER.exec(text.content);
    if (!marker) return;
    item.attrJoin("class", "task");
    text.content = text.content.slice(marker[0].length);
    const box = new Token("task_box", "input", 0);
    box.info = marker[1];
    text.children = [box];
  });
}
