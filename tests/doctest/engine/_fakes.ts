/** An engine that starts no process: its checker and its runtime follow comments. */

import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { placeOf } from "../../../doctest/core/program/program.ts";
import { emptyTrace, type Trace } from "../../../doctest/core/trace.ts";
import { type Choice, Engine } from "../../../doctest/engine/engine.ts";
import type { Tools } from "../../../doctest/engine/tools.ts";
import type { Checker } from "../../../doctest/project/checker.ts";
import type { Link } from "../../../doctest/project/imports/link.ts";
import { Linker } from "../../../doctest/project/imports/linker.ts";
import type { Setup } from "../../../doctest/project/imports/setup.ts";
import type { Options } from "../../../doctest/project/settings/options.ts";
import type { Unit } from "../../../doctest/project/unit.ts";
import type { Job } from "../../../doctest/runtimes/runtime.ts";
import { project } from "../_support.ts";

/** A line with `illTyped` has a type error. */
function fakeChecker(seen: Unit[]): Checker {
  return {
    warmUp() {},
    check(units) {
      seen.push(...units);
      return new Map(
        units.flatMap(({ tests }) => tests).map((test) => {
          const failures = [...test.program.code.matchAll(/illTyped/g)].map((
            { index },
          ) => ({
            ...placeOf(test.program, index),
            message: "TS2322: Wrong",
            cause: "type" as const,
          }));
          return [test, Promise.resolve(failures)];
        }),
      );
    },
    hovers: () => Promise.resolve(new Map()),
    exportsOf: () => Promise.resolve(undefined),
    globalsOf: () => Promise.resolve([]),
    denoDeclarations: () => Promise.resolve({}),
  };
}

/** An example with `crashes` throws. With `refuted` its first claim is false, and else true. */
function traceOf(code: string): Trace {
  const trace = { ...emptyTrace(), began: true };
  if (code.includes("crashes")) {
    const thrown = { message: "RangeError: Crashed", stack: "" };
    return { ...trace, stop: { by: "error", thrown } };
  }
  const refutation = code.includes("refuted")
    ? { message: "Claimed wrongly", actual: "0" }
    : undefined;
  return code.includes(".differs(0")
    ? { ...trace, verdicts: [{ claim: 0, refutation }] }
    : trace;
}

function fakeTools(units: Unit[], jobs: Job[], sandboxed: boolean): Tools {
  const setups = new Map<string, Setup>();
  const linkOf = (path: string): Link =>
    existsSync(path)
      ? { is: "local", path }
      : { is: "missing", why: "there is no such file", paths: [path] };
  return {
    openProjects: (runtime) => ({
      checker: fakeChecker(units),
      linker: new Linker({
        setupOf(project) {
          const setup = setups.get(project.root) ?? {
            ...{
              project,
              runtime,
              options: {},
              denoTypes: "all",
              interop: "full",
            } as const,
            ...{
              ambientFiles: [],
              types: [],
              conditions: [],
              configFiles: [],
              searched: [],
            },
            jsx: { isAutomatic: false, source: "", path: "" },
          };
          setups.set(project.root, setup);
          return Promise.resolve(setup);
        },
        resolverOf: () => (requests) =>
          Promise.resolve(
            requests.map(({ folder, specifier }) =>
              linkOf(resolve(folder, specifier))
            ),
          ),
      }),
    }),
    transpile: ({ text }) =>
      Promise.resolve({
        code: text,
        origin: () => Promise.resolve((place) => place),
      }),
    openRuntime: () =>
      Promise.resolve({
        id: "fake 1",
        sandboxed,
        run: (started) =>
          started.map((job) => {
            jobs.push(job);
            const codeOf = (key: string) =>
              job.modules.find((module) => module.key === key)!.code;
            return Promise.resolve(
              job.steps.map(({ key }) => traceOf(codeOf(key))),
            );
          }),
      }),
    [Symbol.asyncDispose]: () => Promise.resolve(),
  };
}

/** A project of `files`, with what its checker and its runtime were given. */
export function faked(
  files: Record<string, string>,
  { sandboxed = true } = {},
) {
  const place = project({ "deno.json": "{}", ...files });
  const [units, jobs] = [[] as Unit[], [] as Job[]];
  const engine = (options: Options = {}) =>
    new Engine(
      { root: place.folder, ...options },
      undefined,
      fakeTools(units, jobs, sandboxed),
    );
  async function run(options: Options = {}, choice: Choice = {}) {
    units.length = jobs.length = 0;
    await using own = engine(options);
    const pages = await own.find([place.folder]);
    const results = await Array.fromAsync(own.run(pages, choice));
    /** For each example, its failures' causes, or else its status. */
    const verdicts = results.map(({ status, failures }) =>
      failures.map(({ cause = "page" }) => cause).join() || status
    );
    return { pages, results, verdicts };
  }
  const path = (name: string) => join(place.folder, name);
  return { ...place, units, jobs, engine, run, path };
}
