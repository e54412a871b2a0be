import assert from "node:assert/strict";
import { readFence } from "../../site/render/code/fence.ts";
import { found, rendered } from "./_rendered.ts";

const fences = (...infos: string[]) =>
  infos.map((info) => /^:::|\.$/.test(info) ? info : `~~~${info}\n1;\n~~~`)
    .join("\n\n");

Deno.test("fences: titles and highlighted lines, as other tools write them", () => {
  const cases = {
    'ts title="a b.ts" {1,3-4}': "a b.ts 1,3,4",
    "ts{2} [pages/[id].ts]": "pages/[id].ts 2",
    "js:src/a.js": "src/a.js ",
    "py title='a.py' hl_lines=\"1 2\"": "a.py 1,2",
    "tsx filename=a.tsx highlight={4}": "a.tsx 4",
    'ts title="{1} [x]" no_run': "{1} [x] ",
    "ts:line-numbers {9}": "undefined ",
    "ts {.class1}": "undefined ",
  };
  assert.deepEqual(
    Object.keys(cases).map((info) => {
      const { title, lines } = readFence(info, "a\nb\n\nd\n");
      return `${title} ${
        lines.flatMap((x, i) => x.attributes.includes("marked") ? i + 1 : [])
      }`;
    }),
    Object.values(cases),
  );
});

Deno.test("fences: a title is text, and an empty line can be highlighted", async () => {
  const { html } = await rendered('~~~text title="<b>" {2-3}\na\n\n  c\n~~~');
  assert.match(html, /<span class="title">&lt;b&gt;<\/span>/);
  assert.deepEqual(found(html, /"line marked"[^>]*>([^<]*)/g), ["", "  c"]);
});

