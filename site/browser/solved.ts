import { all, make, one } from "./dom.ts";
import { isSolved } from "./storage.ts";

/** Marks the solved exercises, on this page and in the sidebar. */
export function showSolved(): void {
  for (const card of all(".exercise")) {
    if (!isSolved(card.id)) continue;
    const badge = one(".badge", card);
    badge.textContent = "Solved";
    badge.classList.add("checked");
  }
  for (const link of all("[data-exercises]")) {
    const ids = link.dataset.exercises!.split(" ");
    const { length } = ids.filter(isSolved);
    link.querySelector(".solved")?.remove();
    if (length === 0) continue;
    const isAll = length === ids.length;
    const words = isAll ? "Solved" : `${length} of ${ids.length} solved`;
    link.append(make(
      "span",
      { className: "solved", role: "img", ariaLabel: words, title: words },
      isAll ? "✓" : `${length}/${ids.length}`,
    ));
  }
}
