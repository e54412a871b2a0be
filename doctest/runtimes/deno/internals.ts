/** The parts of Deno that it offers in no other way, or only through `node:`. */
export interface Internals {
  Console: new (print: (text: string) => void) => Console;
  inspectArgs(args: unknown[], options: Deno.InspectOptions): string;
  core: {
    print(text: string, isError: boolean): void;
    /** The first item is 0 while the promise is pending. */
    getPromiseDetails(promise: unknown): [number, unknown];
    isProxy(value: unknown): boolean;
    /** Runs a script. An `import()` in it resolves from `url`. */
    evalContext(
      code: string,
      url: string,
    ): [unknown, { thrown: unknown } | null];
  };
}

/** Deno's internals. Throws if they do not work as this runner expects. */
export function checkedInternals(): Internals {
  const internals: Internals = Reflect.get(Deno, Object(Deno).internal);
  const { core } = internals ?? {};
  const checks: Record<string, () => boolean> = {
    Console: () => typeof internals.Console === "function",
    inspectArgs: () => internals.inspectArgs(["%d", 1], {}) === "1",
    print: () => typeof core.print === "function",
    getPromiseDetails: () =>
      core.getPromiseDetails(new Promise(() => {}))[0] === 0 &&
      core.getPromiseDetails(Promise.resolve())[0] !== 0,
    isProxy: () => core.isProxy(new Proxy({}, {})) && !core.isProxy({}),
    evalContext: () => core.evalContext("7", "file:///check.js")[0] === 7,
  };
  for (const [name, holds] of Object.entries(checks)) {
    try {
      if (holds()) continue;
    } catch {
      // Said below.
    }
    throw new Error(
      `The internal ${name} of Deno ${Deno.version.deno} is not as this ` +
        "version of Scalinata expects: update Scalinata, or use Deno 2.9",
    );
  }
  return internals;
}
