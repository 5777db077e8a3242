// Serves the add-in over HTTPS at the manifest's address, and sideloads it in Excel on Windows or a Mac.
import { execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:https";
import { logErrorMessage } from "office-addin-cli";
import { getHttpsServerOptions } from "office-addin-dev-certs";
import { fileServer } from "../src/cli/serve";
import { LOCAL_SITE } from "../src/cli/site";

/** It is 450 MB, so it is fetched when wanted and is not a dependency. */
const SIDELOADER = "npx --yes office-addin-debugging@7";

async function start(): Promise<void> {
  const files = fileServer("dist");
  const server = createServer(await getHttpsServerOptions(), (request, response) => {
    // Excel on the web fetches functions.json from its own origin.
    response.setHeader("Access-Control-Allow-Origin", "*");
    files(request, response);
  });
  await once(server.listen(Number(new URL(LOCAL_SITE).port), "localhost"), "listening");
  console.log(`The add-in is at ${LOCAL_SITE}/ (Ctrl+C stops it)`);
  if (process.platform !== "win32" && process.platform !== "darwin") {
    console.log(
      "There is no desktop Excel here. In Excel on the web, upload manifest.xml from Home > Add-ins > More Settings.",
    );
    return;
  }
  spawn(`${SIDELOADER} start manifest.xml desktop --app excel --no-debug`, { shell: true, stdio: "inherit" });
  process.once("SIGINT", () => {
    execSync(`${SIDELOADER} stop manifest.xml`, { stdio: "inherit" });
    process.exit();
  });
}

start().catch((error: unknown) => {
  logErrorMessage(error);
  process.exitCode = 1;
});
