import { ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { CancellationToken } from "vscode-languageserver";
import type { Document } from "../features/document.js";
import type { OpenDocument } from "./open-document.js";
import type { Session } from "./session.js";

/** What a request is about. */
export interface Subject {
  readonly session: Session;
  readonly open: OpenDocument;
  readonly parsed: Document;
}

export type Answer<Params, Result> = (subject: Subject, params: Params) => Result | Promise<Result>;

export function requireServing({ phase }: Session): void {
  if (phase === "starting") throw new ResponseError(ErrorCodes.ServerNotInitialized, "Send initialize first.");
  if (phase === "shut down") throw new ResponseError(ErrorCodes.InvalidRequest, "The server has shut down.");
}

function cancellationOf(token: CancellationToken): { cancelled: Promise<undefined>; dispose(): void } {
  let dispose = () => {};
  const cancelled = new Promise<undefined>((resolve) => {
    const listener = token.onCancellationRequested(() => resolve(undefined));
    dispose = () => listener.dispose();
  });
  return { cancelled, dispose };
}

function dropIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "It was cancelled.");
}

/**
 * Answers from the parse of the text that the request was about. The answer is `null` for a document that is not open,
 * has no format or makes its format throw. A request that is cancelled, or overtaken while it waits, is dropped.
 */
export function onDocument<Params extends { textDocument: { uri: string } }, Result>(
  session: Session,
  answer: Answer<Params, Result>,
): (params: Params, token: CancellationToken) => Promise<Result | null> {
  return async (params, token) => {
    requireServing(session);
    dropIfCancelled(token);
    const uri = params?.textDocument?.uri;
    if (typeof uri !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "textDocument.uri is missing.");
    const open = session.documents.get(uri);
    if (!open) return null;
    const { text } = open;
    const { cancelled, dispose } = cancellationOf(token);
    try {
      const parsed = await Promise.race([open.parsed(), cancelled]);
      dropIfCancelled(token);
      if (open.text !== text) throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
      return parsed ? await answer({ session, open, parsed }, params) : null;
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      session.reportFault(open, error);
      return null;
    } finally {
      dispose();
    }
  };
}
