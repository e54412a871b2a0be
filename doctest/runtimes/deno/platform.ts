/** The host's view of Deno. This runs in the examples' process. */

import { host } from "../host/mod.ts";
import type { Platform } from "../host/platform.ts";
import { UNUSABLE, type Work } from "../host/work.ts";
import { ownEnvironment } from "./environment.ts";
import { collectTests, type InnerTests } from "./inner_tests.ts";
import { checkedInternals, type Internals } from "./internals.ts";
import { listen, type Listeners } from "./listeners.ts";
import { denoModules } from "./modules.ts";
import { trackState } from "./state.ts";

// Taken now, since an example may replace them.
const { Deno } = globalThis;
const { inspect, exit, unrefTimer } = Deno;
const timers = Object.getOwnPropertyDescriptors(globalThis);

const WHOLE = {
  colors: false,
  depth: Infinity,
  iterableLimit: Infinity,
  strAbbreviateSize: Infinity,
};

const AS_NODE = { colors: false, depth: 2, quotes: ["'", '"', "`"] };

/** Runs `work`. `resolve` is the main module's `import.meta.resolve`. */
export function main(work: Work, resolve: (specifier: string) => string): void {
  let internals: Internals;
  try {
    internals = checkedInternals();
  } catch (error) {
    Deno.stderr.writeSync(new TextEncoder().encode((error as Error).message));
    return exit(UNUSABLE);
  }
  host(work, denoPlatform(internals, resolve));
}

function denoPlatform(
  internals: Internals,
  resolve: (specifier: string) => string,
): Platform {
  const { inspectArgs, core: { print, getPromiseDetails, isProxy } } =
    internals;
  let listeners: Listeners;
  let tests: InnerTests;
  let setEnvironment: Platform["setEnvironment"];
  if (Deno.build.os === "windows") joinOutput(internals);
  return {
    modules: denoModules(internals, resolve),
    write: (text) => print(text, false),
    inspect: (value, whole) =>
      inspect(value, whole ? WHOLE : { colors: false }),
    format: (args) => inspectArgs(args, { colors: false }),
    spellings: (args) =>
      [AS_NODE, { colors: false }].map((style) => inspectArgs(args, style)),
    isPending: (promise) => getPromiseDetails(promise)[0] === 0,
    isProxy,
    exitCode: () => Deno.exitCode,
    exit,
    later(work, ms) {
      const timer = original("setTimeout")(work, ms);
      unrefTimer(timer as never);
      return { cancel: () => original("clearTimeout")(timer) };
    },
    sharedMembers: {
      Deno: ["build", "version", "noColor", "inspect", "errors", "cwd", "test"],
      process: ["platform", "arch", "version", "versions"],
    },
    attach(events, realm) {
      listeners = listen(events, realm);
      trackState(realm);
      setEnvironment = ownEnvironment(realm, events);
      tests = collectTests((name, error) =>
        events.fail(error, `The test "${name}" failed: `)
      );
      Object.assign(Deno, { test: tests.test });
      realm.afterEach(tests.forget);
    },
    setEnvironment: (variables) => setEnvironment(variables),
    afterMain: () => listeners.load(),
    nextEnding: () => tests.pending() ? tests.run : listeners.nextEnding(),
  };
}

/** A timer function of Deno's own, which it loads when it is first read. */
function original<K extends "setTimeout" | "clearTimeout">(
  name: K,
): typeof globalThis[K] {
  const { value, get } = timers[name] as PropertyDescriptor;
  return value ?? get!.call(globalThis);
}

/** Elsewhere the runner has joined the two streams before the process started. */
function joinOutput({ Console, core: { print } }: Internals): void {
  const { stdout, stderr } = Deno;
  Object.assign(console, new Console((text) => print(text, false)));
  Object.defineProperties(stderr, {
    write: { value: stdout.write.bind(stdout), writable: true },
    writeSync: { value: stdout.writeSync.bind(stdout), writable: true },
    writable: { get: () => stdout.writable },
  });
}
