import markdownIt, { type MarkdownIt } from "markdown-it";
import { alerts } from "./alerts.ts";
import { containers } from "./containers.ts";
import { footnotes } from "./footnotes.ts";
import { inlineHtml } from "./inline_html.ts";
import { tables } from "./tables.ts";
import { taskLists } from "./task_lists.ts";

function create(html: boolean): MarkdownIt {
  const md = markdownIt({ html, linkify: true });
  // Otherwise `README.md` would be a link to a host in Moldova.
  md.linkify.set({ fuzzyLink: false, fuzzyEmail: false });
  return md.use(inlineHtml).use(alerts).use(taskLists).use(footnotes)
    .use(tables).use(containers);
}

/** GitHub's Markdown, for the pages that authors write. */
export const markdown: MarkdownIt = create(true);

/** The same, but every tag is text. */
export const markdownWithoutHtml: MarkdownIt = create(false);
