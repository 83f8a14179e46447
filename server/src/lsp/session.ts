import { MessageType, ShowMessageNotification } from "vscode-languageserver";
import type { Connection } from "vscode-languageserver";
import type { DiagnosticOptions } from "../features/diagnostics.js";
import { abbreviate, quote } from "../text/characters.js";
import { abilitiesOf } from "./abilities.js";
import type { Abilities } from "./abilities.js";
import type { OpenDocument } from "./open-document.js";
import { readPreferences } from "./preferences.js";
import type { Cap, Feature, Preferences } from "./preferences.js";

const CAPPED: Readonly<Record<Cap, string>> = {
  maxDiagnostics: "problems, so only the first are shown",
  maxSymbols: "symbols, so the outline keeps the outer and the first ones",
  maxFolds: "folds, so only the outer and the first ones are offered",
};

/** What every part of the server knows about the one client that it serves, and how it speaks to the user. */
export class Session {
  phase: "starting" | "serving" | "shut down" = "starting";
  abilities: Abilities = abilitiesOf();
  preferences: Preferences = readPreferences(undefined);
  initialSettings: unknown = undefined;
  /** The paths of the workspace's folders. */
  folders: readonly string[] = [];
  readonly documents: Map<string, OpenDocument> = new Map();
  readonly #told = new Set<string>();

  constructor(readonly connection: Connection) {}

  isOff(feature: Feature, { choice }: OpenDocument): boolean {
    return this.preferences.isOff(feature, choice?.format?.id ?? "");
  }

  diagnosticOptions({ choice }: OpenDocument): DiagnosticOptions {
    return { limit: this.preferences.caps.maxDiagnostics, severity: choice?.severity };
  }

  /** Shows a message, unless one with this key was shown before. */
  tellOnce(type: MessageType, message: string, key: string = message): void {
    if (this.#told.has(key)) return;
    this.#told.add(key);
    this.connection.console.info(message);
    // VS Code makes [text](command:...) in a message a link, and a message may quote a user's file.
    const inert = message.replaceAll("](", "] (");
    this.attempt(this.connection.sendNotification(ShowMessageNotification.type, { type, message: inert }));
  }

  tellOfCap(cap: Cap, document: OpenDocument): void {
    const limit = this.preferences.caps[cap];
    const message = `${titleOf(document)} has more than ${limit} ${CAPPED[cap]}. The setting sectional.${cap} raises the limit.`;
    this.tellOnce(MessageType.Info, message, `${cap} ${limit}`);
  }

  /** A format threw. That is logged in full, and costs only this answer about this document. */
  reportFault(document: OpenDocument, error: unknown): void {
    const id = document.choice?.format?.id ?? "";
    const cause = abbreviate(error instanceof Error ? error.message : String(error), 200);
    this.connection.console.error(`${document.uri}: ${error instanceof Error ? error.stack : cause}`);
    this.tellOnce(MessageType.Error, `The format ${quote(id)} failed on ${titleOf(document)}: ${cause}`, id + cause);
  }

  /** For work that nobody waits for. */
  attempt(work: Promise<unknown>): void {
    work.catch((error) => this.connection.console.error(error instanceof Error ? `${error.stack}` : String(error)));
  }
}

function titleOf({ name, uri }: OpenDocument): string {
  return abbreviate(name?.split("/").at(-1) || uri);
}
