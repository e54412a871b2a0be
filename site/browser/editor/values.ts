import { StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, WidgetType } from "@codemirror/view";
import { make } from "../dom.ts";
import type { Value } from "../run/messages.ts";

/** A longer value is whole only in its tooltip. */
const MOST_CHARACTERS = 160;

class Chip extends WidgetType {
  readonly #value: Value;

  constructor(value: Value) {
    super();
    this.#value = value;
  }

  override eq(other: Chip): boolean {
    const [a, b] = [this.#value, other.#value];
    return a.text === b.text && a.isError === b.isError;
  }

  toDOM(): HTMLElement {
    const { text, isError } = this.#value;
    const line = text.replace(/\s*\n\s*/g, " ");
    const isLong = line.length > MOST_CHARACTERS;
    return make(
      "span",
      { className: isError ? "value thrown" : "value", title: text },
      isLong ? `${line.slice(0, MOST_CHARACTERS)}…` : line,
    );
  }

  /** A click on it puts the cursor at the end of its line. */
  override ignoreEvent(): boolean {
    return false;
  }
}

/** Replaces the values that the editor shows. */
export const setValues = StateEffect.define<Value[]>();

/** Shows each value at the end of its statement's last line. */
export const valuesField = StateField.define({
  create: () => Decoration.none,
  update(shown, { effects, changes, newDoc, docChanged }) {
    for (const effect of effects) {
      if (effect.is(setValues)) return decorate(effect.value, newDoc);
    }
    if (!docChanged) return shown;
    // The value of a line that is being changed is no longer its value.
    const ends = new Set<number>();
    changes.iterChangedRanges((_, __, from, to) =>
      ends.add(newDoc.lineAt(from).to).add(newDoc.lineAt(to).to)
    );
    return shown.map(changes)
      .update({ filter: (at) => !ends.has(newDoc.lineAt(at).to) });
  },
  provide: (field) => EditorView.decorations.from(field),
});

function decorate(values: Value[], doc: Text) {
  return Decoration.set(
    values.toSorted((a, b) => a.at - b.at).map((value) =>
      Decoration.widget({ widget: new Chip(value), side: 1 })
        .range(doc.lineAt(Math.min(value.at, doc.length)).to)
    ),
  );
}
