/** Compiles and runs tabs, and says what is wrong with each. */

import { join } from "node:path";
import { type Scala, VERSION } from "./install.ts";
import { type Event, runProgram } from "./jvm.ts";
import { LIBRARIES, type Problem, type Tab } from "./tabs.ts";

/** A tab, and all that is wrong with it. */
export interface Result {
  tab: Tab;
  /** How many claims were checked. */
  claims: number;
  problems: Problem[];
}

/** Checks `tabs` in one batch. Each may run for `timeout` milliseconds. */
export async function checkTabs(
  scala: Scala,
  tabs: Tab[],
  timeout = 20_000,
): Promise<Result[]> {
  const batch = tabs.filter(({ problems }) => problems.length === 0);
  const events = batch.length > 0 ? await execute(scala, batch, timeout) : [];
  return tabs.map((tab) => {
    const index = batch.indexOf(tab);
    if (index < 0) return { tab, claims: 0, problems: tab.problems };
    const own = events.filter((event) => event.tab === index);
    const problems = (tab.needs ? judgeFlagged(tab, own) : judge(tab, own))
      .map(({ line, message }) => ({ line: tab.line + line - 1, message }))
      .sort((a, b) => a.line - b.line);
    return { tab, claims: ofKind(own, "claim").length, problems };
  });
}

async function execute(
  scala: Scala,
  tabs: Tab[],
  timeout: number,
): Promise<Event[]> {
  const folder = Deno.makeTempDirSync({ prefix: "scalinata-scala-" });
  try {
    tabs.forEach(({ code }, i) =>
      Deno.writeTextFileSync(join(folder, `${i}.scala`), asProgram(code, i))
    );
    const events = await runProgram(scala, folder, "compileTabs", [
      tabs.length,
    ]);
    let waiting = ofKind(events, "compiled").map(({ tab }) => tab)
      .filter((tab) => !tabs[tab].needs);
    // A tab that hangs or exits takes its JVM with it.
    while (waiting.length > 0) {
      const ran = await runProgram(scala, folder, "runTabs", [
        timeout,
        ...waiting,
      ]);
      events.push(...ran);
      waiting = waiting.slice(ofKind(ran, "started").length);
    }
    return events;
  } finally {
    Deno.removeSync(folder, { recursive: true });
  }
}

/**
 * Makes a script the body of a class. In an object, a future that the script
 * waits for would itself wait for the object. But `@main` and value classes
 * are allowed only there.
 */
function asProgram(code: string, index: number): string {
  const [kind, start] = /@main\b|\bextends AnyVal\b/.test(code)
    ? ["object", "Tab"]
    : ["final class", "new Tab"];
  return `package tab${index}; class Start { ${start} }; ${kind} Tab {\n${code}}\n`;
}

function judge(tab: Tab, events: Event[]): Problem[] {
  const problems = ofKind(events, "syntax", "failed").map(asProblem);
  const isRun = ofKind(events, "started").length > 0;
  if (!isRun || ofKind(events, "stopped").length > 0) return problems;
  const [finished] = ofKind(events, "finished");
  if (!finished) {
    return [...problems, { line: 1, message: "This tab exited the JVM" }];
  }
  const claims = ofKind(events, "claim");
  const reached = new Set(ofKind(events, "reached").map(({ line }) => line));
  return [
    ...problems,
    ...claims.filter(({ line }) => !reached.has(line))
      .map(({ line }) => ({ line, message: "This claim was never reached" })),
    ...judgeOutput(tab, finished.text, claims.length > 0),
  ];
}

/** A tab that prints, or has no claims, must print what its example does. */
function judgeOutput(tab: Tab, output: string, hasClaims: boolean): Problem[] {
  const trim = (text: string) => text.replace(/[ \t\r]+$/gm, "").trimEnd();
  const [claimed, actual] = [tab.example?.output?.text ?? "", output].map(trim);
  if (actual === claimed || actual === "" && hasClaims) return [];
  const show = (text: string) => JSON.stringify(text.slice(0, 1000));
  const message = tab.example?.output
    ? "This tab does not print what the example beside it does\n" +
      `claimed: ${show(claimed)}\nactual:  ${show(actual)}`
    : `Nothing checks what this tab prints: ${show(actual)}. ` +
      "Put a // => after each println";
  return [{ line: 1, message }];
}

/** A flagged tab is not run, but its flag must be needed. */
function judgeFlagged({ needs }: Tab, events: Event[]): Problem[] {
  if (ofKind(events, "compiled").length > 0) {
    const message = `This tab compiles with Scala ${VERSION} alone: ` +
      `remove needs=${needs}, so that it is checked`;
    return [{ line: 1, message }];
  }
  // A later Scala has syntax of its own, and a library does not.
  return LIBRARIES.includes(needs!)
    ? ofKind(events, "syntax").map(asProblem)
    : [];
}

function ofKind(events: Event[], ...kinds: Event["kind"][]): Event[] {
  return events.filter(({ kind }) => kinds.includes(kind));
}

function asProblem({ line, text }: Event): Problem {
  return { line, message: text };
}
