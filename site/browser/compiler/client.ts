/** The page's end of the compiler, which one worker runs for all its editors. */

import type { Program } from "../../../doctest/core/program/mod.ts";
import { typedFiles } from "../../../doctest/core/program/typed.ts";
import { needsOf } from "../../render/example/needs.ts";
import { siteUrl } from "../dom.ts";
import type { Questions, Reply, Request, Text } from "./questions.ts";

/** A check takes well under a second, so this is a type that never ends. */
const MOST_SECONDS = 30;

let worker: Worker | undefined;
let timer: ReturnType<typeof setTimeout> | undefined;
/** The worker answers in order. */
const waiting: PromiseWithResolvers<unknown>[] = [];

/** A program as the compiler is to see it. */
export function textOf(program: Program, paths: Text["paths"]): Text {
  const [{ text, ending }] = typedFiles(program);
  const { usesDocument } = needsOf(program);
  const { options } = program.directives;
  return { text, ending, paths, options, usesDocument };
}

/** Asks the compiler, which loads on the first question, or after a failure. */
export function ask<Kind extends keyof Questions>(
  kind: Kind,
  about: Parameters<Questions[Kind]>[1],
): Promise<ReturnType<Questions[Kind]>> {
  const answer = Promise.withResolvers<ReturnType<Questions[Kind]>>();
  waiting.push(answer as PromiseWithResolvers<unknown>);
  (worker ??= start()).postMessage({ kind, about } satisfies Request);
  return answer.promise;
}

function start(): Worker {
  const worker = new Worker(siteUrl("assets/compiler.js"), { type: "module" });
  worker.onerror = () => giveUp("the compiler did not load");
  worker.onmessage = ({ data }: MessageEvent<Reply>) => {
    clearTimeout(timer);
    if (data.is === "working") {
      const late = `the compiler took more than ${MOST_SECONDS} s`;
      timer = setTimeout(() => giveUp(late), MOST_SECONDS * 1000);
    } else if (data.is === "answer") waiting.shift()!.resolve(data.answer);
    else waiting.shift()!.reject(new Error(data.message));
  };
  return worker;
}

function giveUp(reason: string): void {
  worker?.terminate();
  worker = undefined;
  for (const { reject } of waiting.splice(0)) reject(new Error(reason));
}
