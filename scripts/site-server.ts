import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { fileServer } from "../src/cli/serve";

/** Serves a built site on a free loopback port. */
export async function serveSite(folder = "dist"): Promise<{ url: string; close(): void }> {
  const server = createServer(fileServer(folder)).listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  };
}
