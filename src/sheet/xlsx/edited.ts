import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";

/** The file, after `edit` has changed its parts. They must all be text. */
export function edited(file: Uint8Array, edit: (parts: Record<string, string>) => void): Uint8Array {
  const entries = Object.entries(unzipSync(file)).filter(([path]) => !path.endsWith("/"));
  const parts = Object.fromEntries(entries.map(([path, bytes]) => [path, strFromU8(bytes)]));
  edit(parts);
  const first = Object.entries(parts).sort(([a], [b]) => Number(b.startsWith("[")) - Number(a.startsWith("[")));
  return zipSync(Object.fromEntries(first.map(([path, xml]) => [path, strToU8(xml)])), { mtime: "2000-01-01" });
}
