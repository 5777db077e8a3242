// Reads a file away from the pane, which shares its thread with the worksheet functions.
import { messageOf } from "../core/errors";
import { checkFileSize, readTables } from "../read/file";
import type { Reading } from "../read/file/found";

export type ImportNews = { progress: number } | { reading: Reading } | { error: string };

const tell = (news: ImportNews): void => postMessage(news);

addEventListener("message", async ({ data: file }: MessageEvent<File>) => {
  try {
    checkFileSize(file.size);
    let told = 0;
    const progress = (share: number): void => {
      if (share > told + 0.02) tell({ progress: (told = share) });
    };
    tell({ reading: readTables(new Uint8Array(await file.arrayBuffer()), file.name, progress) });
  } catch (error) {
    tell({ error: messageOf(error) });
  }
});
