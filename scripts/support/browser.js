import { chromium } from "playwright-core";
import { findTool, requireTools } from "./system.js";

/** Starts a headless Chromium that can resolve no name, and so reaches only the loopback address. */
export function launchBrowser() {
  requireTools(["chromium"]);
  return chromium.launch({
    executablePath: findTool("chromium"),
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--no-proxy-server",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}