Deno.test("fences: any of Shiki's languages is coloured and named", async () => {
  const cases = [
    ["hs", "import A", "Haskell", "keyword"],
    ["C#", "class A {}", "C#", "keyword"],
    ["toml", 'a = "b"', "TOML", "string"],
    ["diff", "+ a", "Diff", "inserted"],
    ["bash", "# a", "Shell", "comment"],
    ["constructor", "class A", "Constructor", undefined],
    ["", "class A", "Text", undefined],
  ];
  for (const [lang, code, name, kind] of cases) {
    const { html } = await rendered(`~~~${lang}\n${code}\n~~~`);
    assert.deepEqual(
      [found(html, /"language">([^<]*)/g)[0], found(html, /"t-(\w+)/g)[0]],
      [name, kind],
    );
  }
});

Deno.test("fences: which neighbours become tabs", async () => {
  const cases: [string[], string[]][] = [
    [["ts", "scala", "ts", "scala"], ["typescript scala", "typescript scala"]],
    [["ts", "output", "rust", "python"], ["typescript rust python"]],
    [["go", "c++"], ["go c-2b--2b-"]],
    [["go", "Prose.", "rust"], []],
    [["go", "sh", "json", "go", "text", "go", "go"], []],
    [["ts", "js continue"], []],
    [["go title=a.go", "c title=a.h"], []],
    [["ts title=a.ts", "js"], []],
    [["ts title=a.ts", "scala"], ["typescript scala"]],
    [["ts", "tsx"], []],
    [["js [a.js]", "css [b.css]"], []],
    [["go [a.go]", "c [a.c]"], ["a-2e-go a-2e-c"]],
    [
      [":::code-group", "go [a.go]", "c [b.c]", ":::"],
      ["a-2e-go b-2e-c"],
    ],
    [["sh [npm]", "sh [pnpm]", "json tab=Deno", "sh"], ["npm pnpm deno"]],
    [["json tab", "yaml tab title=B"], ["json b"]],
    [["sh [a]", "sh [b]", "sh [a]", "sh [b]"], ["a b", "a b"]],
    [
      ["::: code-group", "sh [a]", "sh [b]", ":::", "sh [c]"],
      ["a b"],
    ],
  ];
  for (const [infos, groups] of cases) {
    const { html } = await rendered(fences(...infos));
    assert.deepEqual(found(html, /<div [^>]*data-tabs="([^"]*)"/g), groups);
    assert.doesNotMatch(html, /:::/);
  }
});

Deno.test("fences: a badge says whether another tool has checked the code", async () => {
  const { html } = await rendered(
    fences("scala", "scala needs=gears", "scala needs=3.7", "py", "go needs=a"),
    { checkedLanguages: ["scala", "Python"] },
  );
  assert.deepEqual(found(html, /"badge[^>]*>([^<]*)/g), [
    "Checked",
    "Not checked: needs Gears",
    "Not checked: needs Scala 3.7",
    "Checked",
    "Not executed",
  ]);
});

Deno.test("fences: a listing links its types, and not names that only look like them", async () => {
  const { html } = await rendered(
    '~~~ts ignore listing\nfunction f(Box: Box<T>, b: "Box", c: a.Box): Lid\n~~~',
    {
      api: {
        inListing: () => new Map([["Box", "/Box/"], ["Lid", "/Lid/"]]),
        inExample: () => undefined,
        inText: () => undefined,
      },
    },
  );
  assert.deepEqual(found(html, /<a href="([^"]*)"/g), ["/Box/", "/Lid/"]);
});

Deno.test("fences: a solution is folded once, with or without <details>", async () => {
  const [exercise, solution] = [fences("ts exercise"), fences("ts solution")];
  const hint = "<details><summary>Hint</summary>\n\nThink.\n\n</details>";
  const page = async (...parts: string[]) =>
    (await rendered([exercise, ...parts, "After."].join("\n\n"))).html;
  const outline = (html: string) =>
    found(html, /(<\/?details|Think|Because|After)/g).join(" ");
  const open = "<details>\n<summary>Solution</summary>";
  assert.equal(outline(await page(solution)), "<details </details After");
  assert.equal(
    outline(await page(open, solution, "Because.", "</details>")),
    "<details Because </details After",
  );
  for (const rest of [[solution], [open, solution, "</details>"]]) {
    assert.equal(
      outline(await page(hint, ...rest)),
      "<details Think </details <details </details After",
    );
  }
});

Deno.test("fences: an exercise's hints stand between it and its solution", async () => {
  const hintsOf = async (...between: string[]) => {
    const parts = [fences("ts exercise"), ...between, fences("ts solution")];
    const { html } = await rendered(parts.join("\n\n"));
    const [hints = ""] = found(html, /"hints"(.*)<details class="solution"/gs);
    return found(hints, /(One|Two|Aside)/g).join(" ");
  };
  assert.equal(
    await hintsOf(
      "<details>\n\n<summary><b>Hint 1</b></summary>\n\nOne\n\n</details>",
      "Aside",
      "<details><summary>💡 hint</summary>Two</details>",
    ),
    "One Two",
  );
  assert.equal(
    await hintsOf("<details><summary>Hinterland</summary>Aside</details>"),
    "",
  );
});

const DIAGRAMS = [
  "flowchart LR\n  A --> Word",
  "graph TD; A --> Word",
  "sequenceDiagram\n  A->>B: Word",
  "stateDiagram-v2\n  [*] --> Word",
  "classDiagram\n  A <|-- Word",
  "erDiagram\n  A ||--o{ Word : has",
  'pie\n  "Word": 1',
  "gantt\n  dateFormat YYYY-MM-DD\n  Word: 2020-01-01, 3d",
  'gitGraph\n  commit id: "Word"',
  "mindmap\n  A\n    Word",
  "timeline\n  2020: Word",
  "journey\n  Word: 5: Me",
  "quadrantChart\n  Word: [0.3, 0.6]",
  "xychart-beta\n  x-axis [Word, b]\n  bar [1, 2]",
];

Deno.test("fences: each common kind of diagram is drawn for both themes", async () => {
  const { html, problems } = await rendered(
    DIAGRAMS.map((source) => `~~~mermaid\n${source}\n~~~`).join("\n"),
  );
  assert.deepEqual(problems, []);
  const pictures = found(html, /(<svg[^]*?<\/svg>)/g);
  assert.equal(pictures.length, 2 * DIAGRAMS.length);
  for (const svg of pictures) assert.match(svg, />Word\b/);
  const ids = found(html, / id="([^"]*)"/g);
  assert.deepEqual(ids, [...new Set(ids)]);
  assert.doesNotMatch(html, /<script/);
});

Deno.test("fences: a diagram has its description, or else its source", async () => {
  const draw = async (lines: string) =>
    (await rendered(`~~~mermaid\n${lines}\n  A --> B\n~~~`)).html;
  const described = await draw("graph\naccTitle: Way\naccDescr: A <b> to B");
  assert.match(described, /aria-describedby.*>Way<.*>A &lt;b&gt; to B<\/desc>/);
  assert.doesNotMatch(described, /<details/);
  assert.match(await draw("graph"), /aria-label="Diagram".*<pre>graph\n/s);
  const [light, dark] = found(
    await draw('%%{init: {"theme": "forest"}}%%\ngraph'),
    /--mermaid-lineColor,([^)]*)/g,
  );
  assert.notEqual(light, dark);
});

Deno.test("fences: a broken diagram is a fault at its line, and shows as code", async () => {
  const { html, problems } = await rendered(
    "# A\n\n~~~mermaid\ngraph\n  A --> B\n  B -> C\n~~~\n\n~~~mermaid\nnope\n~~~",
  );
  assert.deepEqual(
    problems.map((problem) => problem.split(": ", 2).join(": ")),
    [6, 10].map((line) => `page.md:${line}: Cannot draw the diagram`),
  );
  assert.deepEqual(found(html, /"language">(\w+)/g), ["Mermaid", "Mermaid"]);
});

Deno.test("fences: blocks whose first lines name different files are not tabs", async () => {
  const { html } = await rendered(
    "~~~go\n// cmd/main.go\n~~~\n\n~~~python\n# File: setup.py\n~~~",
  );
  assert.doesNotMatch(html, /data-tabs/);
});
