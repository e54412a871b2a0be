/**
 * The program that runs examples, one after another, in a process of its own.
 * It starts many times in a run, so it imports as little as it can. All that
 * depends on the runtime is in the `Platform` that it is given.
 *
 * @module
 */

import {
  type ClaimSpec,
  createJudge,
  JUDGE_FACTORY,
} from "../../core/claims/judge.ts";
import { describe } from "./describe.ts";
import type { Frame } from "./frame.ts";
import { Loader, type Shared } from "./modules/loader.ts";
import type { Platform } from "./platform.ts";
import { trackConsole, trackTimers } from "./realm/leftovers.ts";
import { Realm } from "./realm/realm.ts";
import { HOST, type Work } from "./work.ts";
import { noticeObjects } from "../../core/claims/spellings.ts";
import { attempt } from "./realm/snapshot.ts";

// Taken now, since an example may replace them.
const { stringify } = JSON;
const now = performance.now.bind(performance);

/** How long the work that a crashed example left may take, before the process is given up. */
const AFTER_CRASH_MS = 500;

/** Runs the pages of `work`, for as long as the process is fit for the next example. */
export function host(work: Work, platform: Platform): void {
  const send = sender(work.secret, platform);
  const realm = new Realm(platform.isProxy, platform.sharedMembers);
  const shared: Shared = {
    native: platform.modules,
    realm,
    modules: new Map(work.modules.map((module) => [module.key, module])),
    functions: new Map(),
    onRequest: (url) => send({ is: "requested", url }),
  };
  const examples = work.pages.flatMap((page) =>
    page.map((key, i) => ({ key, page, starts: i === 0, ends: !page[i + 1] }))
  );
  const show = (value: unknown) => platform.inspect(value, false);
  const clearTimers = trackTimers(realm);
  let loader: Loader;
  let current = -1;
  let began = 0;
  let isLogging = false;
  let state: "loading" | "running" | "settled" | "crashed" | "over";
  let unawaited: { promise: Promise<unknown>; error: Error }[] = [];
  let openClaims: boolean[] = [];
  let deadline: { cancel(): void } | undefined;

  function start(): void {
    const { key, page, starts, ends } = examples[++current];
    if (starts) {
      loader = new Loader(shared, page);
      platform.setEnvironment(work.environments[work.pages.indexOf(page)]);
    }
    loader.isFollowed = !ends;
    unawaited = [];
    openClaims = [];
    send({ is: "start" });
    began = now();
    settle("loading", () => loader.run(key), platform.afterMain);
  }

  async function settle(
    doing: typeof state,
    work: () => unknown,
    then?: () => void,
  ): Promise<void> {
    const own = current;
    const isCurrent = () => own === current && state === doing;
    state = doing;
    if (doing === "running") send({ is: "settled", value: false });
    try {
      await work();
      if (!isCurrent()) return;
      state = "settled";
      send({ is: "settled", value: true });
      then?.();
    } catch (error) {
      if (own === current) crash(error);
    }
  }

  /** A program would end here. The page goes on, with the modules that it has. */
  function crash(error: unknown, context?: string): void {
    if (state === "crashed") return;
    send({ is: "crashed", thrown: describe(error, show, context) });
    if (state === "over" || !examples[current + 1]) platform.exit(1);
    state = "crashed";
    clearTimers();
    deadline = platform.later(() => platform.exit(1), AFTER_CRASH_MS);
  }

  function idle(): boolean {
    if (state === "over") return false;
    if (state === "loading" || state === "running") {
      const stack = state === "loading" ? loader.waitingAt : "";
      const message = stack
        ? "This await never ends: nothing will settle its promise"
        : "It waits for a promise that nothing will ever settle";
      send({ is: "crashed", thrown: { message, stack } });
    } else if (state === "settled") {
      const ending = platform.nextEnding();
      if (ending) return settle("running", ending), true;
      reportUnawaited();
    }
    deadline?.cancel();
    const elapsed = now() - began;
    const goesOn = !!examples[current + 1] && platform.exitCode() === 0;
    send({ is: "idle", elapsed, last: !goesOn });
    realm.isLoading = false;
    if (!goesOn) return state = "over", false;
    const { key, ends } = examples[current];
    // Until the next start the runner does not listen, so the process may just end.
    if (!realm.reset(ends, shared.modules.get(key)!.code)) platform.exit(0);
    start();
    return true;
  }

  function reportUnawaited(): void {
    for (const { promise, error } of unawaited) {
      if (!platform.isPending(promise)) continue;
      const message = "This call never ends: it waits for a promise that " +
        "nothing will ever settle";
      send({ is: "failed", thrown: { message, stack: error.stack ?? "" } });
    }
  }

  function begin(forget: boolean): void {
    send({ is: "begin", forget });
    began = now();
  }

  /** Tells the runner how Node and Deno would print what the console does. */
  function respell(args: unknown[], print: () => void): void {
    const { hasOutput } = shared.modules.get(examples[current].key)!;
    if (!hasOutput || isLogging) return print();
    isLogging = true;
    try {
      send({ is: "logging" });
      print();
      const texts = attempt(() => platform.spellings(args));
      if (texts) send({ is: "logged", texts });
    } finally {
      isLogging = false;
    }
  }

  platform.attach({
    idle,
    crash,
    uncaught: (error, context) =>
      send({ is: "uncaught", thrown: describe(error, show, context) }),
    fail: (error, context) =>
      send({ is: "failed", thrown: describe(error, show, context) }),
    listEnv: () => send({ is: "listedEnv" }, true),
    refuse: (message) => send({ is: "refused", message }),
    exit() {
      if (state !== "over") {
        send({ is: "exit", stack: new Error().stack ?? "" });
      }
    },
    progress: () => ({
      key: examples[current].key,
      elapsed: now() - began,
      isWaiting: state === "loading" || state === "running",
      hasOpenClaims: state === "settled" && openClaims.includes(true),
      unawaited: state === "settled" ? unawaited.map((one) => one.promise) : [],
    }),
  }, realm);
  trackConsole(realm);
  if (work.modules.some(({ hasOutput }) => hasOutput)) {
    noticeObjects(console, respell);
  }
  console.assert = (holds?: unknown, ...args: unknown[]) => {
    if (holds) return;
    const words = args.length > 0 ? `: ${platform.format(args)}` : "";
    const { stack = "" } = new Error();
    const message = `console.assert failed${words}`;
    send({ is: "failed", thrown: { message, stack, isClaim: true } });
  };
  Object.defineProperty(globalThis, HOST, {
    value: {
      import: (key: string) => loader.importByKey(key),
      needs(all: string[]) {
        const names = all.filter((name) =>
          Reflect.get(globalThis, name) === undefined
        );
        if (names.length > 0) send({ is: "missing", names });
      },
      track(promise: unknown) {
        if (promise instanceof Promise) {
          unawaited.push({ promise, error: new Error() });
        }
        return promise;
      },
    },
  });
  Object.defineProperty(globalThis, JUDGE_FACTORY, {
    value(specs: ClaimSpec[], continues: boolean) {
      if (!continues) begin(false);
      openClaims = specs.map(({ tentative }) => !tentative);
      return createJudge(specs, {
        inspect: (value) => platform.inspect(value, true),
        format: platform.format,
        report(verdict) {
          openClaims[verdict.claim] = false;
          send({ is: "verdict", verdict }, !verdict.refutation);
        },
        begin: () => begin(true),
      });
    },
  });
  realm.record();
  start();
}

/** A frame that `canWait` goes with the next, which saves a write. */
function sender(
  secret: string,
  { write }: Platform,
): (frame: Frame, canWait?: boolean) => void {
  let waiting = "";
  return (frame, canWait) => {
    waiting += `${secret}${stringify(frame)}\n`;
    if (canWait) return;
    write(waiting);
    waiting = "";
  };
}
