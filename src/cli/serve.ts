import { once } from "node:events";
import { readdirSync } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { createServer, type IncomingMessage, type RequestListener, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { extname, join, relative, sep } from "node:path";
import { promisify } from "node:util";
import { brotliCompress, constants, gzip } from "node:zlib";
import Negotiator from "negotiator";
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

/** These are compressed already. */
const PACKED = [".png", ".woff2", ".xlsx"];

/** The best first. Brotli's highest qualities would keep the first visitor waiting for many seconds. */
const ENCODERS: Record<string, (bytes: Buffer) => Promise<Buffer>> = {
  br: (bytes) => promisify(brotliCompress)(bytes, { params: { [constants.BROTLI_PARAM_QUALITY]: 9 } }),
  gzip: (bytes) => promisify(gzip)(bytes),
  identity: async (bytes) => bytes,
};

/** Each file is compressed once for each encoding, and again if it is rebuilt. */
function fileSender(): (file: string, request: IncomingMessage, response: ServerResponse) => Promise<void> {
  const bodies = new Map<string, { tag: string; body: Buffer }>();
  return async (file, request, response) => {
    const offered = PACKED.includes(extname(file)) ? [] : Object.keys(ENCODERS);
    const encoding = offered.find((one) => new Negotiator(request).encoding([one])) ?? "identity";
    const { size, mtimeMs } = await stat(file);
    const [key, tag] = [`${encoding} ${file}`, `"${size}-${mtimeMs}-${encoding}"`];
    const caching = { ETag: tag, "Cache-Control": "no-cache", Vary: "Accept-Encoding" };
    if (request.headers["if-none-match"] === tag) return void response.writeHead(304, caching).end();
    const known = bodies.get(key);
    const body = known?.tag === tag ? known.body : await ENCODERS[encoding](await readFile(file));
    bodies.set(key, { tag, body });
    response.writeHead(200, {
      ...caching,
      "Content-Type": TYPES[extname(file)] ?? "application/octet-stream",
      "Content-Length": body.length,
      ...(encoding !== "identity" && { "Content-Encoding": encoding }),
      "X-Content-Type-Options": "nosniff",
    });
    response.end(body);
  };
}

/** A request is only ever looked up in the list of files, never turned into a path. */
export function fileServer(dist: string): RequestListener {
  const files = new Map(siteFiles(dist).map((path) => [`/${path}`, join(dist, path)]));
  const send = fileSender();
  return (request, response) => {
    const { method, url = "/" } = request;
    const [path] = url.split("?");
    const file = files.get(path.replace(/\/$/, "/index.html"));
    const notFound = (): void => void response.writeHead(404, { "Content-Type": "text/plain" }).end("Not found");
    if (method !== "GET" && method !== "HEAD") response.writeHead(405, { Allow: "GET, HEAD" }).end();
    else if (file) send(file, request, response).catch(notFound);
    // A folder's page has relative addresses, which hold only after the slash.
    else if (files.has(`${path}/index.html`)) response.writeHead(302, { Location: `${path}/` }).end();
    else notFound();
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
