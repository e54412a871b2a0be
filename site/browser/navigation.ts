import { all, around, one } from "./dom.ts";

/** Keeps the sidebar on this page, and the outline on the section in view. */
export function startNavigation(): void {
  const sidebar = one(".sidebar");
  const reveal = () => {
    const [current] = all('[aria-current="page"]', sidebar);
    if (current && current.offsetTop > sidebar.clientHeight * 0.8) {
      sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
    }
  };
  sidebar.addEventListener("toggle", reveal);
  reveal();
  shieldPage(sidebar);

  const links = all<HTMLAnchorElement>(".outline a");
  const hasBegun = ({ hash }: HTMLAnchorElement) =>
    document.getElementById(decodeURIComponent(hash.slice(1)))!
      .getBoundingClientRect().top < innerHeight / 4;
  const follow = () => {
    const current = links.findLast(hasBegun);
    for (const link of links) {
      link.ariaCurrent = link === current ? "location" : null;
    }
  };
  addEventListener("scroll", follow, { passive: true });
  follow();
}

/** Keeps the tap that closes a phone's menu from pressing what lies under it. */
function shieldPage(menu: HTMLElement): void {
  let isClosing = false;
  addEventListener("pointerdown", (event) => {
    isClosing = menu.matches(":popover-open") &&
      !around(event, ".sidebar, .masthead");
  }, true);
  for (const type of ["mousedown", "click"] as const) {
    addEventListener(type, (event) => {
      // A click from the keyboard has no count.
      if (!isClosing || event.detail === 0) return;
      event.preventDefault();
      event.stopPropagation();
    }, true);
  }
}
