import { execSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { type Browser, chromium } from "playwright-core";

const { CHROME_PATH, PATH = "", PROGRAMFILES, LOCALAPPDATA, "PROGRAMFILES(X86)": PROGRAMFILES_X86 } = process.env;

const ON_PATH = ["chromium", "google-chrome", "google-chrome-stable", "microsoft-edge", "chromium-browser"];
const ON_MAC = ["Google Chrome", "Microsoft Edge", "Chromium"];
const ON_WINDOWS = [
  "Google/Chrome/Application/chrome.exe",
  "Microsoft/Edge/Application/msedge.exe",
  "Chromium/Application/chrome.exe",
];

const findBrowser = (): string | undefined =>
  [
    CHROME_PATH ?? "",
    ...ON_PATH.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name))),
    ...ON_MAC.map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ...[PROGRAMFILES, PROGRAMFILES_X86, LOCALAPPDATA].flatMap((folder) =>
      folder ? ON_WINDOWS.map((path) => join(folder, path)) : [],
    ),
  ].find((path) => existsSync(path));

/** Chrome, Edge or Chromium. If there is none, Debian's is installed where that can be done without a password. */
export function browserPath(): string {
  if (!findBrowser() && existsSync("/usr/bin/apt-get")) {
    const sudo = process.getuid?.() === 0 ? "" : "sudo -n ";
    console.log("Installing Chromium for the browser tests");
    try {
      execSync(
        `${sudo}apt-get update -qq && ${sudo}env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq chromium fonts-liberation`,
        { stdio: ["ignore", "ignore", "inherit"] },
      );
    } catch {
      console.log("Chromium could not be installed.");
    }
  }
  const path = findBrowser();
  if (!path) throw new Error("No Chrome, Edge or Chromium was found. Install one, or set CHROME_PATH to it.");
  return path;
}

export const launchBrowser = (): Promise<Browser> =>
  chromium.launch({
    executablePath: browserPath(),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
    ],
  });
