import assert from "node:assert/strict";
import { checkTabs } from "../../scala/check.ts";
import { findTabs } from "../../scala/tabs.ts";
import { testWithScala } from "./_scala.ts";

const tab = (code: string, info = "scala") =>
  `\`\`\`${info}\n${code}\n\`\`\`\n`;
const printing = (text: string) =>
  `${tab("show()", "ts")}\n${tab(text, "output")}\n`;

/** A page, then the line and the words of each problem that it must have. */
const CASES: Record<string, [string, ...[number, RegExp][]]> = {
  "true claims": [tab(`val xs = List(1, 2) // => List(1, 2)
xs.map(_ * 2); // => List(2, 4)
xs.head match
  case 1 => "one"
  case _ => "é"
// => one
"a\\n\\"é" // => "a\\n\\"é"
Array(Array(1), Array(2)) // => Array(Array(1), Array(2))
println(xs.sum) // => 3
val text = "// => 5"
def twice(n: Int): Double =
  val doubled = n * 2 // => 4
  doubled // => 4.0
twice(2) // => 4.0
for x <- xs do
  x > 0 // => true
val sum = xs.foldLeft(0): (a, b) =>
  a + b
// => 3
(if sum > 0 then 1 else 2) // => 1
"x".toInt // throws IllegalArgumentException: For input string
val none = xs(5) // throws java.lang.IndexOutOfBoundsException
// throws if empty, which is prose`)],
  "a future that the script waits for": [tab(`import scala.concurrent.*
import ExecutionContext.Implicits.global
val n = 2
Await.result(Future(n + 1), duration.Duration.Inf) // => 3`)],
  "a main function": [
    tab("@main def go(n: Int) =\n  println(n) // => 1\ngo(1)"),
  ],
  "a false value": [tab("1 // => 1\n1 + 1 // => 3"), [3, /actual: +2/]],
  "a number in quotes": [tab('1 // => "1"'), [2, /is false/]],
  "a claim that is false the second time": [
    tab("for n <- 1 to 2 do\n  n // => 1"),
    [3, /actual: +2/],
  ],
  "a false claim under a catch": [
    tab("try\n  1 // => 2\ncatch case _: Throwable => 0"),
    [3, /is false/],
  ],
  "a claim never reached": [
    tab("def unused =\n  1 // => 1\n2 // => 2"),
    [3, /never reached/],
  ],
  "wrong throws": [
    tab(`1 // throws Exception
"x".toInt // throws MatchError
"x".toInt // throws Exception: other words
"x".toInt // throws FormatException`),
    [2, /nothing was thrown/],
    [3, /threw .*NumberFormatException/],
    [4, /threw/],
    [5, /threw/],
  ],
  "claims that cannot be read": [
    tab(
      "1 // =>\n2 // -> 2\n3 /* => 3 */\n\n// => 3\nval (a, b) = (1, 2) // => 1",
    ),
    [2, /is empty/],
    [3, /Cannot read/],
    [4, /Cannot read/],
    [6, /follows no statement/],
    [7, /one name/],
  ],
  "a claim after a remark": [tab("1 // one // => 2"), [2, /Cannot read/]],
  "a claim inside an expression": [
    tab("List(\n  1, // => 1\n  2)"),
    [3, /follows no statement/],
  ],
  "only comments": [tab("// nothing"), [1, /no code/]],
  "a syntax error": [tab("1\nval = 2"), [3, /expected/]],
  "a type error": [tab("1\nval n: Int = true"), [3, /Required: Int/]],
  "an error that the compiler finds late": [
    tab("trait A { def f: Int }\nclass B extends A"),
    [3, /abstract/],
  ],
  "a statement that does not compile, as claimed": [
    tab('val n: Int = "" // does not compile: Required: Int\n1 // => 2'),
    [3, /is false/],
  ],
  "a signature that does not compile, as claimed": [
    tab("def f(x: Missing) = 1 // does not compile: Not found"),
  ],
  "an experimental feature": [
    tab("import scala.language.experimental.saferExceptions"),
    [2, /Experimental/],
  ],
  "a statement that does compile": [
    tab("val n = 1 // does not compile"),
    [2, /compiles/],
  ],
  "another error than was claimed": [
    tab("missing // does not compile: Required: Int"),
    [2, /Not found/],
  ],
  "a crash of the compiler": [
    tab(`inline def names[T](using m: deriving.Mirror.ProductOf[T]) =
  val keys = compiletime.constValueTuple[m.MirroredElemLabels].toList
  keys.zip(List(1)).map((k, v) => s"$k=$v")
case class A(x: Int, y: Int)
names[A]`),
    [1, /crashed/],
  ],
  "an uncaught error": [tab('1\n"x".toInt\n2 // => 2'), [3, /Uncaught/]],
  "an error in a thread, after the script's end": [
    tab(
      'Thread(() => { Thread.sleep(50); assert(false, "late"); () }).start()',
    ),
    [2, /late/],
  ],
  "an exit": [tab("1 // => 1\nsys.exit(0)"), [1, /exited/]],
  "an endless loop": [
    tab("1 // => 1\nwhile true do Thread.sleep(10)"),
    [1, /did not finish/],
  ],
  "the example's output": [printing("a\nb") + tab('println("a\\nb")')],
  "other output": [printing("a") + tab('println("b")'), [9, /actual: +"b"/]],
  "no output and no claims": [printing("a") + tab("1"), [9, /does not print/]],
  "output that nothing checks": [tab("println(1)"), [1, /Nothing checks/]],
  "a library": [tab("import cats.*\n1 // => 2", "scala needs=cats")],
  "a later Scala": [tab("val p: (x: Int) = (x = 1)", "scala needs=3.7")],
  "a syntax error beside a library": [
    tab("import cats.*\nval = 1", "scala needs=cats"),
    [3, /expected/],
  ],
  "a flag that is not needed": [tab("1", "scala needs=3.7"), [1, /remove/]],
  "a library that is not imported": [tab("f()", "scala needs=gears"), [
    1,
    /imports/,
  ]],
  "a misspelt flag": [tab("1", "scala need=cats"), [1, /only flag/]],
  "a misspelt library": [tab("1", "scala needs=gear"), [1, /only flag/]],
  "an earlier Scala": [tab("f()", "scala needs=3.3"), [1, /only flag/]],
  "a misspelt language": [tab("1", "scla"), [1, /did you mean/]],
  "an open fence": ["```scala\n1", [1, /never closed/]],
  "a tab right under HTML": [`<div>\n${tab("1")}`, [2, /not checked/]],
  "a tab in a list": ["- a\n\n  ```Scala\n  1 // => 2\n  ```", [4, /is false/]],
};

testWithScala("each fault is reported at its line", async (scala, t) => {
  const cases = Object.entries(CASES);
  const tabs = cases.flatMap(([name, [page]]) => findTabs(name, page));
  assert.equal(tabs.length, cases.length);
  const results = await checkTabs(scala, tabs, 4000);
  for (const [i, [name, [, ...expected]]] of cases.entries()) {
    await t.step(name, () => {
      const { problems } = results[i];
      assert.deepEqual(
        problems.map(({ line }) => line),
        expected.map(([line]) => line),
        JSON.stringify(problems),
      );
      expected.forEach(([, words], n) =>
        assert.match(problems[n].message, words)
      );
    });
  }
});

Deno.test("a tab shown inside a longer fence is not a tab", () => {
  assert.deepEqual(findTabs("a.md", `\`\`\`\`md\n${tab("1")}\`\`\`\`\n`), []);
});
