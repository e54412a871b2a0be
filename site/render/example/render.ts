import { type Example, isRun } from "../../../doctest/core/parse/mod.ts";
import { bar, button, pre } from "../code/block.ts";
import { escape, isDrawing } from "../code/html.ts";
import { languageName } from "../code/languages.ts";
import type { Help } from "../fences/exercises.ts";
import { cardData } from "./card_data.ts";
import type { Doubt, Judged } from "./doubt.ts";
import { exampleNeeds } from "./program.ts";
import { importObstacle, type Needs } from "./needs.ts";
import { renderPlainSource, renderSource, type Tools } from "./source.ts";
import {
  runtimesFor,
  runtimeTitles,
  whyNotOn,
} from "../../../doctest/core/parse/runtimes.ts";

/** The words and the class of the badge for each kind of doubt. */
const DOUBTS: Record<Doubt["kind"], [string, string]> = {
  known: ["Known to fail", "refused"],
  failed: ["Fails", "refused"],
  pending: ["Checking…", ""],
  typed: ["Type-checked only", ""],
  unchecked: ["Not checked", ""],
};

/** An exercise's card, ready to edit, then its hints and its solution, folded. */
export function renderExercise(
  exercise: Example,
  solution: Example,
  tools: Tools,
  { hints, explanation }: Help<string>,
): string {
  return renderExample(exercise, tools) +
    (hints && `<div class="hints" data-pagefind-ignore>${hints}</div>`) +
    '<details class="solution" data-pagefind-ignore><summary>Solution</summary>' +
    `${renderExample(solution, tools)}${explanation}</details>`;
}

/** An example's card: what was checked, its buttons, its code and its output. */
export function renderExample(example: Judged, tools: Tools): string {
  const data = cardData(example, tools);
  const { source: { id }, paths } = data;
  const needs = exampleNeeds(example, tools.library.jsx);
  const lacking = importObstacle(needs, tools.library.scripts, paths);
  const obstacle = lacking ?? needs.obstacle;
  const isFragment = !!(example.skipReason ?? example.fragment) ||
    example.doubt?.kind === "typed";
  const isEditable = !lacking && !isFragment;
  const isOpen = isEditable && data.isExercise;
  const run = needs.runs || needs.mustNotCompile ? "Run" : "Check";
  const isRunOffered = isOpen || needs.runs && !obstacle;
  const actions = [
    iconLink(id),
    isEditable && PLAYGROUND_BUTTON,
    button("Copy"),
    isEditable && !isOpen && button("Edit"),
    isEditable && button("Reset", " hidden"),
    isEditable &&
    `<button type="button" data-action="run"${
      isRunOffered ? "" : ' class="when-editing" hidden'
    }>${run}</button>`,
  ];
  const classes = [
    "block example",
    isOpen && "exercise",
    (data.mayFail || isFragment) &&
    "unproven",
    example.doubt?.kind === "pending" && "pending",
  ];
  const why = needs.runs
    ? obstacle && `Cannot run in a browser: ${obstacle}.`
    : lacking && `Cannot be edited in a browser: ${lacking}.`;
  const label = data.isExercise ? "Expected output" : "Output";
  const output = isRun(example.flags) ? example.output?.text : undefined;
  return [
    `<div class="${classes.filter(Boolean).join(" ")}" id="${id}" `,
    `data-example="${escape(JSON.stringify(data))}">`,
    bar(
      languageName(example.lang),
      badges(example, needs, tools),
      actions.filter(Boolean).join(""),
      tools.fenceOf(example).title,
    ),
    isOpen ? renderPlainSource(example, tools) : renderSource(example, tools),
    `<div class="output${isDrawing(output ?? "") ? " drawing" : ""}"`,
    output === undefined ? " hidden>" : ">",
    `<span class="badge checked" data-pagefind-ignore>${label}</span>`,
    `${pre(escape(output?.trimEnd() ?? ""))}</div>`,
    why && !isFragment
      ? `<p class="obstacle scripted" data-pagefind-ignore>${escape(why)}</p>`
      : "",
    '<div class="verdict" role="status"></div></div>',
  ].join("");
}

const PLAYGROUND_BUTTON =
  '<button type="button" class="icon" data-action="open" ' +
  'aria-label="Open in playground" title="Open in playground"></button>';

function iconLink(id: string): string {
  const words = "Link to this example";
  return `<a class="icon" href="#${id}" aria-label="${words}" title="${words}"></a>`;
}

function badges(
  example: Judged,
  { runs, mustNotCompile }: Needs,
  { runner }: Tools,
): string {
  const { previous, mustFail, doubt } = example;
  const skipReason = example.skipReason ?? whyNotOn(runner.runtimes, example);
  const where = `on ${runtimeTitles(runtimesFor(example, runner.runtimes))}`;
  const badge = (words: string, kind = "", title = "") =>
    `<span class="badge${kind && ` ${kind}`}"${
      title && ` title="${escape(title)}"`
    }>${words}</span>`;
  const first = skipReason
    ? badge("Not checked", "", skipReason)
    : doubt
    ? badge(...DOUBTS[doubt.kind], doubt.why)
    : mustFail
    ? badge("Exercise")
    : mustNotCompile
    ? badge("Does not compile, as intended", "refused")
    : runs
    // On a site that never chose, every card would repeat the same word.
    ? runner.options.runtime || example.flags.runtime
      ? badge(`Checked ${where}`, "checked")
      : badge("Checked", "checked", `Checked ${where}`)
    : badge("Type-checked, not executed");
  return first + (previous ? "<span>Continues from above</span>" : "");
}
