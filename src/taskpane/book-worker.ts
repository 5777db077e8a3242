// Values a book away from the pane, which shares its thread with the worksheet functions.
import { messageOf } from "../core/errors";
import type { Grid } from "../read/cells";
import { type Order, type Progress, type Rejected, valueBook, type Valued } from "./book/work";

/** The members come first, a strip at a time. */
export type BookRequest = { readonly strip: Grid } | { readonly order: Order };

export type BookNews = Progress | Valued | Rejected | { readonly error: string };

const tell = (news: BookNews): void => postMessage(news);

const strips: Grid[] = [];

addEventListener("message", ({ data }: MessageEvent<BookRequest>) => {
  if ("strip" in data) return void strips.push(data.strip);
  let told = 0;
  const report = (progress: Progress): void => {
    if (progress.share < told + 0.02) return;
    told = progress.share;
    tell(progress);
  };
  try {
    tell(valueBook(strips.flat(), data.order, report));
  } catch (error) {
    tell({ error: messageOf(error) });
  }
});
