import assert from "node:assert/strict";
import { join } from "node:path";

// The page's last program needs sockets, so the runner only checks its types.
const page = new URL("../../../docs/service/webhook-relay.md", import.meta.url);
const program = /^```ts no_run [^\n]*\n(.*?)^```$/ms
  .exec(Deno.readTextFileSync(page))![1]
  .replace('"scalinata"', JSON.stringify(import.meta.resolve("scalinata")));

Deno.test({
  name: "the book's relay delivers, retries and drains over real sockets",
  ignore: Deno.build.os === "windows", // It has no SIGTERM.
}, async () => {
  const cwd = Deno.makeTempDirSync();
  Deno.writeTextFileSync(join(cwd, "relay.mts"), program);
  const received: string[] = [];
  const partner = Deno.serve(
    { hostname: "127.0.0.1", port: 0, onListen() {} },
    async (request) => {
      const event = await request.text();
      const isDown = event === "flaky" && !received.includes(event);
      received.push(event);
      const status = event === "bad" ? 400 : isDown ? 503 : 200;
      return new Response("", { status });
    },
  );
  const url = `http://127.0.0.1:${partner.addr.port}/`;
  const relay = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-net=127.0.0.1", "--allow-write", "relay.mts"]
      .concat("0", url, "journal.jsonl"),
    cwd,
    stdout: "piped",
  }).spawn();

  try {
    const output = relay.stdout.getReader();
    const line = new TextDecoder().decode((await output.read()).value);
    await output.cancel();
    const address = `http://127.0.0.1:${/port (\d+)/.exec(line)![1]}/`;
    const statuses = [];
    for (const body of [undefined, "order 7", "bad", "flaky"]) {
      const response = await fetch(
        address,
        body ? { method: "POST", body } : {},
      );
      await response.body?.cancel();
      statuses.push(response.status);
    }
    assert.deepEqual(statuses, [400, 202, 202, 202]);
  } finally {
    relay.kill("SIGTERM");
    await relay.status;
    await partner.shutdown();
  }

  const journal = Deno.readTextFileSync(join(cwd, "journal.jsonl"));
  Deno.removeSync(cwd, { recursive: true });
  assert.equal((await relay.status).code, 0);
  assert.deepEqual(received.sort(), ["bad", "flaky", "flaky", "order 7"]);
  assert.deepEqual(journal.trimEnd().split("\n").sort(), [
    '{"event":"bad","outcome":"Error: status 400"}',
    '{"event":"flaky","outcome":"delivered"}',
    '{"event":"order 7","outcome":"delivered"}',
  ]);
});
