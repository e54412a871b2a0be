/** The parts that an engine is made of, and the real ones. */

import type { Checker, Transpiler } from "../project/checker.ts";
import { denoResolver } from "../project/imports/deno_resolver.ts";
import type { Resolver } from "../project/imports/link.ts";
import { Linker } from "../project/imports/linker.ts";
import type { ImportRules } from "../project/imports/setup.ts";
import type { RunOptions } from "../project/settings/options.ts";
import { DenoTool } from "../project/system/deno.ts";
import { Processes } from "../project/system/processes.ts";
import type { Unit } from "../project/unit.ts";
import { denoRuntime } from "../runtimes/deno/runtime.ts";
import type { Runtime } from "../runtimes/runtime.ts";
import { TypeScriptChecker } from "../typescript/check/checker.ts";
import { Compiler } from "../typescript/client.ts";
import { Setups } from "../typescript/options.ts";
import { packageResolver } from "../typescript/package_resolver.ts";
import { Snapshots } from "../typescript/snapshot.ts";
import { stripTypes, transpile } from "../typescript/transpile.ts";
import type { RuntimeName } from "../core/parse/runtimes.ts";
import { projectOn, resolverOn } from "../project/imports/for_runtime.ts";
import { OWN_PROGRAM } from "../project/system/programs.ts";

/** What knows the projects, for as long as their settings stay the same. */
export interface Projects {
  linker: Linker;
  checker: Checker;
}

/** The units of some pages, for one runtime. */
export interface Linked {
  projects: Projects;
  units: Unit[];
}

/** All that the engine does through other programs. Disposing of it ends them. */
export interface Tools extends AsyncDisposable {
  /** Begins to read the projects anew, as they are for one runtime. */
  openProjects(runtime: RuntimeName): Projects;
  transpile: Transpiler;
  /** Throws if the machine does not have it. */
  openRuntime(runtime: RuntimeName): Promise<Runtime>;
}

/** TypeScript and the runtimes. None starts before it is needed. */
export function realTools(options: RunOptions, signal?: AbortSignal): Tools {
  const processes = new Processes(options.jobs, signal);
  const deno = new DenoTool(processes, options.denoFlags);
  const compiler = new Compiler(processes);
  const hasDeno = OWN_PROGRAM === "deno" || options.runtimes.includes("deno");
  const strip = (text: string) => stripTypes(text, compiler);

  async function openRuntime(runtime: RuntimeName): Promise<Runtime> {
    if (runtime === "deno") {
      return await denoRuntime(deno, processes, strip, options);
    }
    if (runtime === "browser") {
      const { browserRuntime } = await import("../runtimes/browser/runtime.ts");
      const toCommonJs = (text: string) =>
        stripTypes(text, compiler, "commonjs");
      return await browserRuntime(processes, strip, toCommonJs, options);
    }
    const { bunRuntime, nodeRuntime } = await import(
      "../runtimes/node/runtime.ts"
    );
    const open = runtime === "node" ? nodeRuntime : bunRuntime;
    return await open(processes, strip, options);
  }

  function openProjects(runtime: RuntimeName): Projects {
    const setups = new Setups(compiler, runtime);
    const resolvers = new Map<string, Resolver>();
    function resolverOf({ setup, guessesEndings }: ImportRules): Resolver {
      const { project } = setup;
      if (project.kind === "package") return packageResolver(setup, compiler);
      // The members of a workspace share one resolver, which is a process.
      const key = `${guessesEndings} ${project.configs.at(-1)?.path}`;
      if (!resolvers.has(key)) {
        resolvers.set(
          key,
          denoResolver(project, guessesEndings, deno, processes),
        );
      }
      return resolvers.get(key)!;
    }
    const linker = new Linker({
      setupOf: (project, folder) =>
        setups.of(projectOn(runtime, project, hasDeno), folder),
      resolverOf: (rules) => resolverOn(runtime, resolverOf(rules)),
    });
    const snapshots = new Snapshots(compiler, deno, runtime);
    return {
      linker,
      checker: new TypeScriptChecker(linker, setups, snapshots),
    };
  }

  return {
    openProjects,
    transpile: (file) => transpile(file, compiler),
    openRuntime,
    [Symbol.asyncDispose]: () => processes[Symbol.asyncDispose](),
  };
}
