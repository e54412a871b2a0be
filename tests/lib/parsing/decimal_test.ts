import assert from "node:assert/strict";
import { Decimal } from "decimal.js";
import { type FromDigits, MalformedNumber } from "scalinata/parsing";
import { None } from "scalinata/values";

Deno.test("the book's decimal adapter works with decimal.js", async () => {
  const page = await Deno.readTextFile(
    new URL("../../../docs/parsing/numbers.md", import.meta.url),
  );
  const [, example] = /\/\/ ---cut---\n([^`]*function decimals[^`]*)```/.exec(
    page,
  )!;
  const source =
    `import { Decimal } from "decimal.js";\n${example}export { Amount };`;
  const { Amount }: { Amount: FromDigits.Extractor<Decimal> } = await import(
    `data:text/typescript,${encodeURIComponent(source)}`
  );

  assert.ok(Amount.fromDigits("0.1").plus("0.2").equals(new Decimal("0.3")));
  assert.equal(
    String(Amount.fromDigits("1234567890123456789.01")),
    "1234567890123456789.01",
  );
  assert.equal(Amount.unapply("12,50"), None);
  assert.throws(() => Amount.fromDigits("12,50"), MalformedNumber);
});
