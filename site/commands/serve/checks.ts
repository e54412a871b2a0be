import { resolve } from "node:path";
import type { Failure } from "../../../doctest/parse/mod.ts";
import { isFile } from "../../content/links.ts";
import { shown } from "../../content/read.ts";
import { doctest } from "../../check.ts";
import { isWithin, root, type Settings } from "../../settings.ts";

/** A line of the runner's JSON report. */
interface Row {
  file: string;
  status: "passed" | "failed" | "skipped";
  failure?: Failure;
}

interface Run {
  paths: string[];
  stop: AbortController;
  /** By file, once the run is over. */
  failures?: { file: string; text: string }[];
}

/** Runs examples in the background, and knows which fail at present. */
export class Checks {
  readonly #everything: string[];
  readonly #onResult: () => void;
  /** Oldest first. The last run that covers a file speaks for it. */
  #runs: Run[] = [];

  constructor({ source, library }: Settings, onResult: () => void) {
    this.#everything = [source, library];
    this.#onResult = onResult;
  }

  /** Checks the book and the library. */
  all(): void {
    this.#start("the book and the library", this.#everything);
  }

  /** Checks one page, or forgets it if it is gone. */
  page(file: string): void {
    this.#start(shown(file), [file]);
  }

  /** A message with its place for each example that fails. */
  failures(): string[] {
    return this.#runs.flatMap((run) =>
      (run.failures ?? []).filter(({ file }) =>
        this.#runs.findLast(({ paths }) => covers(paths, file)) === run
      )
    ).map(({ text }) => text);
  }

  async #start(name: string, paths: string[]): Promise<void> {
    const run: Run = { paths, stop: new AbortController() };
    const isOutdated = (old: Run) => old.paths.every((x) => covers(paths, x));
    this.#runs.filter(isOutdated).forEach(({ stop }) => stop.abort());
    this.#runs = [...this.#runs.filter((old) => !isOutdated(old)), run];
    this.#onResult();
    if (paths !== this.#everything && !paths.every(isFile)) return;

    const { rows, complaint } = await report(paths, run.stop.signal);
    if (run.stop.signal.aborted) return;
    run.failures = rows.flatMap(({ file, failure: at }) => {
      const path = resolve(root, file);
      const text = `${shown(path)}:${at?.line}:${at?.column}: ${at?.message}`;
      return at ? { file: path, text } : [];
    });
    if (complaint) run.failures.push({ file: paths[0], text: complaint });
    for (const { text } of run.failures) console.error(text);
    const passed = rows.filter(({ status }) => status === "passed").length;
    console.log(
      `Checked ${name}: ${passed} passed, ${run.failures.length} failed`,
    );
    this.#onResult();
  }
}

function covers(paths: string[], file: string): boolean {
  return paths.some((path) => isWithin(path, file));
}

/** The runner's rows, and its words if it failed for a reason not in them. */
async function report(
  paths: string[],
  signal: AbortSignal,
): Promise<{ rows: Row[]; complaint?: string }> {
  const { success, stdout, stderr } = await doctest(paths, {
    flags: ["--reporter=json"],
    signal,
  }).output();
  if (signal.aborted) return { rows: [] };
  const [out, words] = [stdout, stderr].map((bytes) =>
    new TextDecoder().decode(bytes).trim()
  );
  const rows: Row[] = out ? out.split("\n").map((row) => JSON.parse(row)) : [];
  const isExplained = success || rows.some(({ failure }) => failure) ||
    /no examples? (was |were )?found|found no example/i.test(words);
  return { rows, complaint: isExplained ? undefined : words };
}
