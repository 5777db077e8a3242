import { useEffect, useMemo, useState } from "react";
import type { Grid } from "../../read/cells";
import type { BookNews, BookRequest } from "../book-worker";
import type { BookInputs } from "./inputs";
import { inStrips } from "./members";
import { type Order, orderOf } from "./work";

/** No work begins while a figure is still being typed. */
const PAUSE_MS = 250;

const STARTING: BookNews = { doing: "Checking the list", share: 0 };
const FAILED = "The book could not be valued here. If it is very large, value its file with woolhouse value.";

function start(members: Grid, order: Order, signal: AbortSignal, hear: (news: BookNews) => void): void {
  const worker = new Worker(new URL("../book-worker", import.meta.url));
  const post = (request: BookRequest): void => worker.postMessage(request);
  const fail = (): void => hear({ error: FAILED });
  signal.addEventListener("abort", () => worker.terminate());
  worker.onerror = fail;
  worker.onmessage = ({ data }: MessageEvent<BookNews>) => {
    if (!("share" in data)) worker.terminate();
    hear(data);
  };
  inStrips({ rows: members.length, columns: members[0].length }, signal, (first, count) =>
    post({ strip: members.slice(first, first + count) }),
  ).then(() => post({ order }), fail);
}

/** How far the valuation of just these members on just these inputs has come. Work on any others is dropped. */
export function useValuation(members: Grid | undefined, inputs: BookInputs | undefined): BookNews {
  const order = useMemo(() => inputs && JSON.stringify(orderOf(inputs)), [inputs]);
  const [heard, setHeard] = useState<{ members: Grid; order: string; news: BookNews }>();
  useEffect(() => {
    if (!members || !order) return;
    const stop = new AbortController();
    const hear = (news: BookNews): void => void (stop.signal.aborted || setHeard({ members, order, news }));
    const timer = setTimeout(() => start(members, JSON.parse(order) as Order, stop.signal, hear), PAUSE_MS);
    return () => {
      clearTimeout(timer);
      stop.abort();
      setHeard(undefined);
    };
  }, [members, order]);
  return heard && heard.members === members && heard.order === order ? heard.news : STARTING;
}
