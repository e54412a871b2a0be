/** Draws what `console.table` prints in Deno. */

/** A column's heading, and its cells by row. Rows that lack it have none. */
type Column = [heading: string, cells: unknown[]];

/** Lays `data` out as a table. `show` prints a cell. */
export function table(
  data: object,
  properties: string[] | undefined,
  show: (value: unknown) => string,
): string {
  const isIterated = Symbol.iterator in data && !Array.isArray(data);
  const rows: [string, unknown][] = Object.entries(
    data instanceof Map
      ? [...data].map(([Key, Values]) => ({ Key, Values }))
      : isIterated
      ? [...data as Iterable<unknown>]
      : data,
  );
  const columns = new Map<string, unknown[]>(properties?.map((x) => [x, []]));
  const primitives: unknown[] = [];
  rows.forEach(([, row], i) => {
    if (Object(row) !== row) {
      if (!properties) primitives[i] = row;
      return;
    }
    for (const key of properties ?? Object.keys(row!)) {
      if (!columns.has(key)) columns.set(key, []);
      if (key in Object(row)) columns.get(key)![i] = Reflect.get(row!, key);
    }
  });
  const keys = rows.map(([key]) => key);
  const values: Column[] = primitives.length ? [["Values", primitives]] : [];
  const laidOut = [
    pad(isIterated ? "(iter idx)" : "(idx)", keys, rows.length),
    ...[...columns, ...values]
      .map(([heading, cells]) => pad(heading, cells.map(show), rows.length)),
  ];
  const line = (i: number) => `│ ${laidOut.map((x) => x[i]).join(" │ ")} │`;
  const rule = ([left, joint, right]: string) =>
    left + laidOut.map(([x]) => "─".repeat(widthOf(x) + 2)).join(joint) + right;
  return [
    rule("┌┬┐"),
    line(0),
    rule("├┼┤"),
    ...rows.map((_, i) => line(i + 1)),
    rule("└┴┘"),
  ].join("\n");
}

/** A column's heading and cells, at one width. Integers go to the right. */
function pad(heading: string, cells: string[], length: number): string[] {
  const all = [heading, ...Array.from({ length }, (_, i) => cells[i] ?? "")];
  const width = all.reduce((most, text) => Math.max(most, widthOf(text)), 0);
  const isNumeric = cells.every((text) => Number.isInteger(Number(text)));
  return all.map((text, i) => {
    const space = " ".repeat(width - widthOf(text));
    return isNumeric && i > 0 ? space + text : text + space;
  });
}

/** The characters that take two columns of a terminal. */
const WIDE =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\u3000-\u303e\u30fc\uff01-\uff60]/gu;

function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, "").replace(WIDE, "  ")].length;
}
