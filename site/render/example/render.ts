import { type Example, isRun } from "../../../doctest/parse/mod.ts";
import { analyse, type Source } from "../../../doctest/rewrite/mod.ts";
import { bar, button, languageName, pre } from "../code/block.ts";
import { escape } from "../code/html.ts";
import type { ExampleData } from "./data.ts";
import { needsDeno } from "./needs_deno.ts";
import { renderSource, type Tools } from "./source.ts";
import { wholeProgram } from "./whole_program.ts";

/** An example's card: what was checked, its buttons, its code and its output. */
export function renderExample(example: Example, tools: Tools): string {
  const { code, flags, output } = example;
  const source = bare(example);
  const program = wholeProgram(source);
  const data: ExampleData = {
    source,
    program: program === code ? undefined : program,
    output,
    timeout: flags.timeout,
  };
  const obstacle = needsDeno(analyse(source));
  const actions = !isRun(flags)
    ? button("Copy")
    : obstacle
    ? `${button("Copy")}<span title="It ${escape(obstacle)}">Needs Deno</span>`
    : button("Copy") + button("Edit") + button("Reset", " hidden") +
      button("Run");
  return [
    `<div class="block example" data-example="${
      escape(JSON.stringify(data))
    }">`,
    bar(
      languageName(example.lang),
      badges(example),
      actions,
      tools.fenceOf(example).title,
    ),
    renderSource(example, tools),
    isRun(flags) ? outputPanel(output?.text) : "",
    '<div class="verdict" role="status"></div></div>',
  ].join("");
}

/** Only the code, so that the browser counts lines from the block's start. */
function bare({ code, syntax, previous }: Example): Source {
  return { code, syntax, previous: previous && bare(previous) };
}

function badges({ flags, previous }: Example): string {
  const badge = flags.compileFail
    ? '<span class="badge refused">Does not compile, as intended</span>'
    : flags.noRun
    ? '<span class="badge">Type-checked, not executed</span>'
    : '<span class="badge checked">Checked</span>';
  return badge + (previous ? "<span>Continues from above</span>" : "");
}

function outputPanel(text?: string): string {
  return `<div class="output"${text === undefined ? " hidden" : ""}>` +
    `<span class="badge checked" data-pagefind-ignore>Output</span>${
      pre(escape(text?.trimEnd() ?? ""))
    }</div>`;
}
