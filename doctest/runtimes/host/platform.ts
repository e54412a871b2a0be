/** All that the host needs of the runtime that it is in. */

import type { Realm } from "./realm/realm.ts";

/** What a platform tells the host of. */
export interface Events {
  /** The event loop is empty. Returns whether it must go on. */
  idle(): boolean;
  /** Nothing caught `error`. The platform keeps the process alive. */
  crash(error: unknown, context?: string): void;
  /** Nothing has caught `error` yet, and the runtime will decide. */
  uncaught(error: unknown, context?: string): void;
  /** A test that the example declared has failed. */
  fail(error: unknown, context: string): void;
  /** `process.env` has been listed, without the real variables. */
  listEnv(): void;
  /** The runtime has refused something, with this message. */
  refuse(message: string): void;
  /** The process is about to end. */
  exit(): void;
  /** For a runtime that cannot tell when its event loop is empty. */
  progress(): Progress;
}

/** How far the current example has come. */
export interface Progress {
  /** That of its module. */
  key: string;
  /** In milliseconds. */
  elapsed: number;
  /** Whether its top level has yet to end. */
  isWaiting: boolean;
  /** Whether a claim has yet to be reached. */
  hasOpenClaims: boolean;
  /** What its calls gave that it did not await. */
  unawaited: Promise<unknown>[];
}

/** How the runtime loads what the runner does not serve. */
export interface NativeModules {
  /** The value of a script, which stack traces call `url`. */
  evaluate(code: string, url: string): unknown;
  /** `import()`, as in the file at `from`. */
  import(from: string, specifier: string, options?: object): Promise<object>;
  /** The `require` of the file at `from`. */
  requireOf(from: string): NodeJS.Require;
  /** `import.meta.resolve` of a specifier that is no path. */
  resolve(from: string, specifier: string): string;
  /** The path of a `file:` URL. */
  pathOf(url: string): string;
  /** The `file:` URL of a path. */
  urlOf(path: string): string;
  /** The object of the built-in module that `specifier` names, if it names one. */
  builtIn(specifier: string): object | undefined;
  /**
   * From now on, asks `substitute` about each URL that the runtime itself
   * resolves, and imports the URL that it gives instead.
   */
  intercept?(substitute: (url: string) => string | undefined): void;
}

/** One kind of runtime, from the inside. */
export interface Platform {
  modules: NativeModules;
  /** Writes to the stream that also takes the examples' output. */
  write(text: string): void;
  /** A value as the runtime prints it. With `whole`, nothing is left out. */
  inspect(value: unknown, whole: boolean): string;
  /** What `console.log` prints for `args`. */
  format(args: unknown[]): string;
  /** What it prints on Node, and on Deno. */
  spellings(args: unknown[]): string[];
  isPending(promise: Promise<unknown>): boolean;
  isProxy(value: unknown): boolean;
  /** The exit code that an example has set. */
  exitCode(): number;
  exit(code: number): never;
  /** Starts a timer that does not keep the event loop alive. */
  later(work: () => void, ms: number): { cancel(): void };
  /** By global, the members that pages may use and still share a process. */
  sharedMembers: Record<string, string[]>;
  /** Starts to report `events`, and tells `realm` of the runtime's own state. */
  attach(events: Events, realm: Realm): void;
  /** Makes these the variables of `process.env`, over any that were granted. */
  setEnvironment(variables: Record<string, string>): void;
  /** Runs what follows an example's top level: its `load` listeners. */
  afterMain(): void;
  /**
   * Starts the next thing that the end of a program would: tests that it has
   * declared, or its listeners for the end. Nothing if none is left.
   */
  nextEnding(): (() => unknown) | undefined;
}
