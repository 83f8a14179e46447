// Reading a file that is not open, as the command would, without holding up the user's typing.
import type { Diagnostic } from "../../features/diagnostics.js";
import { Document } from "../../features/document.js";
import type { Format } from "../../grammar/format.js";
import { Text } from "../../text/text.js";
import { contentOf } from "../../workspace/files/content.js";
import { problemsOfBytes, readText } from "../../workspace/files/read-text.js";
import type { Choice } from "../../workspace/workspace.js";
import type { Served, Session } from "../session.js";

/** Characters that are parsed between two pauses. */
const STEP = 16 * 1024;

export interface ClosedFile extends Served {
  readonly choice: Choice & { readonly format: Format };
  /** Absent if its bytes are not text. */
  readonly parsed: Document | undefined;
  /** What is wrong with its bytes. */
  readonly flaws: readonly Diagnostic[];
}

/** Thrown for a file that is not read, where a fault of its format is not. */
export class Unread extends Error {}

export interface Reading {
  /** Called once before the first byte is read, and never for a file whose name no format claims. It may throw. */
  before?(): Promise<void>;
  isCancelled?(): boolean;
}

async function parse(
  { pacer }: Session,
  { format, checks }: ClosedFile["choice"],
  text: Text,
  { isCancelled }: Reading,
): Promise<Document> {
  for (
    const job = Document.parseGradually(format, text, undefined, STEP, checks);
    !isCancelled?.();
    await pacer.pause()
  ) {
    const { done, value } = job.next();
    if (done) return value;
  }
  throw new Unread("it was cancelled");
}

/** `undefined` for a file with no format. It throws if the file cannot be read, or its format fails. */
export async function readClosed(
  session: Session,
  path: string,
  reading: Reading = {},
): Promise<ClosedFile | undefined> {
  await session.pacer.pause();
  const content = contentOf(session.host, path);
  let ready: Promise<void> | undefined;
  const prepare = () => (ready ??= reading.before?.() ?? Promise.resolve());
  const choice = await session.workspace.choose({ path, head: () => prepare().then(() => content.head()) });
  const { format } = choice;
  if (!format) return undefined;
  await prepare();
  const read = readText(await content.bytes(), format, path);
  const text = Text.of(read.text ?? "");
  return {
    uri: session.places.uriOf(path),
    choice: { ...choice, format },
    parsed: read.text === undefined ? undefined : await parse(session, { ...choice, format }, text, reading),
    flaws: problemsOfBytes(text, read.flaws, choice.severity),
  };
}
