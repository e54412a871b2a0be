import { siteUrl } from "./dom.ts";
import {
  type HeadingMatch,
  matchHeadings,
  type PageHeadings,
} from "./headings.ts";

/** A page that matches, at its best section. */
export interface Hit {
  url: string;
  title: string;
  /** Plain text and matched words, in turns. */
  excerpt: string[];
}

interface Result {
  url: string;
  meta: { title: string; kind?: string };
  sub_results: {
    url: string;
    title: string;
    excerpt: string;
    locations: number[];
  }[];
}

interface Pagefind {
  search(query: string): Promise<{ results: { data(): Promise<Result> }[] }>;
}

const MOST_HITS = 10;

/** A heading such as "Example" must not crowd out everything else. */
const MOST_HEADINGS = 4;

let headings: PageHeadings[] | undefined;

/**
 * Searches the site. Written pages that have the query in a heading come
 * first, where Pagefind alone would favour short API pages.
 */
export async function find(query: string): Promise<Hit[]> {
  const [results, matches] = await Promise.all([
    findInText(query),
    findInHeadings(query),
  ]);
  const first = matches.map((match) => headingHit(match, results));
  const pageOf = ({ url }: Hit) => url.split("#")[0];
  const others = results.map(toHit)
    .filter((hit) => !first.some((other) => pageOf(other) === pageOf(hit)));
  return [...first, ...others].slice(0, MOST_HITS);
}

async function findInText(query: string): Promise<Result[]> {
  const pagefind: Pagefind = await import(siteUrl("pagefind/pagefind.js"));
  const { results } = await pagefind.search(query);
  return Promise.all(results.slice(0, MOST_HITS).map(({ data }) => data()));
}

async function findInHeadings(query: string): Promise<HeadingMatch[]> {
  headings ??= await (await fetch(siteUrl("pagefind/headings.json"))).json();
  return matchHeadings(headings!, query).slice(0, MOST_HEADINGS);
}

function headingHit({ page, section }: HeadingMatch, results: Result[]): Hit {
  const route = page.route.split("/").map(encodeURIComponent).join("/");
  const url = new URL(siteUrl(route)).pathname +
    (section ? `#${section[0]}` : "");
  const parts = results.find((result) => result.url === url.split("#")[0])
    ?.sub_results;
  const part = section ? parts?.find((part) => part.url === url) : parts?.[0];
  return {
    url,
    title: section ? `${page.title} › ${section[1]}` : page.title,
    excerpt: part ? splitAtMarks(part.excerpt) : [],
  };
}

function toHit({ meta, sub_results }: Result): Hit {
  const { url, title, excerpt } = sub_results
    .reduce((a, b) => b.locations.length > a.locations.length ? b : a);
  const isApi = meta.kind === "api";
  // A section such as "function unlift" adds nothing to its page's title.
  const section = !title.endsWith(meta.title) && title;
  return {
    url,
    title: [isApi && "API", meta.title, section].filter(Boolean).join(" › "),
    excerpt: splitAtMarks(excerpt),
  };
}

/** Pagefind escapes angle brackets in an excerpt, and nothing else. */
function splitAtMarks(excerpt: string): string[] {
  return excerpt.split(/<\/?mark>/)
    .map((text) => text.replaceAll("&lt;", "<").replaceAll("&gt;", ">"));
}
