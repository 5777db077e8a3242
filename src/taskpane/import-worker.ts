// Reads a file away from the pane, which shares its thread with the worksheet functions.
import { messageOf, refuse } from "../core/errors";
import { type Survey, surveyFile } from "../read/file";
import { checkFileSize, needsSheetJs } from "../read/formats";
import type { Insistence } from "../read/meaning/context";

export interface ImportRequest {
  readonly file: File;
  readonly insist: Insistence;
}

export type ImportNews = { progress: number } | { survey: Survey } | { error: string };

const tell = (news: ImportNews): void => postMessage(news);

addEventListener("message", async ({ data: { file, insist } }: MessageEvent<ImportRequest>) => {
  try {
    checkFileSize(file.size);
    const bytes = new Uint8Array(await file.arrayBuffer());
    const library = needsSheetJs(bytes) ? await import(/* webpackChunkName: "sheetjs" */ "@e965/xlsx") : undefined;
    let told = 0;
    const progress = (share: number): void => {
      if (share > told + 0.02) tell({ progress: (told = share) });
    };
    const sheetJs = (): NonNullable<typeof library> =>
      library ?? refuse("The reader of workbooks did not load. Try again.");
    tell({ survey: surveyFile(bytes, file.name, { sheetJs, insist, progress }) });
  } catch (error) {
    tell({ error: messageOf(error) });
  }
});
