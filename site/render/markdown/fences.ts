import type { StateCore, Token } from "markdown-it";
import { parseInfo, parseMarkdown } from "../../../doctest/parse/mod.ts";
import { languageName, renderBlock } from "../code/block.ts";
import { readFence } from "../code/fence.ts";
import { renderExample } from "../example/render.ts";
import { Tabs } from "../fences/tabs.ts";
import type { Tools } from "../example/source.ts";

/** Replaces the code blocks with HTML. The runner says which are examples. */
export function renderFences(
  state: StateCore,
  given: Omit<Tools, "page">,
): void {
  const { examples } = parseMarkdown(state.src);
  const tools = { ...given, page: { folder: ".", examples } };
  const lineOf = (token: Token) => token.map![0] + 1;
  const isOutput = (token: Token) =>
    token.type === "fence" &&
    examples.some(({ output, flags }) =>
      !flags.ignore && output?.line === lineOf(token)
    );
  const plain = ({ info, content }: Token) =>
    renderBlock(readFence(info, content), content, tools);

  const tokens = state.tokens.filter((token) => !isOutput(token));
  const tabs = new Tabs();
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
      html = tabs.render([{ label, html, isTitle: false }, {
        label: "Scala",
        isTitle: false,
        html: plain(next),
      }]);
      tokens.splice(i + 1, 1);
    }
    Object.assign(token, { type: "html_block", content: `${html}\n` });
  }
  const style = new state.Token("html_block", "", 0);
  style.content = tabs.style();
  state.tokens = [style, ...tokens];
}
