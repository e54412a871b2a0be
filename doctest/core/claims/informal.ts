/** The spellings of a value that an informal claim may use, besides Deno's. */

import { unquote } from "./print.ts";

const MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";
const DAYS = "SunMonTueWedThuFriSat";

/** A date as `toString` starts. */
export const DATE =
  /^(?:(Sun|Mon|Tue|Wed|Thu|Fri|Sat)[a-z]*,? )?(Jan|Feb|Mar|Apr|May|Jun|Jul|Aug|Sep|Oct|Nov|Dec)[a-z]* +(\d\d?),? +(-?\d{4,6})(?:,? +(\d\d?):(\d\d)(?::(\d\d)(?:[.:](\d{3}))?)?)?( (?:GMT|UTC)(?:[+-]\d{4})?(?: \([^()]*\))?)?/;

/** A date as `toISOString` starts. */
export const ISO_DATE =
  /^\d{4}-\d\d-\d\d(?:[T ]\d\d:\d\d(?::\d\d(?:\.\d+)?)?(Z|[+-]\d\d:\d\d)?)?/;

/** The text of a value that is no string, even if a string has that text. */
const NOT_TEXT = /^(true|false|null|undefined|-?\d+n|[[{"'].*)$/s;

const TYPES = /^(string|number|boolean|bigint|symbol|function|object)$/;

/** Whether `text` is how a person might write `value`, or name its type. */
export function isInformally(
  text: string,
  value: unknown,
  isWhole: boolean,
): boolean {
  const type: string = typeof value;
  // What `typeof` gives is a string, which does not make it "string".
  const namesType = isWhole && typeof value === "string" && TYPES.test(value);
  if (text === type && value !== null && !namesType) return true;
  if (typeof value === "string") {
    // A quote or a backslash inside a string is often not escaped.
    if (/^(["'`]).*\1$/s.test(text) && text.slice(1, -1) === value) return true;
    const [, start] = /^(["'`].*?)(?:\.\.\.|…)["'`]$/s.exec(text) ?? [];
    // If the string itself ends in dots, those of the claim are its text.
    if (start && !/(\.\.\.|…)$/.test(value)) {
      return value.startsWith(unquote(`${start}"`));
    }
    return text === (value.includes("\n") ? value.trim() : value) &&
      !NOT_TEXT.test(text) && String(Number(text)) !== text;
  }
  if (typeof value === "function") {
    return /^\[?Function\]?$|^(async )?(function\b|(\(.*\)|[\w$]+) ?=>)/.test(
      text,
    );
  }
  const unquoted = text.replace(/^(["'])(.*)\1$/, "$2");
  if (value instanceof Date && isDate(unquoted, value)) return true;
  if (value instanceof Error) {
    const isMessage = /^["']/.test(text) && unquote(text) === value.message;
    if (isMessage || text === `[${value}]`) return true;
  }
  if (typeof value !== "object" || !value) return text === "0" && value === 0;
  if (Array.isArray(value) && isWhole && value.length > 1) {
    if ([",", ", "].some((comma) => text === value.join(comma))) return true;
  }
  if (!Array.isArray(value) && isOwnText(text, value)) return true;
  const className = /^(?:[\w$]+\.)*([A-Z$][\w$]*)$/.exec(text)?.[1];
  for (let at = value; className && (at = Object.getPrototypeOf(at));) {
    if (at.constructor?.name === className) return true;
  }
  return false;
}

/** A line without the remark in parentheses at its end. */
export function withoutAside(line: string): string {
  return line.replace(/(?<=\S)\s+\([^()]*\)$/, "");
}

/** Whether it is what `toString` gives, as for a decimal, a version or a URL. */
function isOwnText(text: string, value: object): boolean {
  const { toString } = value;
  if (typeof toString !== "function") return false;
  if (toString === Object.prototype.toString) return false;
  return (/^["'`]/.test(text) ? unquote(text) : text) === toString.call(value);
}

function isDate(text: string, date: Date): boolean {
  const local = new Date(date.getTime() - date.getTimezoneOffset() * 60_000);
  if (Number.isNaN(local.getTime())) return false;
  const iso = ISO_DATE.exec(text);
  if (iso?.[0] === text) {
    return iso[1]
      ? Date.parse(text) === date.getTime()
      : [date, local].some((one) =>
        one.toISOString().startsWith(text.replace(" ", "T"))
      );
  }
  const [whole, weekday, month, ...rest] = DATE.exec(text) ?? [];
  if (whole !== text) return false;
  // With a zone, it is either that instant or what the author's clock showed.
  if (rest.pop() && Date.parse(text) === date.getTime()) return true;
  const actual = [
    date.getDate(),
    date.getFullYear(),
    date.getHours(),
    date.getMinutes(),
    date.getSeconds(),
    date.getMilliseconds(),
  ];
  return (!weekday || DAYS.indexOf(weekday) === date.getDay() * 3) &&
    MONTHS.indexOf(month) === date.getMonth() * 3 &&
    rest.every((field, i) => field === undefined || +field === actual[i]);
}
