// Format modules run only with consent, and only where the host can run them.
import { quote } from "../text/characters.js";
import type { FileHost, ModuleRunner } from "./host.js";
import type { Availability } from "./project.js";
import type { ModuleEntry } from "./config/settings.js";

/** Whether a module may run. `configPath` is the sectional.json that names it, or undefined for the user's settings. */
export type ModuleConsent = boolean | ((modulePath: string, configPath: string | undefined) => boolean);

export interface ModuleNotice {
  readonly kind: "skipped-module" | "no-modules" | "module-failed";
  readonly message: string;
  readonly path: string;
}

export class Modules {
  /** Of those that were loaded, or tried. */
  readonly files: Set<string> = new Set();
  readonly #skipped = new Set<string>();
  readonly #runner: ModuleRunner | undefined;

  constructor(
    host: FileHost,
    public consent: ModuleConsent,
    private readonly notify: (notice: ModuleNotice) => void,
  ) {
    this.#runner = host.modules?.((message, path) => notify({ kind: "module-failed", message, path }));
  }

  async load({ id, module }: ModuleEntry, path: string, configPath: string | undefined): Promise<Availability> {
    const skip = (kind: ModuleNotice["kind"], why: string) => {
      const message = `Skipped the format ${quote(id)}, because ${why}.`;
      if (!this.#skipped.has(path)) this.notify({ kind, message, path });
      this.#skipped.add(path);
      return { reason: `its format ${quote(id)} is a module, and modules are not allowed` };
    };
    if (!this.#runner) return skip("no-modules", `${module} is a module, and those do not run in a browser`);
    const isAllowed = typeof this.consent === "function" ? this.consent(path, configPath) : this.consent;
    if (!isAllowed) return skip("skipped-module", `loading ${module} would run its code`);
    this.files.add(path);
    const format = await this.#runner.load(id, path);
    return format ? { format } : { reason: `the module of its format ${quote(id)} failed to load` };
  }
}
