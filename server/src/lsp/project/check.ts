// Check the Workspace: the diagnostics of files that are not open.
import { FileChangeType, MessageType } from "vscode-languageserver";
import type { Diagnostic } from "../../features/diagnostics.js";
import { Text } from "../../text/text.js";
import { causeOf } from "../../workspace/files/error-text.js";
import { statIfAny } from "../../workspace/host.js";
import { plainDiagnostic } from "../../workspace/plain-diagnostic.js";
import type { FormatKeeper } from "../documents/format-keeper.js";
import type { Publisher } from "../documents/publisher.js";
import type { CheckSummary } from "../extension-protocol.js";
import type { Session } from "../session.js";
import { readClosed } from "./closed-file.js";
import { walk } from "./file-list.js";
import { MAX_PROBLEMS } from "./limits.js";

/** Who waits for a check. */
export interface Onlooker {
  isCancelled(): boolean;
  progress?(done: number, total: number): void;
}

/** Once it has run, it keeps what it showed up to date. */
export class WorkspaceCheck {
  /** How many problems are shown, by path. */
  readonly #shown = new Map<string, number>();
  readonly #due = new Set<string>();
  #total = 0;
  #hasRun = false;
  #round = 0;
  #asked = 0;
  #queue: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly session: Session,
    private readonly publisher: Publisher,
    private readonly keeper: FormatKeeper,
  ) {}

  /** It takes the place of a check that is under way. */
  run(onlooker: Onlooker): Promise<CheckSummary> {
    const asked = ++this.#asked;
    this.#round++;
    this.#hasRun = true;
    this.session.watchAllFiles();
    const isCancelled = () => asked !== this.#asked || onlooker.isCancelled();
    const summary = this.#inTurn(() => this.#checkAll({ ...onlooker, isCancelled }));
    // Someone who cancelled a check does not want it to start again by itself.
    return summary.then((result) => ((this.#hasRun = !result.cancelled || asked !== this.#asked), result));
  }

  formatsChanged(): void {
    if (!this.#hasRun) return void [...this.#shown.keys()].forEach((path) => this.#checkLater(path));
    const round = ++this.#round;
    this.session.attempt(this.#inTurn(() => this.#checkAll({ isCancelled: () => round !== this.#round })));
  }

  fileChanged(path: string, type: FileChangeType = FileChangeType.Changed): void {
    const { paths } = this.session;
    if (paths.basename(path) === ".gitignore") return this.formatsChanged();
    if (type === FileChangeType.Deleted) {
      for (const shown of this.#shown.keys()) if (shown.startsWith(path + paths.sep)) this.#checkLater(shown);
    }
    if (this.#hasRun || this.#shown.has(path)) this.#checkLater(path, type === FileChangeType.Created);
  }

  withdraw(path: string): void {
    this.#show(path, []);
  }

  #inTurn<T>(work: () => Promise<T>): Promise<T> {
    const done = this.#queue.then(work);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  #checkLater(path: string, isNew = false): void {
    if (this.#due.has(path)) return;
    this.#due.add(path);
    const { session } = this;
    const work = async () => {
      this.#due.delete(path);
      await session.pacer.pause();
      const { isWalked } = await import("../../workspace/files/walk.js");
      const [root, stats] = [session.folderOf(path), await statIfAny(session.host, path)];
      // A folder that is moved here comes as one event.
      if (root !== undefined && stats?.kind === "folder" && isNew) {
        if (!(await isWalked(session.host, root, session.paths.join(path, "file")))) return;
        for await (const file of walk(session, [path])) this.#checkLater(file);
      } else if (root === undefined || stats?.kind !== "file" || !(await isWalked(session.host, root, path))) {
        this.withdraw(path);
      } else if (this.#total < MAX_PROBLEMS || this.#shown.has(path)) {
        this.#show(path, (await this.#diagnose(path)) ?? []);
      }
    };
    session.attempt(this.#inTurn(work));
  }

  async #checkAll({ isCancelled, progress }: Onlooker): Promise<CheckSummary> {
    const { session } = this;
    const summary = { files: 0, errors: 0, warnings: 0, cancelled: false };
    const paths: string[] = [];
    for await (const path of walk(session, session.folders)) {
      if (isCancelled()) return { ...summary, cancelled: true };
      paths.push(path);
    }
    await this.keeper.walked(paths);
    const unchecked = new Set(this.#shown.keys());
    let problems = 0;
    for (const [done, path] of paths.entries()) {
      progress?.(done, paths.length);
      const found = await this.#diagnose(path, isCancelled);
      if (isCancelled()) return { ...summary, cancelled: true };
      if (!found) continue;
      if (problems >= MAX_PROBLEMS) {
        session.tell(MessageType.Warning, `The check stopped at ${path}, after ${problems} problems.`);
        break;
      }
      this.#show(path, found);
      unchecked.delete(path);
      problems += found.length;
      summary.files++;
      summary.errors += found.filter(({ severity }) => severity === "error").length;
      summary.warnings += found.filter(({ severity }) => severity === "warning").length;
    }
    for (const path of unchecked) this.withdraw(path);
    return summary;
  }

  /** `undefined` for a file that the command would skip. */
  async #diagnose(path: string, isCancelled?: () => boolean): Promise<readonly Diagnostic[] | undefined> {
    const { session } = this;
    const open = session.documentAt(path);
    try {
      if (open) return await this.publisher.diagnose(open, "fully");
      const config = await session.workspace.configFor?.(path);
      if (session.isConfig(path)) return config?.diagnostics.length ? config.diagnostics : undefined;
      const file = config?.broken ? undefined : await readClosed(session, path, { isCancelled });
      if (!file || session.isOff("diagnostics", file)) return undefined;
      if (!file.parsed) return file.flaws.length > 0 ? file.flaws : undefined;
      return [...file.flaws, ...this.publisher.problemsIn(file, file.parsed, session.diagnosticOptions(file))];
    } catch (error) {
      const message = `This file cannot be checked: ${causeOf(error)}.`;
      return [plainDiagnostic(Text.of(""), { from: 0, to: 0 }, "unreadable", message)];
    }
  }

  /** An open document shows its own. */
  #show(path: string, found: readonly Diagnostic[]): void {
    const diagnostics = found.length > 0 && this.session.documentAt(path) ? [] : found;
    const before = this.#shown.get(path) ?? 0;
    if (before === 0 && diagnostics.length === 0) return;
    this.#total += diagnostics.length - before;
    if (diagnostics.length > 0) this.#shown.set(path, diagnostics.length);
    else this.#shown.delete(path);
    this.publisher.send(this.session.places.uriOf(path), diagnostics);
  }
}
