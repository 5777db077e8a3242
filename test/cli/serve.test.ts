import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { request } from "node:http";
import { buffer } from "node:stream/consumers";
import { brotliDecompressSync, gunzipSync } from "node:zlib";
import { serveSite } from "../../scripts/site-server";
import { CLI, woolhouse } from "./command";

test("the preview serves its own files on loopback, and nothing else; a busy port is explained", async () => {
  const server = spawn(process.execPath, [CLI, "--port", "0"]);
  try {
    const [, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")));
    const statusOf = async (path, method = "GET") =>
      (await once(request({ host: "127.0.0.1", port, path, method, agent: false }).end(), "response"))[0].resume()
        .statusCode;
    expect(await Promise.all(["/", "/docs/", "/functions.js?v=1"].map((path) => statusOf(path)))).toEqual([
      200, 200, 200,
    ]);
    expect(
      await Promise.all(
        ["/../package.json", "/%2e%2e/package.json", "/node/cli.js", "/%"].map((path) => statusOf(path)),
      ),
    ).toEqual([404, 404, 404, 404]);
    expect(await statusOf("/", "POST")).toBe(405);
    expect(woolhouse("--port", port).stderr).toMatch(/in use/);
  } finally {
    server.kill();
  }
});

test.each([
  ["gzip, deflate, br", "br", brotliDecompressSync],
  ["br;q=0, gzip", "gzip", gunzipSync],
  ["", undefined, (bytes) => bytes],
])("a browser that accepts %p gets %p, and is not sent the same file twice", async (accepted, encoding, unpack) => {
  const site = await serveSite();
  const get = async (more) => {
    const headers = { "Accept-Encoding": accepted, ...more };
    return (await once(request(`${site.url}/functions.js`, { headers }).end(), "response"))[0];
  };
  try {
    const response = await get();
    expect(response.headers["content-encoding"]).toBe(encoding);
    expect(unpack(await buffer(response)).equals(readFileSync("dist/functions.js"))).toBe(true);
    expect((await get({ "If-None-Match": response.headers.etag })).statusCode).toBe(304);
  } finally {
    site.close();
  }
});
