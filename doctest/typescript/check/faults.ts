/** Finds the type errors of the local files that examples import. */

import { dirname } from "node:path";
import { causeOf, type Diagnostic } from "../../core/claims/types.ts";
import type { Failure } from "../../core/parse/example.ts";
import { policyOf } from "../../core/parse/policy.ts";
import { faultIn } from "../../project/imports/fault.ts";
import { type LinkedFile, typeSite } from "../../project/imports/graph.ts";
import type { Linker } from "../../project/imports/linker.ts";
import { DECLARATIONS } from "../../project/imports/source.ts";
import type { LinkedTest } from "../../project/unit.ts";
import { globalFiles } from "../globals.ts";
import { optionsOf } from "../options.ts";
import type { Snapshot, Snapshots } from "../snapshot.ts";

/** Remembers each file's errors for as long as its graph lasts. */
export class Faults {
  readonly #linker: Linker;
  readonly #snapshots: Snapshots;
  readonly #known = new WeakMap<LinkedFile, Diagnostic[]>();

  #hasFound = false;

  constructor(linker: Linker, snapshots: Snapshots) {
    this.#linker = linker;
    this.#snapshots = snapshots;
  }

  /** Checks the files that `batch` imports, which `snapshot` has loaded. */
  async check(batch: LinkedTest[], snapshot: Snapshot): Promise<void> {
    const [{ rules, example }] = batch;
    if (!policyOf(example).checksImportedFiles) return;
    const known = this.#known;
    const { skipLibCheck, checkJs } = optionsOf(rules.setup);
    const closures = new Set(batch.map(({ closure }) => closure));
    const files = [
      ...new Set([...closures].flatMap((c) => [...c.files.values()])),
    ]
      .filter((file) =>
        !known.has(file) &&
        (DECLARATIONS.test(file.path)
          ? !skipLibCheck
          : /tsx?$/.test(file.path) || file.format !== "json" &&
              (checkJs || file.text.includes("@ts-check")))
      );
    // A file that only runs, since another has its types, is not in the program.
    const errors = await errorsOfLoaded(files, snapshot);
    const suspects = files.filter((file) => errors.get(file)?.length);
    const confirmed = await this.#underOwnOptions(suspects);
    this.#hasFound ||= suspects.length > 0;
    for (const file of errors.keys()) {
      known.set(file, confirmed.get(file) ?? []);
    }
  }

  /** The failures that the files' errors are for `test`. */
  of(test: LinkedTest): Failure[] {
    if (!this.#hasFound || !policyOf(test.example).checksImportedFiles) {
      return [];
    }
    return [...test.closure.files.values()].flatMap((file) =>
      (this.#known.get(file) ?? []).map(({ code, message, start }) =>
        faultIn(test, file, start, `TS${code}: ${message}`, causeOf(code))
      )
    );
  }

  /** An example's options and globals may not be those of a file that it imports. */
  async #underOwnOptions(
    files: LinkedFile[],
  ): Promise<Map<LinkedFile, Diagnostic[]>> {
    const setups = await Promise.all(
      files.map(({ path }) => this.#linker.setupOf(dirname(path))),
    );
    const confirmed = new Map<LinkedFile, Diagnostic[]>();
    for (const [setup, own] of Map.groupBy(files, (_, i) => setups[i])) {
      // A Deno project's own files are checked with Deno's globals, or not at all.
      if (setup.runtime !== "deno" && setup.project.configs.length > 0) {
        continue;
      }
      const rules = this.#linker.rulesFor(setup);
      const graph = this.#linker.graphOf(rules);
      const { types, project } = setup;
      const sites = types.map((specifier) => typeSite(specifier, project.root));
      const closure = await graph.closureOf(own.map(({ path }) => path), sites);
      using snapshot = await this.#snapshots.load({
        rules,
        options: optionsOf(setup),
        files: {},
        roots: [...globalFiles(setup), ...own.map(({ path }) => path)],
        edges: closure.edges,
        imported: closure.files,
      });
      for (const [file, errors] of await errorsOfLoaded(own, snapshot)) {
        confirmed.set(file, errors);
      }
    }
    return confirmed;
  }
}

async function errorsOfLoaded(
  files: LinkedFile[],
  snapshot: Snapshot,
): Promise<Map<LinkedFile, Diagnostic[]>> {
  if (files.length === 0) return new Map();
  const names = new Set<string>(await snapshot.ask("getSourceFileNames", {}));
  const loaded = files.filter(({ path }) =>
    names.has(path.replaceAll("\\", "/"))
  );
  const errors = await snapshot.errors(loaded.map(({ path }) => path));
  return new Map(loaded.map((file) => [file, errors.get(file.path)!]));
}
