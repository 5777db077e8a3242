import { once } from "node:events";
import { createReadStream, readdirSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { checkWhole } from "../core/checks";
import { refuse, show } from "../core/errors";

const FIRST_PORT = 3000;
const TRIES = 50;

const TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
  ".json": "application/json",
  ".xml": "application/xml",
  ".txt": "text/plain; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".woff2": "font/woff2",
  ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
};

/** The files that browsers need, by their paths within `dist`. Links are not followed. */
export const siteFiles = (dist: string): string[] =>
  readdirSync(dist, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(dist, join(entry.parentPath, entry.name)).split(sep).join("/"))
    .filter((path) => !path.startsWith("node/"));

/** A request is only ever looked up in the list of files, never turned into a path. */
export function fileServer(dist: string): RequestListener {
  const files = new Map(siteFiles(dist).map((path) => [`/${path}`, join(dist, path)]));
  return ({ method, url = "/" }, response) => {
    const file = files.get(url.split("?")[0].replace(/\/$/, "/index.html"));
    if (method !== "GET" && method !== "HEAD") return void response.writeHead(405, { Allow: "GET, HEAD" }).end();
    if (!file) return void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    const type = TYPES[extname(file)] ?? "application/octet-stream";
    response.writeHead(200, { "Content-Type": type, "X-Content-Type-Options": "nosniff", "Cache-Control": "no-cache" });
    createReadStream(file)
      .on("error", () => response.destroy())
      .pipe(response);
  };
}

export const portIn = (text: string): number =>
  /^\d+$/.test(text) ? checkWhole("--port", Number(text), 0, 65535) : refuse(`--port is ${show(text)}. Give a number.`);

export async function servePreview(dist: string, wanted?: number): Promise<void> {
  const listener = fileServer(dist);
  for (let port = wanted ?? FIRST_PORT; ; port++) {
    const server = createServer(listener).listen(port, "127.0.0.1");
    try {
      await once(server, "listening");
      return console.log(
        `Woolhouse is at http://127.0.0.1:${(server.address() as AddressInfo).port}/ (Ctrl+C stops it)`,
      );
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "EADDRINUSE") throw error;
      if (wanted !== undefined || port >= FIRST_PORT + TRIES)
        refuse(`Port ${port} is in use. Choose another with --port.`);
    }
  }
}
