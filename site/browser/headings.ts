/** Finds the written pages that have a query in a heading. */

/** A written page, as `pagefind/headings.json` lists it. */
export interface PageHeadings {
  route: string;
  title: string;
  sections: [id: string, text: string][];
}

/** A page or one of its sections, as `pagefind/exports.json` lists it. */
export interface NamedPage {
  route: string;
  title: string;
  section?: [id: string, text: string];
}

/** A page, at its best heading. No section means its title. */
export interface HeadingMatch {
  page: PageHeadings;
  section?: [id: string, text: string];
}

/** The pages that have the query's words side by side in a heading, best first. */
export function matchHeadings(
  pages: PageHeadings[],
  query: string,
): HeadingMatch[] {
  const wanted = wordsOf(query);
  if (wanted.length === 0) return [];
  const byScore = (a: { score: number }, b: { score: number }) =>
    b.score - a.score;
  return pages.flatMap((page) =>
    [undefined, ...page.sections]
      .map((section) => ({
        match: { page, section },
        // A whole page about it is worth more than a section.
        score: scoreOf(wanted, section?.[1] ?? page.title) *
          (section ? 1 : 1.1),
      }))
      .filter(({ score }) => score > 0).sort(byScore).slice(0, 1)
  ).sort(byScore).map(({ match }) => match);
}

/** More for a name in its own capitals, and for a heading that says little else. */
function scoreOf(wanted: string[], heading: string): number {
  const words = wordsOf(heading);
  const scores = words.map((_, at) => {
    const found = words.slice(at, at + wanted.length);
    if (!wanted.every((word, i) => found[i] && isSame(word, found[i]))) {
      return 0;
    }
    const isName = wanted.some((word, i) =>
      word === found[i] && word !== word.toLowerCase()
    );
    return (isName ? 2 : 1) + wanted.length / words.length;
  });
  return Math.max(0, ...scores);
}

/** Whether two words differ at most in case and by a plural's ending. */
function isSame(a: string, b: string): boolean {
  const [short, long] = [a.toLowerCase(), b.toLowerCase()]
    .sort((x, y) => x.length - y.length);
  const plural = short + (/(s|x|ch|sh)$/.test(short) ? "es" : "s");
  return long === short || short.length > 2 && long === plural;
}

function wordsOf(text: string): string[] {
  return text.match(/[\p{L}\p{N}_$]+/gu) ?? [];
}
