/**
 * TypeScript's native compiler, as a server of JSON-RPC.
 *
 * npm's `typescript` has a client for it, but would put its `tsc` among the
 * commands of every project that installs us. So we depend on the binary's own
 * package alone, at the exact version whose protocol this file speaks.
 */

import { join } from "node:path";
import process from "node:process";
import type { ResponseMessage } from "vscode-jsonrpc";
import type { APIMethodInfo, DiagnosticResponse } from "typescript-7/proto";
import { UsageError } from "../core/usage_error.ts";
import { type Processes, readTail } from "../project/system/processes.ts";
import { executable, IS_CASE_SENSITIVE } from "../project/system/os.ts";
import {
  COMPILER_PACKAGE,
  packageFolder,
} from "../project/system/own_packages.ts";

/** The names of the server's requests. */
export type Method = keyof APIMethodInfo;
/** What a request takes. */
export type Params<M extends Method> = APIMethodInfo[M]["params"];
/** What a request gives. */
export type Answer<M extends Method> = APIMethodInfo[M]["result"];

/** The compiler refused a request, or ended before it answered. */
export class CompilerError extends Error {
  /** The name of the class. */
  override readonly name = "CompilerError";
}

type Request = PromiseWithResolvers<unknown> & { params: unknown };
type Send = (method: string, params: unknown) => Promise<unknown>;

/** One server, which starts with the first request, and again after a crash. */
export class Compiler {
  /** Grows with each start. What an earlier server handed out is gone. */
  starts = 0;
  readonly #processes: Processes;
  readonly #batches = new Map<Method, Request[]>();
  #send?: Promise<Send>;

  constructor(processes: Processes) {
    this.#processes = processes;
  }

  /** Requests of one method that are made together travel as one. */
  call<M extends Method>(method: M, params: Params<M>): Promise<Answer<M>> {
    if (!this.#batches.has(method)) {
      this.#batches.set(method, []);
      queueMicrotask(() => this.#flush(method));
    }
    const request = { ...Promise.withResolvers(), params };
    this.#batches.get(method)!.push(request);
    return request.promise as Promise<Answer<M>>;
  }

  /** Does `work` again if another request crashed the server under it. */
  async retrying<T>(work: () => Promise<T>): Promise<T> {
    for (let tries = 1;; tries++) {
      try {
        return await work();
      } catch (error) {
        if (!(error instanceof CompilerError) || tries === 3) throw error;
      }
    }
  }

  async #flush(method: Method): Promise<void> {
    const batch = this.#batches.get(method)!;
    this.#batches.delete(method);
    try {
      const send = await (this.#send ??= this.#start());
      if (batch.length === 1) {
        return batch[0].resolve(await send(method, batch[0].params));
      }
      const requests = batch.map(({ params }) => ({ method, params }));
      const { responses } = await send("batchRequests", { requests }) as Answer<
        "batchRequests"
      >;
      batch.forEach(({ resolve, reject }, i) => {
        const { error, result } = responses[i] ??
          { error: "it gave no answer" };
        if (error) reject(failure(error));
        else resolve(result);
      });
    } catch (error) {
      for (const { reject } of batch) reject(error);
    }
  }

  async #start(): Promise<Send> {
    const child = this.#processes.spawn([
      findBinary(),
      "--api",
      "--async",
      `--cwd=${process.cwd()}`,
      `--useCaseSensitiveFileNames=${IS_CASE_SENSITIVE}`,
    ], { env: GO_SETTINGS });
    this.starts++;
    const pending = new Map<unknown, PromiseWithResolvers<unknown>>();
    const ended = Promise.all([readTail(child.stderr), child.ended])
      .finally(() => this.#send = undefined)
      .then(([stderr]) => {
        this.#processes.throwIfOver();
        return failure(stderr.trim() || "it ended without a word");
      }).catch((reason) => reason);
    // The library loads while the server starts.
    const rpc = await import("vscode-jsonrpc/node");
    const writer = new rpc.StreamMessageWriter(child.stdin);
    const reader = new rpc.StreamMessageReader(child.stdout);
    reader.partialMessageTimeout = 0;
    reader.listen((message) => {
      const { id, result, error } = message as ResponseMessage;
      if (error) pending.get(id)?.reject(failure(error.message));
      else pending.get(id)?.resolve(result);
      pending.delete(id);
    });
    let gone: unknown;
    ended.then((error) => {
      gone = error;
      pending.forEach(({ reject }) => reject(error));
    });
    let lastId = 0;
    return (method, params) => {
      if (gone) return Promise.reject(gone);
      const request = { jsonrpc: "2.0", id: ++lastId, method, params };
      pending.set(request.id, Promise.withResolvers());
      writer.write(request).catch(() => {});
      return pending.get(request.id)!.promise;
    };
  }
}

/** Most of what the compiler allocates stays in use, so it collects seldom. */
const GO_SETTINGS = { GOGC: "300" };

function failure(said: string): CompilerError {
  return new CompilerError(`The compiler failed: ${said.split("\n")[0]}`);
}

/** A diagnostic's text with its reasons, laid out as `tsc` does. */
export function messageOf(
  { text, messageChain = [] }: DiagnosticResponse,
  indent = "\n  ",
): string {
  return [text, ...messageChain.map((why) => messageOf(why, `${indent}  `))]
    .join(indent);
}

function findBinary(): string {
  // Deno installs no optional dependency of a checkout, but has the whole package.
  for (const owner of ["typescript-7", undefined]) {
    try {
      const folder = packageFolder(COMPILER_PACKAGE, owner);
      return join(folder, "lib", executable("tsc"));
    } catch (error) {
      if (error instanceof UsageError) throw error;
    }
  }
  throw new UsageError(
    `Cannot find the compiler, ${COMPILER_PACKAGE}: install again, with optional dependencies`,
  );
}
