import assert from "node:assert/strict";
import { resolve } from "node:path";
import { parseCall } from "../../../../doctest/frontends/command/args.ts";
import { HELP } from "../../../../doctest/frontends/command/help.ts";

const root = resolve("project");
const settings = () => ({
  root,
  paths: [resolve("project/docs")],
  reporter: "json" as const,
  options: {
    root,
    loose: true,
    check: false,
    timeout: 5,
    baseline: "known.json",
    denoFlags: ["--unstable-kv"],
  },
});
const call = (args: string) => parseCall(args.split(" "), settings);

Deno.test("with no flags, the settings hold", () => {
  const { paths, options, reporter } = parseCall([], settings);
  assert.deepEqual([paths, reporter], [["project/docs"], "json"]);
  assert.deepEqual(options, settings().options);
});

Deno.test("flags win, and the last of two opposites", () => {
  const { paths, options, reporter } = call(
    "a.md --no-loose --check --no-jsdoc --jsdoc --timeout=7 --baseline=b -R --reporter=junit",
  );
  assert.deepEqual([paths, reporter], [["a.md"], "junit"]);
  assert.deepEqual(options, {
    root,
    loose: false,
    check: true,
    jsdoc: true,
    timeout: 7,
    baseline: resolve("b"),
    denoFlags: ["--unstable-kv", "-R"],
  });
  assert.equal(call("--no-baseline").options.baseline, undefined);
});

Deno.test("a wrong call says what to do", () => {
  assert.throws(() => call("--lose"), /Did you mean --loose\?/);
  assert.throws(() => call("--baseline="), /give a path/);
  assert.throws(() => call("--update --no-claims"), /together/);
  assert.throws(() => call("--watch --write-baseline"), /together/);
  assert.throws(
    () => parseCall(["--write-baseline"], () => ({ root, options: {} })),
    /--baseline=FILE/,
  );
});

Deno.test("--help needs no settings, and lists only real options", () => {
  const broken = () => assert.fail("The settings were read");
  assert.equal(parseCall(["--help"], broken).action, "help");
  for (
    const [, name, value] of HELP.matchAll(/^ {2}(--[a-z-]+[a-z])(=|\s)/gm)
  ) {
    const given =
      { "--shard": "1/1", "--reporter": "json", "--runtime": "node" }[name] ??
        "1";
    assert.doesNotThrow(() => call(value === "=" ? `${name}=${given}` : name));
  }
});
