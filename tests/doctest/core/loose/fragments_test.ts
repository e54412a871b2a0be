/** Blocks that are no programs by design, beside those that have a mistake. */

import { fence, testPages } from "../../_support.ts";

const js = (code: string) => fence(code, "js");
const OPEN = 'import { boil } from "kettle";\n';

testPages({
  "an excerpt that says so may leave its brackets open": [
    js("function brew() {\n  boil(1);\n  // ..."),
    "skipped",
  ],
  "it is still checked": [
    js("function brew() {\n  boil.now(1);\n  // omit the rest"),
    [3, "now"],
  ],
  "an open bracket is otherwise a mistake": [
    js("function brew() {\n  boil(1);"),
    [3, "SyntaxError"],
  ],
  "a comment may stand for a value": [
    js("const pot = /* from the shelf */\nconst ml = boil(1);"),
    "skipped",
  ],
  "so may words in angle brackets": [
    js("boil({\n  key: <your API key>,\n});"),
    "skipped",
  ],
  "a call whose arguments have types is a signature": [
    fence("const [hot, cold] = boil(ml: number, lid: Lid);"),
    "skipped",
  ],
  "one whose arguments lack their braces is a mistake": [
    js("boil(ml: 500);"),
    [2, "expected"],
  ],
  "the declaration that a heading names is a signature": [
    ["## Tray (type alias)", fence("export type Tray<C> = Inner.Tray<C, 1>;")],
    "skipped",
  ],
  "imports may stand above a signature": [
    fence('import type { Cup } from "kettle";\nexport const cup: Cup'),
    "skipped",
  ],
  "elements may follow each other": [
    fence(`${OPEN}\n<b>{boil(1)}</b>\n\n// or\n<i>tea</i>`, "jsx"),
    "skipped",
  ],
  "so may values": [
    js('{ tea: "green", ml: 1 }  \n{ tea: "black", ml: 2 }'),
    "skipped",
  ],
  "a case may follow a statement": [
    js('boil(1);\n\ncase "tea":\n  return boil(2);'),
    "skipped",
  ],
  "an error's text is no code": [
    js("TypeError: pot.pour is not a function"),
    "skipped",
  ],
  "nor is a command": [js("--hot --cups 2"), "skipped"],
  "a class may leave out an abstract member": [
    fence(
      "abstract class Pot { abstract pour(): void }\nclass Urn extends Pot {}",
    ),
    "passed",
  ],
  "so does a field": [fence("readonly hot = boil(1)"), "skipped"],
  "a generated reference has signatures of its own": [
    [
      fence("optional lid: (a, b) => boolean;"),
      fence("new Pot<T>(ml): Pot<T>;"),
    ],
    "skipped",
    "skipped",
  ],
  "an equation says what a type comes to": [
    fence("Partial<Cup> = { ml?: number }"),
    "skipped",
  ],
  "a name that is assigned from itself is assumed": [
    js("pot = pot.refill();"),
    "skipped",
  ],
  "this belongs in a method": [js('this.pour("tea");'), "skipped"],
  "a mistake after JSX in a js fence is placed where it is": [
    js("const cup = <b>tea</b>;\nconst = 1;"),
    [3, "SyntaxError"],
  ],
  "a body that ends in a comment may lack its result": [
    fence("const brew: () => string = () => {\n  // ...\n};"),
    "skipped",
  ],
}, {
  args: ["--loose"],
  files: {
    "package.json":
      '{ "name": "kettle", "type": "module", "exports": "./mod.ts" }',
    "mod.ts": `export type Cup = { ml: number };
      export const boil = Object.assign((ml: unknown) => ml, { slowly() {} });`,
  },
});
