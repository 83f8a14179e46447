// What `workspace/executeCommand` runs. The names start with the server's, since an editor has one list for all servers.
import { ErrorCodes, LSPErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import type { CancellationToken, WorkDoneProgressReporter, WorkspaceEdit } from "vscode-languageserver";
import { SAVE } from "../extension-protocol.js";
import type { CheckSummary } from "../extension-protocol.js";
import type { WholeProject } from "../project/whole-project.js";
import type { Session } from "../session.js";

/** `applyFix` takes a fix's edit, for a client that knows only commands. `acceptKey` follows an edit of sectional.json. */
type CommandName = "checkWorkspace" | "applyFix" | "acceptKey";

export function commandName({ options }: Session, name: CommandName): string {
  return `${options.name}.${name}`;
}

export function commandNames(session: Session): string[] {
  const { actionLiterals, appliesEdits } = session.abilities;
  const names: CommandName[] = ["checkWorkspace", "acceptKey"];
  if (!actionLiterals && appliesEdits) names.push("applyFix");
  // Our extension has that command before the server starts, and an editor takes each name only once.
  return names
    .filter((name) => !session.isExtension || name !== "checkWorkspace")
    .map((name) => commandName(session, name));
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

async function checkWorkspace(
  { session, check }: WholeProject,
  token: CancellationToken,
  given: WorkDoneProgressReporter | undefined,
): Promise<CheckSummary> {
  if (session.folders.length === 0) {
    session.tell(MessageType.Info, "Open a folder first: there is no workspace to check.");
    return { files: 0, errors: 0, warnings: 0, cancelled: false };
  }
  const own = given ? undefined : await session.connection.window.createWorkDoneProgress().catch(() => undefined);
  const reporter = given ?? own;
  const tokens = own ? [token, own.token] : [token];
  reporter?.begin("Checking the workspace", 0, undefined, true);
  let shown = 0;
  const summary = await check
    .run({
      isCancelled: () => tokens.some(({ isCancellationRequested }) => isCancellationRequested),
      progress(done, total) {
        const percentage = Math.floor((100 * done) / total);
        if (percentage > shown) reporter?.report((shown = percentage), `${done} of ${total} files`);
      },
    })
    .finally(() => reporter?.done());
  const { files, errors, warnings, cancelled } = summary;
  const found =
    errors + warnings > 0 ? `${counted(errors, "error")} and ${counted(warnings, "warning")}` : "no problems";
  if (!cancelled) session.tell(MessageType.Info, `Checked ${counted(files, "file")}, and found ${found}.`);
  return summary;
}

async function applyFix({ connection }: Session, edit: WorkspaceEdit): Promise<void> {
  const { applied = true, failureReason } = (await connection.workspace.applyEdit(edit)) ?? {};
  if (!applied) throw new ResponseError(LSPErrorCodes.RequestFailed, failureReason ?? "The editor refused the fix.");
}

/** sectional.json counts as it is on disk. */
async function saveConfig(session: Session, uri: string): Promise<void> {
  if (session.isExtension) await session.connection.sendNotification(SAVE, { uri });
  else session.tell(MessageType.Info, "Save sectional.json to accept the name.");
}

export function answerCommands(session: Session, project: WholeProject): void {
  const { connection } = session;
  connection.onRequest("workspace/executeCommand", async (params, token) => {
    const { command, workDoneToken } = params ?? {};
    const argument = params?.arguments?.[0];
    const is = (name: CommandName) => command === commandName(session, name);
    if (is("checkWorkspace")) {
      const given = workDoneToken === undefined ? undefined : connection.window.attachWorkDoneProgress(workDoneToken);
      return checkWorkspace(project, token, given);
    }
    if (is("applyFix") && argument && session.abilities.appliesEdits) return applyFix(session, argument);
    if (is("acceptKey") && typeof argument === "string") return saveConfig(session, argument);
    throw new ResponseError(ErrorCodes.InvalidParams, `Cannot run ${command}.`);
  });
}
