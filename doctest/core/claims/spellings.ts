/** Node and Deno print one object in different ways, and output may have either. */

/** One call of the console: where its text is, and how else it may be written. */
export interface Respelling {
  /** Offsets in all that was printed. */
  start: number;
  end: number;
  /** As Node prints it, and as Deno does, with no indentation and no line end. */
  texts: string[];
}

/** `util.inspect`'s options for what Deno prints: it prefers double quotes, and goes deeper. */
export const AS_DENO = {
  depth: 4,
  stylize(text: string, style: string): string {
    if (style !== "string" || text[0] !== "'" || text.includes('"')) {
      return text;
    }
    const inner = text.slice(1, -1);
    return `"${inner.replace(/\\(.)/g, (all, c) => c === "'" ? c : all)}"`;
  },
};

/** The console's methods that print their arguments. */
const PRINTERS = ["log", "info", "debug", "warn", "error", "dir"] as const;

/**
 * Has `console` pass each call with an object through `around`, which is given
 * the arguments and what prints them.
 */
export function noticeObjects(
  console: Console,
  around: (args: unknown[], print: () => void) => void,
): void {
  const { apply } = Reflect;
  for (const name of PRINTERS) {
    console[name] = new Proxy(console[name], {
      apply(method, self, args) {
        const print = () => void apply(method, self, args);
        const [first] = args;
        const isObject = Object(first) === first;
        // The second argument of `dir` says how to print the first.
        const mayDiffer = name === "dir"
          ? isObject && args.length === 1
          : isObject || args.length > 1;
        if (mayDiffer) around(args, print);
        else print();
      },
    });
  }
}

/** All of `printed` as Node would have printed it, and as Deno would. */
export function spellingsOf(printed: string, calls: Respelling[]): string[] {
  return (calls[0]?.texts ?? []).map((_, style) => {
    let [all, at] = ["", 0];
    for (const { start, end, texts } of calls) {
      if (start === end) continue;
      // A group indents each line.
      const own = spacesBefore(printed.slice(start, end));
      const indent = " ".repeat(Math.max(0, own - spacesBefore(texts[style])));
      all += `${printed.slice(at, start)}${
        texts[style].replace(/^/gm, indent)
      }\n`;
      at = end;
    }
    return all + printed.slice(at);
  });
}

function spacesBefore(text: string): number {
  return /^ */.exec(text)![0].length;
}
