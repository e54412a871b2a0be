import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { fence, finish, project } from "./_support.ts";

const ignore = Deno.build.os === "windows";

function isAlive(pid: number) {
  const { stdout } = new Deno.Command("ps", {
    args: ["-o", "stat=", "-p", `${pid}`],
  }).outputSync();
  return /^\s*[^Z\s]/.test(new TextDecoder().decode(stdout));
}

async function until(isDone: () => boolean) {
  for (let tries = 0; !isDone(); tries++) {
    assert.ok(tries < 3000, `It never came true: ${isDone}`);
    await sleep(20);
  }
}

for (const [signal, code] of [["SIGINT", 130], ["SIGTERM", 143]] as const) {
  Deno.test(`${signal} leaves no process and no file`, { ignore }, async () => {
    const page = fence("1; // => 2", "js") + fence(
      `const child = new Deno.Command("sleep", { args: ["600"] }).spawn();
Deno.writeTextFileSync("pids", [Deno.pid, child.pid].join());
for (;;);`,
      "js timeout=600000",
    );
    using place = project({ "a.md": page, "pids": "" });
    const child = place.start("-A", "--update");
    await until(() => place.read("pids") !== "");
    child.kill(signal);
    assert.equal((await finish(child)).code, code);
    const pids = place.read("pids").split(",").map(Number);
    await until(() => !pids.some(isAlive));
    assert.deepEqual([...Deno.readDirSync(place.temporary)], []);
    assert.equal([...Deno.readDirSync(place.folder)].length, 2);
    assert.equal(place.read("a.md"), page);
  });
}

Deno.test(
  "--watch runs only what a change can affect",
  { ignore },
  async () => {
    using place = project({
      "a.md": fence('import { n } from "./lib/outer.js";\nn; // => 1', "js") +
        fence("1;", "js"),
      "b.md": fence('import "./later/new.js";', "js"),
      "lib/outer.js": 'export * from "./inner.js";',
      "lib/inner.js": "export const n = 1;",
    });
    const child = place.start("--watch", "--reporter=json");
    const said = { stdout: "", stderr: "" };
    const reading = (["stdout", "stderr"] as const).map(async (name) => {
      for await (
        const text of child[name].pipeThrough(new TextDecoderStream())
      ) {
        said[name] += text;
      }
    });
    async function assertRuns(...expected: string[]) {
      const lines = () => said.stdout.split("\n").slice(0, -1);
      await until(() =>
        said.stderr.includes("Watching") && lines().length >= expected.length
      );
      const ran = lines().map((line) => JSON.parse(line));
      said.stdout = said.stderr = "";
      assert.deepEqual(ran.map((row) => `${row.name} ${row.status}`), expected);
    }
    try {
      await assertRuns("a.md passed", "a.md #2 passed", "b.md failed");
      place.write("lib/inner.js", "export const n = 2;");
      await assertRuns("a.md failed");
      place.write("unrelated.js", "");
      place.write("later/new.js", "");
      await assertRuns("b.md passed");
      place.write("deep/c.md", fence("1;", "js"));
      await assertRuns("deep/c.md passed");
      place.write("deno.json", "{");
      await until(() => said.stderr.includes("not valid JSON"));
      place.write("deno.json", "{}");
      await assertRuns(
        "a.md failed",
        "a.md #2 passed",
        "b.md passed",
        "deep/c.md passed",
      );
    } finally {
      child.kill("SIGINT");
      await Promise.all(reading);
    }
    assert.equal((await child.status).code, 130);
  },
);
