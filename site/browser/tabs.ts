import { all, choose } from "./dom.ts";

/** The TypeScript and Scala tabs. One choice holds for all; CSS shows it. */
export function startTabs(): void {
  const tabs = all("[data-tab]");

  function show(): void {
    const { language = "typescript" } = document.documentElement.dataset;
    for (const tab of tabs) {
      tab.ariaSelected = String(tab.dataset.tab === language);
      tab.tabIndex = tab.dataset.tab === language ? 0 : -1;
    }
  }

  function select(tab: HTMLElement): void {
    const { top } = tab.getBoundingClientRect();
    choose("language", tab.dataset.tab!);
    show();
    // The panels above change their height, but the reader's place must stay.
    scrollBy(0, tab.getBoundingClientRect().top - top);
    tab.focus();
  }

  for (const tab of tabs) {
    tab.addEventListener("click", () => select(tab));
    tab.addEventListener("keydown", ({ key }) => {
      if (key !== "ArrowLeft" && key !== "ArrowRight") return;
      select((tab.nextSibling ?? tab.previousSibling) as HTMLElement);
    });
  }
  show();
}
