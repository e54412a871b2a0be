/** Workflow commands, which GitHub shows on the lines of a pull request. */

import { type Reporter, shorten, summary } from "./reporter.ts";

/** Reports an annotation for each failure, then the totals. */
export function github(): Reporter {
  return {
    result({ page, name, failures }) {
      for (const { line, column, message } of failures) {
        const where = { file: page.name, line, col: column, title: name };
        const properties = Object.entries(where)
          .map(([key, value]) =>
            `${key}=${escape(`${value}`, /[%:,\p{Cc}]/gu)}`
          );
        const text = escape(shorten(message), /[%\r\n]/g);
        console.log(`::error ${properties.join(",")}::${text}`);
      }
    },
    finish: (results) => console.log(summary(results)),
  };
}

function escape(text: string, special: RegExp): string {
  return text.replace(special, encodeURIComponent);
}
