import assert from "node:assert/strict";
import { expectTypeOf } from "expect-type";
import * as fc from "fast-check";
import { type CommandLine, CommandLineParser } from "scalinata/parsing";

const config = {
  supportedOptions: ["output"],
  supportedFlags: ["verbose", "v"],
} as const;
const strict = CommandLineParser.create(config);
const lenient = CommandLineParser.create({ ...config, allowUnknown: true });

function check(
  parser: CommandLineParser,
  line: string,
  { options = {}, flags = [], args = [], errors = [] }: {
    options?: Record<string, string>;
    flags?: string[];
    args?: string[];
    errors?: string[];
  },
) {
  assert.deepEqual(parser.parse(line.split(" ")), {
    options: new Map(Object.entries(options)),
    flags: new Set(flags),
    arguments: args,
    errors,
  });
}

Deno.test("every parser reads the plain forms alike", () => {
  for (const parser of [CommandLineParser, strict, lenient]) {
    check(parser, "--verbose --output result.txt input.txt", {
      options: { output: "result.txt" },
      flags: ["verbose"],
      args: ["input.txt"],
    });
    check(parser, "--output=a=\nb", { options: { output: "a=\nb" } });
    check(parser, "--output=a --output= b", {
      options: { output: "" },
      args: ["b"],
    });
    check(parser, "--output -5 - -.5", {
      options: { output: "-5" },
      args: ["-", "-.5"],
    });
    check(parser, "-v -- --output --", {
      flags: ["v"],
      args: ["--output", "--"],
    });
  }
});

Deno.test("a configuration settles what a guess cannot", () => {
  check(CommandLineParser, "--verbose a --output", {
    options: { verbose: "a" },
    flags: ["output"],
  });
  check(strict, "--verbose a --output", {
    flags: ["verbose"],
    args: ["a"],
    errors: ['Missing value for option "--output"'],
  });
  check(lenient, "--x 1 --y", { options: { x: "1" }, flags: ["y"] });
});

Deno.test("every problem is reported, in order", () => {
  check(strict, "--x=secret --output -v --verbose=no --=1", {
    flags: ["v"],
    errors: [
      'Unknown option "--x"',
      'Missing value for option "--output"',
      'Flag "--verbose" takes no value',
      'Malformed option "--=1": expected --name or --name=value',
    ],
  });
  assert.ok(strict.parse([`--${"x".repeat(10_000)}`]).errors[0].length < 100);
});

Deno.test("the names of Object.prototype are only names", () => {
  const line = CommandLineParser.parse(["--__proto__", "x", "--constructor"]);
  assert.deepEqual([[...line.options], [...line.flags]], [
    [["__proto__", "x"]],
    ["constructor"],
  ]);
  assert.equal(strict.parse(["--__proto__=x", "--toString"]).errors.length, 2);
});

Deno.test("no command line throws, and a strict parser gives only its own names", () => {
  const arg = fc.string({
    unit: fc.constantFrom("-", "--", "=", "v", "output", "1", "\n"),
    maxLength: 4,
  });
  fc.assert(
    fc.property(fc.array(arg), (args) => {
      const line = strict.parse(Object.freeze(args));
      assert.ok([...line.options.keys()].every((name) => name === "output"));
      assert.ok([...line.flags].every((name) => name === "v"));
      assert.deepEqual(lenient.parse(["--", ...args]).arguments, args);
    }),
    { seed: 1, numRuns: 500 },
  );
});

Deno.test("the names are typed unless unknown ones are allowed", () => {
  expectTypeOf(strict.parse([])).toEqualTypeOf<
    CommandLine<"output", "verbose" | "v">
  >();
  expectTypeOf(lenient.parse([])).toEqualTypeOf<CommandLine>();
  // @ts-expect-error: misspelt
  assert.equal(strict.parse([]).flags.has("verbos"), false);
});

Deno.test("a wrong configuration or call throws", () => {
  for (const name of ["", "--a", "a=b"]) {
    assert.throws(
      () => CommandLineParser.create({ supportedOptions: [name] }),
      /is not a name/,
    );
  }
  assert.throws(
    () => CommandLineParser.create({ ...config, supportedFlags: ["output"] }),
    /both/,
  );
  // @ts-expect-error: not an array
  assert.throws(() => strict.parse("--verbose"), /expected an array/);
});

Deno.test("a repeated option keeps all its values on request", () => {
  const parser = CommandLineParser.create({
    supportedOptions: ["out"],
    repeatedOptions: ["tag", "__proto__"],
  });
  const line = parser.parse("--tag a --out 1 -tag=b --out 2 --tag".split(" "));
  expectTypeOf(line.repeated.tag).toEqualTypeOf<readonly string[]>();
  expectTypeOf<keyof typeof line.repeated>().toEqualTypeOf<
    "tag" | "__proto__"
  >();
  assert.deepEqual(Object.entries(line.repeated), [
    ["tag", ["a", "b"]],
    ["__proto__", []],
  ]);
  assert.deepEqual(line.options, new Map([["tag", "b"], ["out", "2"]]));
  assert.deepEqual(line.errors, ['Missing value for option "--tag"']);
  assert.deepEqual(parser.parse([]).repeated.tag, []);

  const open = CommandLineParser.create({
    repeatedOptions: new Set(["tag"] as const),
    allowUnknown: true,
  }).parse(["--tag=a", "--other=b"]);
  assert.deepEqual([open.repeated.tag, open.options.get("other")], [
    ["a"],
    "b",
  ]);
  assert.throws(
    () =>
      CommandLineParser.create({
        repeatedOptions: ["v"],
        supportedFlags: ["v"],
      }),
    /both an option and a flag/,
  );
});
