import { inBrowser, onContentUpdated, type Router, type Theme, useRouter } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import "./style.css";

/**
 * Help links name a row of the index, such as functions.html#lifeannuity, and the row links to the entry. The entry
 * takes the row's place in the history, or Back would only be sent forward again.
 */
function forwardToEntry(router: Router): void {
  if (!location.pathname.endsWith("/functions.html")) return;
  const link = document.querySelector<HTMLAnchorElement>(`td > a[id="${CSS.escape(location.hash.slice(1))}"] + a`);
  if (!link) return;
  history.replaceState({}, "", link.href);
  void router.go();
}

/** The sidebar is taller than a window, and a help link may open any part of it. */
function showPlaceInSidebar(): void {
  const [sidebar, item] = [".VPSidebar", ".VPSidebar .is-active"].map((part) => document.querySelector(part));
  const top = item?.getBoundingClientRect().top ?? NaN;
  if (top < 60 || top > innerHeight - 30) sidebar?.scrollBy(0, top - innerHeight / 2);
}

export default {
  extends: DefaultTheme,
  setup() {
    if (!inBrowser) return;
    const router = useRouter();
    onContentUpdated(() => forwardToEntry(router));
    onContentUpdated(() => requestAnimationFrame(showPlaceInSidebar));
    addEventListener("hashchange", () => forwardToEntry(router));
  },
} satisfies Theme;
