import assert from "node:assert/strict";
import { dirname, join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../", import.meta.url));

/** A fenced block. */
export function fence(code: string, info = "ts") {
  return `\`\`\`${info}\n${code}\n\`\`\`\n`;
}

/** A temporary project that knows nothing of ours. */
export function project(files: Record<string, string | Uint8Array>, more = {}) {
  const top = Deno.realPathSync(Deno.makeTempDirSync());
  const [folder, temporary] = [join(top, "project"), join(top, "tmp")];
  for (const path of [folder, temporary]) Deno.mkdirSync(path);
  const write = (name: string, content: string | Uint8Array) => {
    Deno.mkdirSync(dirname(join(folder, name)), { recursive: true });
    Deno.writeFileSync(
      join(folder, name),
      typeof content === "string" ? new TextEncoder().encode(content) : content,
    );
  };
  for (const [name, content] of Object.entries(files)) write(name, content);
  const env = { TMPDIR: temporary, ...more };
  return {
    folder,
    temporary,
    write,
    read: (name: string) => Deno.readTextFileSync(join(folder, name)),
    start: (...args: string[]) => start(folder, args, env),
    run: (...args: string[]) => finish(start(folder, args, env)),
    report: (...args: string[]) => report(folder, args, env),
    [Symbol.dispose]: () => Deno.removeSync(top, { recursive: true }),
  };
}

export function start(cwd: string, args: string[], env = {}) {
  const [config, cli] = ["deno.json", "doctest/cli.ts"].map((name) =>
    join(root, name)
  );
  return new Deno.Command(Deno.execPath(), {
    args: [
      "run",
      "-qA",
      "--v8-flags=--no-turbofan",
      "--config",
      config,
      cli,
      ...args,
    ],
    cwd,
    env: { NO_COLOR: "1", ...env },
    stdin: "null",
    stdout: "piped",
    stderr: "piped",
  }).spawn();
}

export async function finish(child: Deno.ChildProcess) {
  const { code, stdout, stderr } = await child.output();
  const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes);
  return { code, stdout: text(stdout), stderr: text(stderr) };
}

export interface Row {
  file: string;
  line: number;
  name: string;
  status: string;
  reason?: string;
  runtimes?: string[];
  failure?: { line: number; column: number; message: string };
}

/** Runs the command with the JSON reporter. */
export async function report(cwd: string, args: string[], env = {}) {
  const run = await finish(start(cwd, ["--reporter=json", ...args], env));
  const rows: Row[] = run.stdout.split("\n").filter(Boolean)
    .map((line) => JSON.parse(line));
  assert.notEqual(rows.length, 0, run.stderr);
  assert.ok(run.code < 2, `It ended early, with ${run.code}: ${run.stderr}`);
  return rows;
}

/** A status, or the line of a failure and words that its message holds. */
export type Expected = "passed" | "skipped" | [line: number, says: string];

export function assertRows(rows: Row[], expected: Expected[]) {
  const got = rows.map(({ status, failure }, i) => {
    if (!failure) return status;
    assert.doesNotMatch(
      failure.message,
      /\?scalinata|\.copy\d|__scalinata|__same/,
    );
    const says = Array.isArray(expected[i]) ? expected[i][1] : "\0";
    const holds = failure.message.toLowerCase().includes(says.toLowerCase());
    return [failure.line, holds ? says : failure.message];
  });
  assert.deepEqual(got, expected);
}

/** Makes each page a test. They share one call of the command. */
export function testPages(
  pages: Record<string, [markdown: string | string[], ...Expected[]]>,
  { files = {}, args = [] as string[], env = {} } = {},
) {
  const entries = Object.entries(pages);
  const nameOf = (i: number) => `${String(i).padStart(3, "0")}.md`;
  let run: Promise<Row[]> | undefined;
  async function runAll() {
    using place = project({
      ...files,
      ...Object.fromEntries(entries.map(([, [markdown]], i) => [
        nameOf(i),
        [markdown].flat().join("\n"),
      ])),
    }, env);
    return await place.report(...args);
  }
  entries.forEach(([name, [, ...expected]], i) =>
    Deno.test(name, async () => {
      const rows = await (run ??= runAll());
      assertRows(rows.filter(({ file }) => file === nameOf(i)), expected);
    })
  );
}

/** Waits for something that another process brings about. */
export async function until(isDone: () => boolean) {
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 3000, `It never came true: ${isDone}`);
    await sleep(20);
  }
}
