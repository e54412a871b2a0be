import assert from "node:assert/strict";
import { join } from "node:path";

// The page's last program needs files, so the runner only checks its types.
const page = new URL("../../../docs/programs/log-tool.md", import.meta.url);
const program = /^```ts no_run [^\n]*\n(.*?)^```$/ms
  .exec(Deno.readTextFileSync(page))![1]
  .replace('"scalinata"', JSON.stringify(import.meta.resolve("scalinata")));

Deno.test("the book's log tool runs on real files", async () => {
  const cwd = Deno.makeTempDirSync();
  const write = (name: string, text: string) =>
    Deno.writeTextFileSync(join(cwd, name), text);
  async function tool(...args: string[]) {
    const { code, stdout, stderr } = await new Deno.Command(Deno.execPath(), {
      args: ["run", "--allow-read", "log-tool.mts", ...args],
      cwd,
    }).output();
    const text = new TextDecoder();
    return { code, out: text.decode(stdout), err: text.decode(stderr) };
  }

  try {
    write("log-tool.mts", program);
    write("api.log", "1 WARN a\r\n2 ERROR b\n  at c\n3 ERROR d");
    write("empty.log", "");
    write("huge.log", "1 INFO a\n".repeat(2_000_000));

    const mixed = await tool("--jobs=2", "api.log", "gone", ".", "empty.log");
    assert.equal(
      mixed.out,
      "api.log: lines 4, warnings 1, errors 2\n" +
        "empty.log: lines 0, warnings 0, errors 0\n",
    );
    assert.match(mixed.err, /^gone: .*ENOENT.*\n\.: .*not a regular file\n$/);
    assert.equal(mixed.code, 1);

    const late = await tool("--timeout=1", "huge.log");
    assert.match(late.err, /^huge.log: TimeoutError: .* 1 ms has passed\n$/);
    assert.equal(late.code, 1);

    const help = await tool("--help");
    assert.match(help.out, /^Usage: log-tool/);
    assert.equal(help.code, 0);
  } finally {
    Deno.removeSync(cwd, { recursive: true });
  }
});
