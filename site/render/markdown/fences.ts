import type { StateCore, Token } from "markdown-it";
import { parseInfo, parseMarkdown } from "../../../doctest/parse/mod.ts";
import { languageName, renderBlock } from "../code/block.ts";
import { renderExample } from "../example/render.ts";
import type { Tools } from "../example/source.ts";

/** Replaces the code blocks with HTML. The runner says which are examples. */
export function renderFences(state: StateCore, tools: Tools): void {
  const { examples } = parseMarkdown(state.src);
  const lineOf = (token: Token) => token.map![0] + 1;
  const isOutput = (token: Token) =>
    token.type === "fence" &&
    examples.some(({ output, flags }) =>
      !flags.ignore && output?.line === lineOf(token)
    );
  const plain = ({ info, content }: Token) =>
    renderBlock(info, content, tools.highlight);

  const tokens = state.tokens.filter((token) => !isOutput(token));
  let count = 0;
  for (const [i, token] of tokens.entries()) {
    if (token.type !== "fence" && token.type !== "code_block") continue;
    const example = examples.find(({ line }) => line === lineOf(token));
    let html = example && !example.flags.ignore
      ? renderExample(example, tools)
      : plain(token);
    const next = tokens[i + 1];
    if (
      example && next?.type === "fence" && parseInfo(next.info).lang === "scala"
    ) {
      const label = languageName(example.lang);
      html = tabs(`tabs-${++count}`, label, html, plain(next));
      tokens.splice(i + 1, 1);
    }
    Object.assign(token, { type: "html_block", content: `${html}\n` });
  }
  state.tokens = tokens;
}

function tabs(id: string, label: string, ours: string, scala: string): string {
  const both = [["typescript", label, ours], ["scala", "Scala", scala]];
  const buttons = both.map(([name, label]) =>
    `<button type="button" role="tab" id="${id}-${name}" data-tab="${name}" ` +
    `aria-controls="${id}-${name}-panel">${label}</button>`
  );
  const panels = both.map(([name, , html]) =>
    `<div role="tabpanel" id="${id}-${name}-panel" data-panel="${name}" ` +
    `aria-labelledby="${id}-${name}">${html}</div>`
  );
  return '<div class="tabs"><div class="scripted" role="tablist" ' +
    `aria-label="Language" data-pagefind-ignore>${buttons.join("")}</div>` +
    `${panels.join("")}</div>`;
}
