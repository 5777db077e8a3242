// The files in dist, which is what users get.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";

export const text = (path) => readFileSync(join("dist", path), "utf8");
export const metadata = JSON.parse(text("functions.json"));

/** Whether an address on the site, with its anchor, leads somewhere. */
export function resolves(address) {
  const [path, anchor] = address.replace("https://localhost:3000/", "").split("#");
  return existsSync(join("dist", path)) && (!anchor || text(path).includes(`id="${decodeURIComponent(anchor)}"`));
}
