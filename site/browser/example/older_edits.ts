import { all, make } from "../dom.ts";
import { editOf, keepEdit } from "../storage.ts";

/** Shows the reader's edits to examples that the page no longer has as they were. */
export function showOlderEdits(ids: string[]): void {
  const cards = ids.map((id) => {
    const copy = make("button", { type: "button" }, "Copy");
    copy.dataset.action = "copy";
    const reset = make("button", { type: "button" }, "Reset");
    reset.onclick = () => {
      keepEdit(id, undefined);
      card.remove();
      if (!fold.querySelector(".block")) fold.remove();
    };
    const actions = make("span", { className: "actions" }, copy, reset);
    const card = make(
      "div",
      { className: "block" },
      make("div", { className: "bar" }, "Your edit", actions),
      make("pre", {}, make("code", {}, editOf(id)!)),
    );
    return card;
  });
  const words = "Your edits to examples that have changed since";
  const fold = make(
    "details",
    { className: "older-edits" },
    make("summary", {}, words),
    ...cards,
  );
  all("article, .scalinata:has(.example)").at(-1)?.append(fold);
}
