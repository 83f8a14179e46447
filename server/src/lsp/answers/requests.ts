import { ErrorCodes, LSPErrorCodes, ResponseError } from "vscode-languageserver";
import type { CancellationToken, Disposable } from "vscode-languageserver";
import type { Document } from "../../features/document.js";
import type { OpenDocument } from "../documents/open-document.js";
import type { WholeProject } from "../project/whole-project.js";
import type { Session } from "../session.js";

/** What a request is about. */
export interface Subject {
  readonly session: Session;
  readonly project: WholeProject;
  readonly token: CancellationToken;
  readonly open: OpenDocument;
  readonly parsed: Document;
}

export type Answer<Params, Result> = (subject: Subject, params: Params) => Result | Promise<Result>;

export function dropIfCancelled(token: CancellationToken): void {
  if (token.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "It was cancelled.");
}

/** Waits for work that others may share, but no longer than the client does. */
export async function unlessCancelled<T>(token: CancellationToken, work: Promise<T>): Promise<T> {
  let listener: Disposable | undefined;
  const cancelled = new Promise((resolve) => (listener = token.onCancellationRequested(resolve)));
  await Promise.race([work, cancelled]).finally(() => listener?.dispose());
  dropIfCancelled(token);
  return work;
}

/**
 * Answers from the parse of the text that the request was about. The answer is `null` for a document that is not open,
 * has no format or makes its format throw. A request that is cancelled, or overtaken while it waits, is dropped.
 */
export function onDocument<Params extends { textDocument: { uri: string } }, Result>(
  project: WholeProject,
  answer: Answer<Params, Result>,
): (params: Params, token: CancellationToken) => Promise<Result | null> {
  const { session } = project;
  return async (params, token) => {
    dropIfCancelled(token);
    const uri = params?.textDocument?.uri;
    if (typeof uri !== "string") throw new ResponseError(ErrorCodes.InvalidParams, "textDocument.uri is missing.");
    const open = session.documents.get(uri);
    if (!open) return null;
    const { text } = open;
    try {
      const parsed = await unlessCancelled(token, open.parsed());
      if (open.text !== text) throw new ResponseError(LSPErrorCodes.ContentModified, "The document has changed.");
      return parsed ? await answer({ session, project, token, open, parsed }, params) : null;
    } catch (error) {
      if (error instanceof ResponseError) throw error;
      session.reportFault(open, error);
      return null;
    }
  };
}
