import type { CancellationToken, FileChangeType } from "vscode-languageserver";
import type { Document } from "../../features/document.js";
import { causeOf } from "../../workspace/files/error-text.js";
import { dropIfCancelled, unlessCancelled } from "../answers/requests.js";
import type { FormatKeeper } from "../documents/format-keeper.js";
import type { OpenDocument } from "../documents/open-document.js";
import type { Publisher } from "../documents/publisher.js";
import type { Session } from "../session.js";
import { WorkspaceCheck } from "./check.js";
import { readClosed } from "./closed-file.js";
import { FileList } from "./file-list.js";
import type { Listing } from "./file-list.js";
import { hasLinks } from "./links.js";
import { Summary } from "./summary.js";
import { WorkspaceIndex } from "./workspace-index.js";

/** A document as it is now, in the editor or else on disk. */
export interface Current {
  readonly uri: string;
  readonly path: string | undefined;
  /** `null` for a file that is not open. */
  readonly version: number | null;
  readonly parsed: Document;
}

/** The workspace's files, with the open documents in place of theirs. Nothing is read until it is needed. */
export class WholeProject {
  readonly list: FileList;
  readonly check: WorkspaceCheck;
  readonly #index: WorkspaceIndex;
  readonly #summaries = new WeakMap<Document, Summary>();

  constructor(
    readonly session: Session,
    publisher: Publisher,
    keeper: FormatKeeper,
  ) {
    this.list = new FileList(session, keeper);
    this.check = new WorkspaceCheck(session, publisher, keeper);
    this.#index = new WorkspaceIndex(session);
  }

  fileChanged(path: string, type: FileChangeType): void {
    this.list.fileChanged(path, type);
    this.#index.fileChanged(path);
    this.check.fileChanged(path, type);
  }

  /** The file stands for itself again, and may have been saved meanwhile. */
  closed(path: string): void {
    this.#index.fileChanged(path);
    this.check.fileChanged(path);
  }

  formatsChanged(): void {
    this.#index.forget();
    this.check.formatsChanged();
  }

  /** A summary of every document that has a format. */
  async *summaries(token: CancellationToken): AsyncGenerator<{ uri(): string; summary: Summary }> {
    const { session } = this;
    const indexed = await unlessCancelled(
      token,
      this.list.around().then((listing) => this.#index.of(listing)),
    );
    const open = await this.#open();
    for (const { uri, parsed } of open) {
      const summary = this.#summaries.get(parsed) ?? new Summary(parsed, session.preferences.caps.maxSymbols);
      this.#summaries.set(parsed, summary);
      yield { uri: () => uri, summary };
    }
    const hidden = this.#openPaths();
    for (const [path, { summary }] of indexed) {
      await session.pacer.pause();
      dropIfCancelled(token);
      if (summary && !hidden.has(path)) yield { uri: () => session.places.uriOf(path), summary };
    }
  }

  /**
   * The documents that `mayMatter`, or for which the index cannot tell. Files are read anew, so that an edit made from
   * one fits it even if the editor's watcher lags.
   */
  async *linking(
    listing: Listing,
    mayMatter: (summary: Summary, path: string) => boolean,
    token: CancellationToken,
  ): AsyncGenerator<Current> {
    const { session } = this;
    const indexed = await unlessCancelled(token, this.#index.of(listing));
    yield* (await this.#open()).filter(({ parsed }) => hasLinks(parsed.format));
    const hidden = this.#openPaths();
    for (const [path, { summary, isLeftOut }] of indexed) {
      await session.pacer.pause();
      dropIfCancelled(token);
      if (hidden.has(path) || !(summary ? mayMatter(summary, path) : isLeftOut && (await this.hasLinks(path))))
        continue;
      const file = await readClosed(session, path).catch((error) => {
        session.connection.console.warn(`Cannot read ${path}: ${causeOf(error)}.`);
      });
      if (file?.parsed) yield { uri: file.uri, path, version: null, parsed: file.parsed };
    }
  }

  /** Whether a file's name gives it a format whose documents can name each other. */
  async hasLinks(path: string): Promise<boolean> {
    const { session } = this;
    return hasLinks((session.documentAt(path)?.choice ?? (await session.workspace.choose({ path, head: "" }))).format);
  }

  /** The listed files, and those that are open although the walk skips them. */
  withOpen(listing: Listing): Set<string> {
    return new Set([...listing, ...this.#openPaths()]);
  }

  #openPaths(): Set<string> {
    return new Set([...this.session.documents.values()].flatMap(({ path }) => path ?? []));
  }

  async #open(): Promise<Current[]> {
    const current = async (document: OpenDocument): Promise<Current[]> => {
      const parsed = await document.parsed().catch((error) => this.session.reportFault(document, error));
      return parsed ? [{ uri: document.uri, path: document.path, version: document.version, parsed }] : [];
    };
    return (await Promise.all(Array.from(this.session.documents.values(), current))).flat();
  }
}
