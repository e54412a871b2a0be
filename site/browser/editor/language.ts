/** Hover, completion and signature help: CodeMirror's LSP client, on our compiler. */

import {
  autocompletion,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { typescriptLanguage } from "@codemirror/lang-javascript";
import {
  hoverTooltips,
  LSPClient,
  LSPPlugin,
  serverCompletionSource,
  signatureHelp,
} from "@codemirror/lsp-client";
import type { Extension } from "@codemirror/state";
import { activateHover, EditorView, keymap } from "@codemirror/view";
import type * as lsp from "vscode-languageserver-protocol";
import { analyse } from "../../../doctest/core/program/mod.ts";
import type { ExampleData } from "../../render/example/data.ts";
import { ask, textOf } from "../compiler/client.ts";
import type { Cursor } from "../compiler/questions.ts";
import { make } from "../dom.ts";
import { safeHtml } from "./safe_html.ts";

const URI = "file:///example";

const capabilities: lsp.ServerCapabilities = {
  hoverProvider: true,
  completionProvider: { triggerCharacters: [".", '"', "'"] },
  signatureHelpProvider: { triggerCharacters: ["(", ","] },
};

/** Has the compiler answer for an editor, whose text is the end of `example`. */
export function languageService(example: () => ExampleData): Extension {
  const client: LSPClient = new LSPClient({
    // A question waits for the compiler to load.
    timeout: 10 * 60_000,
    sanitizeHTML: safeHtml,
    highlightLanguage: () => typescriptLanguage,
  });
  const plugin = () =>
    LSPPlugin.get(client.workspace.getFile(URI)!.getView()!)!;

  function cursorAt(offset: number): Cursor & { ownStart: number } {
    const { source, paths } = example();
    const program = analyse(source);
    const { ownStart } = program;
    return { ...textOf(program, paths), ownStart, offset: ownStart + offset };
  }

  async function answer(method: string, params: lsp.HoverParams) {
    if (method === "initialize") return { capabilities };
    const cursor = cursorAt(plugin().fromPosition(params.position));
    const { doc } = plugin().view.state;
    const range = ({ start, length }: { start: number; length: number }) => ({
      start: plugin().toPosition(start - cursor.ownStart, doc),
      end: plugin().toPosition(start + length - cursor.ownStart, doc),
    });
    switch (method) {
      case "textDocument/hover": {
        const found = await ask("describe", cursor);
        return found && { contents: found.contents, range: range(found.span) };
      }
      case "textDocument/completion": {
        const found = await ask("complete", cursor);
        const editRange = found?.span && range(found.span);
        return found && { items: found.items, itemDefaults: { editRange } };
      }
      case "textDocument/signatureHelp":
        return ask("signatures", cursor);
    }
  }

  // The compiler is given the whole text each time, so notifications can be dropped.
  let receive: (message: string) => void;
  client.connect({
    subscribe: (handler) => receive = handler,
    unsubscribe() {},
    async send(message) {
      const { id, method, params } = JSON.parse(message);
      if (id === undefined) return;
      // The editor's status line says when the compiler is not there.
      const result = await answer(method, params).catch(() => null) ?? null;
      receive(JSON.stringify({ jsonrpc: "2.0", id, result }));
    },
  });

  /** Adds each name's type and JSDoc, which are found when it is selected. */
  const complete: CompletionSource = async (context) => {
    const result = await serverCompletionSource(context);
    const cursor = result && cursorAt(context.pos);
    for (const option of result?.options ?? []) {
      option.info = async ({ label: name }) => {
        const docs = await ask("describeName", { ...cursor!, name });
        return docs
          ? make("div", {
            className: "cm-lsp-documentation",
            innerHTML: plugin().docToHTML(docs),
          })
          : null;
      };
    }
    return result;
  };

  return [
    client.plugin(URI, "typescript"),
    hoverTooltips(),
    signatureHelp(),
    autocompletion({ override: [complete], icons: false }),
    EditorView.updateListener.of(({ view }) => {
      // What scrolls must be able to take the focus.
      view.dom.querySelector("[role=listbox]")?.setAttribute("tabindex", "0");
    }),
    keymap.of([{ key: "F1", run: describeAtCursor }]),
  ];
}

function describeAtCursor(view: EditorView): boolean {
  activateHover(view, view.state.selection.main.head, 1, {
    until: ({ selection, docChanged }) => docChanged || Boolean(selection),
  });
  return true;
}
