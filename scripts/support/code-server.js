import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { installCodeServer } from "./install-code-server.js";
import { run, ScriptError } from "./project.js";

const START_TIMEOUT_MS = 60_000;

const QUIET_SETTINGS = {
  "workbench.startupEditor": "none",
  "workbench.tips.enabled": false,
  "telemetry.telemetryLevel": "off",
  "extensions.ignoreRecommendations": true,
  "git.openRepositoryInParentFolders": "never",
  "files.autoSave": "off",
};

/** Gives a VS Code user-data folder its settings. */
export function writeUserSettings(userData, settings = {}) {
  mkdirSync(join(userData, "User"), { recursive: true });
  writeFileSync(join(userData, "User", "settings.json"), JSON.stringify({ ...QUIET_SETTINGS, ...settings }));
}

/**
 * Starts code-server on a free loopback port, with a throw-away profile.
 * Without `password` it asks for none. `extension` (a folder) or `vsix` is installed first. `env` reaches the
 * extension host. Every folder is trusted, unless `asksForTrust` is set.
 */
export async function startCodeServer({ password, extension, vsix, settings, env, asksForTrust = false } = {}) {
  const entry = installCodeServer();
  const home = mkdtempSync(join(tmpdir(), "sectional-editor-"));
  const removeHome = () => rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  const config = join(home, "config.yaml");
  writeFileSync(config, password ? `auth: password\npassword: ${JSON.stringify(password)}\n` : "auth: none\n");
  writeUserSettings(join(home, "data"), settings);
  mkdirSync(join(home, "extensions"));
  if (extension) symlinkSync(extension, join(home, "extensions", "sectional"));

  const command = [entry, `--config=${config}`, `--user-data-dir=${home}/data`, `--extensions-dir=${home}/extensions`];
  const environment = { ...isolatedEnvironment(home), ...env };
  if (vsix) run(process.execPath, [...command, "--install-extension", vsix], { env: environment });

  const disabled = ["telemetry", "update-check", "proxy", "getting-started-override"];
  if (!asksForTrust) disabled.push("workspace-trust");
  const child = spawn(
    process.execPath,
    [...command, "--bind-addr=127.0.0.1:0", ...disabled.map((feature) => `--disable-${feature}`)],
    // Its own process group, so that the extension host and the language server end with it.
    { env: { ...process.env, ...environment }, detached: true, stdio: ["ignore", "pipe", "pipe"] },
  );
  const exited = once(child, "exit");
  const release = onProcessEnd(() => {
    killGroup(child);
    removeHome();
  });
  const stop = async () => {
    release();
    await exited;
  };
  try {
    const host = await listeningAddress(child);
    return { host, exited, stop, url: (folder, payload) => workbenchUrl(host, folder, payload) };
  } catch (error) {
    await stop();
    throw error;
  }
}

function isolatedEnvironment(home) {
  return {
    HOME: home,
    XDG_CONFIG_HOME: join(home, ".config"),
    XDG_DATA_HOME: join(home, ".local/share"),
    EXTENSIONS_GALLERY: "{}",
    // Each of these would override the address or the password, or hand over to a running editor.
    PORT: undefined,
    CODE_SERVER_HOST: undefined,
    PASSWORD: undefined,
    HASHED_PASSWORD: undefined,
    VSCODE_IPC_HOOK_CLI: undefined,
  };
}

/** Runs `cleanUp` when this process ends, unless the returned function has run it sooner. */
function onProcessEnd(cleanUp) {
  const signals = ["SIGINT", "SIGTERM", "SIGHUP"];
  const interrupt = () => process.exit(130);
  const release = () => {
    process.off("exit", release);
    for (const signal of signals) process.off(signal, interrupt);
    cleanUp();
  };
  process.on("exit", release);
  for (const signal of signals) process.on(signal, interrupt);
  return release;
}

function killGroup(child) {
  try {
    process.kill(-child.pid, "SIGKILL");
  } catch (error) {
    if (error.code !== "ESRCH") throw error;
  }
}

function listeningAddress(child) {
  return new Promise((resolve, reject) => {
    let output = "";
    const fail = (cause) => reject(new ScriptError(`code-server ${cause}. Its output:\n${output}`));
    setTimeout(() => fail("did not start in time"), START_TIMEOUT_MS).unref();
    child.on("exit", () => fail("ended before it listened"));
    for (const stream of [child.stdout, child.stderr]) {
      stream.on("data", (data) => {
        output = (output + data).slice(-10_000);
        const address = /listening on http:\/\/(127\.0\.0\.1:\d+)\//.exec(output);
        if (address) resolve(address[1]);
      });
    }
  });
}

/** `payload` maps the workbench's options (openFile, extensionDevelopmentPath, extensionTestsPath) to paths. */
function workbenchUrl(host, folder, payload = {}) {
  const remote = ([option, path]) => [option, `vscode-remote://${host}${pathToFileURL(path).pathname}`];
  const options = Object.entries(payload).map(remote);
  const query = options.length > 0 ? `&payload=${encodeURIComponent(JSON.stringify(options))}` : "";
  return `http://${host}/?folder=${encodeURIComponent(folder).replaceAll("%2F", "/")}${query}`;
}
