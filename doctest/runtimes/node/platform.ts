/** The host's view of Node and of Bun. This is the examples' process. */

import type { Frame } from "../host/frame.ts";
import { host } from "../host/mod.ts";
import type { Platform } from "../host/platform.ts";
import type { Work } from "../host/work.ts";
import { startCounting } from "./counts.ts";
import { listen } from "./listeners.ts";
import { nodeModules, require } from "./modules.ts";
import { write, writeStreamsAtOnce } from "./output.ts";
import { isUnrecorded, ownEnvironment, trackState } from "./state.ts";
import { AS_DENO } from "../../core/claims/spellings.ts";
import { limitMemory } from "./memory.ts";

// Taken now, since an example may replace them.
const { Buffer, clearTimeout, process, setTimeout } = globalThis;
const { exit } = process;
const { stringify } = JSON;
const { readSync }: typeof import("node:fs") = require("node:fs");
const { format, formatWithOptions, inspect, types: { isProxy } }:
  typeof import("node:util") = require("node:util");

const WHOLE = {
  colors: false,
  depth: Infinity,
  maxArrayLength: Infinity,
  maxStringLength: Infinity,
};

function nodePlatform(work: Work): Platform {
  const { grantedVariables = [], secret } = work;
  const takeCounts = work.counts && startCounting(work.modules);
  let nextEnding: Platform["nextEnding"];
  let setEnvironment: Platform["setEnvironment"];
  writeStreamsAtOnce();
  return {
    modules: nodeModules(),
    write,
    inspect: (value, whole) =>
      inspect(value, whole ? WHOLE : { colors: false }),
    format: (args) => format(...args),
    spellings: (args) =>
      [{}, AS_DENO].map((style) => formatWithOptions(style, ...args)),
    isPending: (promise) =>
      /^[^{]*\{\s+<pending>/.test(
        inspect(promise, { colors: false, customInspect: false, depth: 0 }),
      ),
    isProxy: (value) => isProxy(value) || isUnrecorded(value),
    exitCode: () => Number(process.exitCode ?? 0),
    exit: (code) => exit.call(process, code),
    later(work, ms) {
      const timer = setTimeout(work, ms).unref();
      return { cancel: () => clearTimeout(timer) };
    },
    sharedMembers: { process: ["platform", "arch", "version", "versions"] },
    attach(events, realm) {
      function exit(): void {
        events.exit();
        if (!takeCounts) return;
        const frame: Frame = { is: "counts", counts: takeCounts() };
        write(`${secret}${stringify(frame)}\n`);
      }
      nextEnding = listen({ ...events, exit }, realm);
      setEnvironment = ownEnvironment(grantedVariables, events);
      trackState(realm);
    },
    setEnvironment: (variables) => setEnvironment(variables),
    afterMain() {},
    nextEnding: () => nextEnding(),
  };
}

/** All of standard input, which an example then finds empty. */
function readWork(): Work {
  const chunks = [];
  for (let size = -1; size !== 0;) {
    const chunk = Buffer.allocUnsafe(2 ** 18);
    try {
      chunks.push(chunk.subarray(0, size = readSync(0, chunk)));
    } catch (error) {
      if (Object(error).code === "EOF") break;
      if (Object(error).code !== "EAGAIN") throw error;
    }
  }
  return JSON.parse(Buffer.concat(chunks).toString());
}

if (process.versions.bun) limitMemory();
// A Node that an example starts would inherit the flags, and be refused its script.
process.execArgv.length = 0;
const work = readWork();
host(work, nodePlatform(work));
