import type { Example } from "../../doctest/core/parse/mod.ts";
import type { Engine } from "../../doctest/engine.ts";
import type { BrowserLibrary } from "../output/library/mod.ts";
import { type ApiLinks, withNameLinks } from "./api_links.ts";
import type { Cache } from "./cache.ts";
import { renderBlock } from "./code/block.ts";
import { createHighlight, loadLanguages } from "./code/highlighter.ts";
import { renderExample, renderExercise } from "./example/render.ts";
import { type Block, findBlocks, isDiagram, isShown } from "./fences/blocks.ts";
import { drawDiagram, type Drawing } from "./fences/diagram.ts";
import { renderFences } from "./fences/mod.ts";
import { Tabs } from "./fences/tabs.ts";
import type { Document } from "./markdown/document.ts";
import { type Resolve, toHtml } from "./markdown/html.ts";
import { unclosedHtml } from "./markdown/unclosed.ts";
import { type Compiler, type Origin, Types } from "./types/mod.ts";

/** What the renderer needs to know of a page. */
export interface RenderPage {
  /** The file to name in a message. */
  file: string;
  /** The absolute folder from which its examples' imports resolve. */
  folder: string;
  document: Document;
  /** The runner's, which are matched to the fences by their line. */
  examples: Example[];
  /** Where each of `examples` was found. */
  origins: Origin[];
}

export interface Options {
  /** Its compiler gives the examples' types. */
  runner: Compiler & Pick<Engine, "runtimes" | "options">;
  cache: Cache;
  /** Says what a browser can import. It must be prepared before `render`. */
  library: BrowserLibrary;
  /** The languages whose fences another tool checks. */
  checkedLanguages?: readonly string[];
}

/** Makes the HTML of pages. It holds for as long as the library is unchanged. */
export class Renderer {
  readonly #options: Options;
  readonly #types: Types;

  constructor(options: Options) {
    this.#options = options;
    this.#types = new Types(options.runner, options.cache);
  }

  /**
   * Does what `render` cannot wait for: loads grammars, finds types and draws
   * diagrams. Gives the pages' faults, each with its file and line.
   */
  async prepare(
    pages: RenderPage[],
  ): Promise<string[]> {
    const origins = pages.flatMap(({ origins }) => origins);
    // The compiler is another process, so it works while diagrams are drawn.
    const [problems] = await Promise.all([
      this.#prepareBlocks(pages),
      this.#types.prepare(origins),
    ]);
    return problems;
  }

  /** The HTML of a prepared page. `api` links the library's names. */
  render(
    page: RenderPage,
    resolve: Resolve,
    api?: ApiLinks,
  ): string {
    const { cache, checkedLanguages, library } = this.#options;
    const blocks = blocksOf(page);
    const fences = new Map(
      [...blocks.values()].map(({ example, fence }) => [example, fence]),
    );
    const tools = {
      highlight: createHighlight(cache),
      typesOf: (example: Example) =>
        this.#types.of(page.origins[page.examples.indexOf(example)]),
      fenceOf: (example: Example) => fences.get(example)!,
      checkedLanguages,
      runner: this.#options.runner,
      api,
      library,
      page,
    };
    const tabs = new Tabs();
    const tokens = withNameLinks(page.document.tokens, api);
    const parts = renderFences(tokens, blocks, {
      tabs,
      block(block) {
        if (isShown(block.example)) return renderExample(block.example, tools);
        const drawing = isDiagram(block) &&
          cache.get<Drawing>(diagramKey(block));
        return drawing && "html" in drawing
          ? drawing.html
          : renderBlock(block.fence, tools);
      },
      exercise: (exercise, solution, { hints, explanation }) =>
        renderExercise(exercise, solution, tools, {
          hints: toHtml(hints, resolve),
          explanation: toHtml(explanation, resolve),
        }),
    });
    return tabs.style() + toHtml(parts, resolve);
  }

  async #prepareBlocks(pages: RenderPage[]): Promise<string[]> {
    const problems: string[] = [];
    const languages = new Set<string>();
    for (const page of pages) {
      const report = (line: number, problem: string) =>
        problems.push(`${page.file}:${line}: ${problem}`);
      for (const token of page.document.tokens) {
        const problem = unclosedHtml(token);
        if (problem) report(token.map![0] + 1, problem);
      }
      for (const block of blocksOf(page).values()) {
        if (isDiagram(block)) {
          const drawing = await this.#draw(block);
          if ("html" in drawing) continue;
          const problem = `Cannot draw the diagram: ${drawing.problem}`;
          report(block.line + drawing.line, problem);
        }
        languages.add(block.fence.lang);
        if (block.example) languages.add(block.example.syntax);
      }
    }
    await loadLanguages(languages);
    return problems;
  }

  async #draw(block: Block): Promise<Drawing> {
    const { cache } = this.#options;
    const key = diagramKey(block);
    return cache.get<Drawing>(key) ??
      cache.set(key, await drawDiagram(block.code, `diagram-${block.line}`));
  }
}

function blocksOf({ document, examples }: RenderPage) {
  return findBlocks(document.tokens, examples);
}

function diagramKey({ line, code }: Block): string {
  return `diagram ${line} ${code}`;
}
