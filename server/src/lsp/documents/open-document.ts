import type { TextDocumentContentChangeEvent, TextDocumentItem } from "vscode-languageserver";
import { Document } from "../../features/document.js";
import { Text } from "../../text/text.js";
import type { Change } from "../../text/text.js";
import { MAX_FILE_SIZE } from "../../workspace/limits.js";
import type { Choice } from "../../workspace/workspace.js";
import type { Place } from "../files/places.js";
import { nextTurn } from "../turns.js";
import { spanIn } from "./positions.js";
import { LastReview } from "./schema-review.js";

/** A document that the editor has open: its latest text, and a parse that follows it in slices of a few milliseconds. */
export class OpenDocument {
  readonly uri: string;
  readonly languageId: string;
  readonly path: string | undefined;
  /** The URI's path, which also a document that is not a file has. */
  readonly name: string | undefined;
  version: number;
  text: Text;
  isClosed = false;
  readonly lastReview: LastReview = new LastReview();
  /** Settles once `choice` reflects all that has happened so far. */
  choosing: Promise<void> = Promise.resolve();

  #choice: Choice | undefined = undefined;
  #parsed: Document | undefined = undefined;
  /** A parse that has paused. It finishes with the text that it began with, so typing cannot starve it. */
  #job: Generator<void, Document> | undefined = undefined;
  /** The changes since the text of that job, or else of the last parse. */
  #changes: Change[] = [];
  #catchingUp: Promise<void> | undefined = undefined;

  constructor({ uri, languageId, version, text }: TextDocumentItem, place: Place) {
    this.uri = uri;
    this.languageId = languageId;
    ({ path: this.path, name: this.name } = place);
    this.version = version;
    this.text = Text.of(text);
  }

  get choice(): Choice | undefined {
    return this.#choice;
  }

  set choice(choice: Choice) {
    if (choice.format !== this.#choice?.format) this.#forget();
    this.#choice = choice;
  }

  get isTooLarge(): boolean {
    return this.text.length > MAX_FILE_SIZE;
  }

  /** Applies the client's changes, and gives the first offset that they touch. */
  change(version: number, events: readonly TextDocumentContentChangeEvent[]): number {
    let first = Infinity;
    for (const event of events) {
      if (typeof event?.text !== "string") continue;
      const range = "range" in event ? event.range : undefined;
      const span = range ? spanIn(this.text, range) : { from: 0, to: this.text.length };
      const change = { from: span.from, to: span.to, insert: event.text };
      this.text = this.text.replace(change);
      if (this.#parsed || this.#job) this.#changes.push(change);
      this.lastReview.follow(change);
      first = Math.min(first, change.from);
    }
    this.version = version;
    return first;
  }

  close(): void {
    this.isClosed = true;
    this.#forget();
  }

  /** The parse of the latest text, or `undefined` if there is to be none. It waits only if the parse takes long. */
  async parsed(): Promise<Document | undefined> {
    for (let seen; seen !== this.choosing;) await (seen = this.choosing);
    while (this.#catchingUp || !this.#advance()) await (this.#catchingUp ??= this.#catchUp());
    return this.#parsed;
  }

  async #catchUp(): Promise<void> {
    try {
      do await nextTurn();
      while (!this.#advance());
    } finally {
      this.#catchingUp = undefined;
    }
  }

  /** Does one slice of the work, and says whether that was the last. */
  #advance(): boolean {
    const format = this.#choice?.format;
    if (!format || this.isClosed || this.isTooLarge) return (this.#forget(), true);
    if (this.#parsed?.text === this.text) return true;
    if (!this.#job) {
      const base = this.#parsed ? { document: this.#parsed, changes: this.#changes } : undefined;
      this.#job = Document.parseGradually(format, this.text, base, undefined, this.#choice?.checks);
      this.#changes = [];
    }
    try {
      const { done, value } = this.#job.next();
      if (done) [this.#parsed, this.#job] = [value, undefined];
    } catch (error) {
      this.#forget();
      throw error;
    }
    return this.#parsed?.text === this.text;
  }

  #forget(): void {
    this.#parsed = this.#job = undefined;
    this.#changes = [];
  }
}
