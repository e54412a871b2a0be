/** What the compiler says of a place in the code, in the shapes of the LSP. */

import type TS from "typescript";
import type * as lsp from "vscode-languageserver-protocol";
import type { Cursor } from "./questions.ts";
import type { Service } from "./service.ts";

type Parts = TS.SymbolDisplayPart[] | undefined;

/** A longer type is cut short. */
const MOST_LINES = 14;

/** The type and JSDoc of the name at the cursor. */
export function describe({ language, file }: Service, { offset }: Cursor) {
  const info = language.getQuickInfoAtPosition(file, offset);
  return info && { span: info.textSpan, contents: description(info) };
}

/** The names that may be written at the cursor. */
export function complete(service: Service, { text, offset }: Cursor) {
  const { language, file, modules } = service;
  const [, specifier] = /\b(?:from|import)\s*\(?["']([^"'\n]*)$/
    .exec(text.slice(Math.max(0, offset - 200), offset)) ?? [];
  if (specifier !== undefined) {
    const { length } = specifier;
    const items = modules.map((label) => ({ label }));
    return { span: { start: offset - length, length }, items };
  }
  const [trigger] = /["']/.exec(text[offset - 1] ?? "") ?? [];
  const found = language.getCompletionsAtPosition(file, offset, {
    triggerCharacter: trigger as '"' | undefined,
  });
  const start = found?.optionalReplacementSpan?.start ?? offset;
  return found && {
    span: { start, length: offset - start },
    items: found.entries.map(({ name, sortText }) => ({
      label: name,
      sortText: sortText + name,
    })),
  };
}

/** The type and JSDoc of one of the names that `complete` gave. */
export function describeName(
  { language, file }: Service,
  { offset, name }: Cursor & { name: string },
): lsp.MarkupContent | undefined {
  const details = language.getCompletionEntryDetails(
    ...[file, offset, name, {}, undefined, {}, undefined] as const,
  );
  return details?.kind === "keyword" ? undefined : details &&
    description(details);
}

/** The signatures of the call around the cursor. */
export function signatures(
  { language, file }: Service,
  { offset }: Cursor,
): lsp.SignatureHelp | undefined {
  const help = language.getSignatureHelpItems(file, offset, {});
  return help && {
    activeSignature: help.selectedItemIndex,
    signatures: help.items.map((item) => {
      let label = textOf(item.prefixDisplayParts);
      const parameters = item.parameters.map(({ displayParts }, i) => {
        if (i > 0) label += textOf(item.separatorDisplayParts);
        const span: [number, number] = [
          label.length,
          (label += textOf(displayParts)).length,
        ];
        return { label: span };
      });
      return {
        label: label + textOf(item.suffixDisplayParts),
        parameters,
        activeParameter: item.isVariadic
          ? Math.min(help.argumentIndex, parameters.length - 1)
          : help.argumentIndex,
        documentation: { kind: "markdown", value: summary(item.documentation) },
      };
    }),
  };
}

function description(
  { displayParts, documentation }: {
    displayParts?: Parts;
    documentation?: Parts;
  },
): lsp.MarkupContent {
  const lines = textOf(displayParts)
    .replace(/\n(import|export) .*$/, "")
    .replace(/^\((alias|method|property|parameter)\) /gm, "")
    .split("\n");
  if (lines.length > MOST_LINES) {
    lines.splice(MOST_LINES - 2, Infinity, "    …", "}");
  }
  const type = ["~~~~ts", ...lines, "~~~~"].join("\n");
  return { kind: "markdown", value: `${type}\n${summary(documentation)}` };
}

/** A comment's first paragraph, in which `Array<string>` is not a tag. */
function summary(documentation: Parts): string {
  return textOf(documentation).split("\n\n")[0]
    .replace(/\{@link\w*\s+([^}]*?)\s*\}/g, "`$1`")
    .replace(/(`+).*?\1|</gs, (found) => found === "<" ? "&lt;" : found);
}

function textOf(parts: Parts = []): string {
  return parts.map(({ text }) => text).join("");
}
