import { all, one } from "./dom.ts";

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
