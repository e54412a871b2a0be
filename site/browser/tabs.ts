import { all, choose } from "./dom.ts";

/** Tabs. A choice holds for every group that offers it, and CSS shows it. */
export function startTabs(): void {
  const tabs = all("[data-tab]");

  function markSelected(): void {
    const shown = tabs.map((tab) => {
      const panel = document.getElementById(tab.getAttribute("aria-controls")!);
      return getComputedStyle(panel!).display !== "none";
    });
    tabs.forEach((tab, i) => {
      tab.ariaSelected = String(shown[i]);
      tab.tabIndex = shown[i] ? 0 : -1;
    });
  }

  function select(tab: HTMLElement, group: HTMLElement[]): void {
    const { top } = tab.getBoundingClientRect();
    // Choices among other groups' tabs, such as a package manager, stay.
    const kept = (document.documentElement.dataset.language ?? "").split(" ")
      .filter((key) => key && !group.some((x) => x.dataset.tab === key));
    choose("language", [...kept, tab.dataset.tab].join(" "));
    markSelected();
    // The panels above change their height, but the reader's place must stay.
    scrollBy(0, tab.getBoundingClientRect().top - top);
    tab.focus();
  }

  for (const tab of tabs) {
    const group = all("[data-tab]", tab.parentElement!);
    const i = group.indexOf(tab);
    tab.addEventListener("click", () => select(tab, group));
    tab.addEventListener("keydown", (event) => {
      const to = { ArrowLeft: i - 1, ArrowRight: i + 1, Home: 0, End: -1 }[
        event.key
      ];
      if (to === undefined || event.altKey || event.metaKey) return;
      event.preventDefault();
      select(group.at(to % group.length)!, group);
    });
  }
  markSelected();
}
