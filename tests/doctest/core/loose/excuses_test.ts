import { fence, testPages } from "../../_support.ts";

const using = (code: string) =>
  fence(`import { brew, enableTea, onBoil, pot } from "kettle";\n${code}`);
const typed = (code: string) =>
  fence(`import type { Cup } from "kettle";\n${code}`);

testPages({
  "a thrown error that the page quotes is shown on purpose": [
    [using("pot.pour(0);"), 'That throws "There is no cup to fill".'],
    "skipped",
  ],
  "so is a type error": [
    [
      fence('const size: number = "big";'),
      "> Type `string` is not assignable to type `number`",
    ],
    "skipped",
  ],
  "a quoted error excuses no other": [
    [using("pot.puor(0);"), 'That throws "There is no cup to fill".'],
    [3, "puor"],
  ],
  "a quoted error excuses no wrong value": [
    [
      using("1 + 1; // 3\npot.pour(0);"),
      'That throws "There is no cup to fill".',
    ],
    [3, "Claimed 3"],
  ],
  "an error that is quoted under the next heading excuses nothing": [
    [using("pot.pour(0);"), "## There is no cup to fill"],
    [3, "no cup"],
  ],
  "a function may say that it needs a context": [
    using("onBoil();"),
    "skipped",
  ],
  "a method that says so could have been set up": [
    using("pot.whistle();"),
    [3, "can only be used"],
  ],
  "an error may ask for a call that an earlier block makes": [
    [
      using("enableTea();\nbrew();"),
      fence('import { brew } from "kettle";\nbrew(true);'),
    ],
    "passed",
    "skipped",
  ],
  "it fails if no block makes that call": [
    fence('import { brew } from "kettle";\nbrew(true);'),
    [3, "enableTea()"],
  ],
  "an empty object that is cast only declares its name": [
    fence("const make = {} as () => number;\nmake();"),
    "skipped",
  ],
  "a placeholder with a hyphen is no subtraction": [
    fence("const items = [1];\nparseFloat(my-text) + items[0];"),
    "skipped",
  ],
  "a real subtraction is": [
    fence("const [a, b] = [2, 1];\nparseFloat(a-b);"),
    [3, "TS2345"],
  ],
  "in a block about types, a type under a variable is the compiler's": [
    typed("const { name } = {} as Cup;\n//=> string"),
    "passed",
  ],
  "a wrong type there fails": [
    typed("const { name } = {} as Cup;\n//=> number"),
    [4, "Claimed the type number"],
  ],
  "under what the library returns, it is still that of the value": [
    using("const name = pot.name;\n//=> string"),
    [4, "the value is undefined"],
  ],
  "an error that a failed block causes is not a second failure": [
    [
      using("const fill = () => pot.pour(0);\nfill();"),
      fence("fill(); // throws a RangeError"),
    ],
    [3, "no cup"],
    "skipped",
  ],
  "a comment that starts with another tool's name marks its block": [
    [
      fence("// kettle\n1;"),
      fence("// kettle\n2;"),
      fence("// urn\n3;"),
      fence("// urn\n4;"),
      fence("// urn pours in litres\npot.litres();"),
    ],
    "passed",
    "passed",
    "skipped",
    "skipped",
    "skipped",
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json":
      '{ "name": "kettle", "type": "module", "exports": "./mod.ts" }',
    "mod.ts": `export type Cup = { name: string };
      const fail = (message: string) => { throw new Error(message); };
      export const enableTea = () => {};
      export const brew = (tea = false) => tea && fail("Call enableTea() first");
      export const onBoil = () => fail("onBoil() can only be used inside a kettle");
      export const pot = {
        ...{} as Cup,
        pour: (_cups: number) => fail("There is no cup to fill"),
        whistle: () => fail("whistle() can only be used if it has a spout"),
      };`,
  },
});
