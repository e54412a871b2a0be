import { siteUrl } from "./dom.ts";
import {
  matchHeadings,
  type NamedPage,
  type PageHeadings,
} from "./headings.ts";

/** A page that matches, at its best section. */
export interface Hit {
  url: string;
  title: string;
  /** Plain text and matched words, in turns. */
  excerpt: string[];
}

/** A location counts the words of `content`. */
interface Result {
  url: string;
  content: string;
  meta: { title: string; kind?: string };
  anchors: { id: string; location: number }[];
  sub_results: Section[];
}

interface Section {
  url: string;
  title: string;
  excerpt: string;
  locations: number[];
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Result> }[] }>;
}

const MOST_HITS = 10;

/** A heading such as "Example" must not crowd out everything else. */
const MOST_HEADINGS = 4;

let names: [Record<string, NamedPage[]>, PageHeadings[]] | undefined;

/**
 * Searches the site. First come the pages about an export of that name, and
 * the written pages that have the query in a heading, where Pagefind alone
 * would favour short API pages.
 */
export async function find(query: string): Promise<Hit[]> {
  const [results, named] = await Promise.all([
    findInText(query),
    findByName(query),
  ]);
  const hits = [
    ...named.map((page) => namedHit(page, results)),
    ...results.map(toHit),
  ];
  const pages = hits.map(({ url }) => url.split("#")[0]);
  return hits.filter((_, i) => pages.indexOf(pages[i]) === i)
    .slice(0, MOST_HITS);
}

async function findInText(query: string): Promise<Result[]> {
  const pagefind: Pagefind = await import(siteUrl("pagefind/pagefind.js"));
  const { results } = await pagefind.search(query);
  return Promise.all(results.slice(0, MOST_HITS).map(({ data }) => data()));
}

async function findByName(query: string): Promise<NamedPage[]> {
  const read = async (name: string) =>
    await (await fetch(siteUrl(`pagefind/${name}.json`))).json();
  const [exports, headings] = names ??= await Promise.all([
    read("exports"),
    read("headings"),
  ]);
  return [
    ...Object.hasOwn(exports, query) ? exports[query] : [],
    ...matchHeadings(headings, query).slice(0, MOST_HEADINGS)
      .map(({ page, section }) => ({ ...page, section })),
  ];
}

function namedHit(
  { route, title, section }: NamedPage,
  results: Result[],
): Hit {
  const path = route.split("/").map(encodeURIComponent).join("/");
  const url = new URL(siteUrl(path)).pathname +
    (section ? `#${section[0]}` : "");
  const parts = results.find((result) => result.url === url.split("#")[0])
    ?.sub_results;
  const part = section ? parts?.find((part) => part.url === url) : parts?.[0];
  return {
    url,
    title: section ? `${title} › ${section[1]}` : title,
    excerpt: part ? splitAtMarks(part.excerpt) : [],
  };
}

function toHit(result: Result): Hit {
  const { meta, sub_results } = result;
  const best = sub_results
    .reduce((a, b) => b.locations.length > a.locations.length ? b : a);
  const isApi = meta.kind === "api";
  // A section such as "function unlift" adds nothing to its page's title.
  const section = !best.title.endsWith(meta.title) && best.title;
  const panel = panelOf(best, result);
  return {
    url: panel ? `${result.url}#${panel}` : best.url,
    title: [isApi && "API", meta.title, section].filter(Boolean).join(" › "),
    excerpt: splitAtMarks(best.excerpt),
  };
}

/** The id of a tab's panel that has more of the words found than the text around it. */
function panelOf({ locations }: Section, { anchors, content }: Result): string {
  const words = content.toLowerCase().split(/\s+/);
  const edges = anchors.filter(({ id }) => /^tabs:.*:(panel|end)$/.test(id));
  const found = new Map([["", new Set<string>()]]);
  for (const at of locations) {
    const id = edges.findLast(({ location }) => location <= at)?.id;
    const place = id?.endsWith("panel") ? id : "";
    const word = words[at]?.replace(/\P{L}/gu, "");
    found.set(place, (found.get(place) ?? new Set<string>()).add(word));
  }
  return [...found].reduce((a, b) => b[1].size > a[1].size ? b : a)[0];
}

/** Pagefind escapes angle brackets in an excerpt, and nothing else. */
function splitAtMarks(excerpt: string): string[] {
  return excerpt.split(/<\/?mark>/)
    .map((text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">"));
}
