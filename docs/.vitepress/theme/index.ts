import { inBrowser, onContentUpdated, type Router, type Theme, useRouter } from "vitepress";
import DefaultTheme from "vitepress/theme-without-fonts";
import "./style.css";

/**
 * Help links name a row of the index, such as functions.html#lifeannuity, and the row links to the entry. The entry
 * takes the row's place in the history, or Back would only be sent forward again.
 */
function forwardToEntry(router: Router): void {
  const link = document.querySelector<HTMLAnchorElement>(`td > a[id="${CSS.escape(location.hash.slice(1))}"] + a`);
  if (!link) return;
  history.replaceState({}, "", link.href);
  void router.go();
}

export default {
  extends: DefaultTheme,
  setup() {
    if (!inBrowser) return;
    const router = useRouter();
    onContentUpdated(() => forwardToEntry(router));
    addEventListener("hashchange", () => forwardToEntry(router));
  },
} satisfies Theme;
