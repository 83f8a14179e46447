import { dirname } from "node:path";
import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { treeListing } from "../features/listing.js";
import { STARTER, globForFile, withAssociation } from "../workspace/config/config-edits.js";
import type { Workspace } from "../workspace/workspace.js";
import type { ExtensionRequests } from "./extension-protocol.js";
import { locate } from "./open-document.js";
import type { Session } from "./session.js";

const MAX_TREE_LINES = 50_000;

type Answers = {
  readonly [Method in keyof ExtensionRequests]: (
    params: ExtensionRequests[Method]["params"],
  ) => Promise<ExtensionRequests[Method]["result"]>;
};

/** Does the work behind the extension's commands, which keeps the client small. */
export function answerExtension({ connection, documents }: Session, workspace: Workspace): void {
  const answers: Answers = {
    async "sectional/formatOf"({ uri, languageId, head }) {
      const { format, reason } = await workspace.choose({ ...locate(uri), languageId, head });
      return { uri, format: format?.id, reason, typing: format && { comment: format.comment } };
    },
    async "sectional/syntaxTree"({ uri }) {
      const parsed = await documents.get(uri)?.parsed();
      return parsed ? treeListing(parsed.tree, MAX_TREE_LINES).join("\n") : null;
    },
    "sectional/starter": async () => STARTER,
    "sectional/formatsFor": async ({ path }) => ({
      ids: await workspace.formatIdsFor(path),
      configPath: (await workspace.configFor(path))?.path,
    }),
    async "sectional/associate"({ path, format, configPath, config }) {
      try {
        return withAssociation(config, globForFile(workspace.host.paths, dirname(configPath), path), format);
      } catch (error) {
        throw new ResponseError(LSPErrorCodes.RequestFailed, (error as Error).message);
      }
    },
  };
  for (const [method, answer] of Object.entries(answers)) {
    connection.onRequest(method, (params: unknown): Promise<unknown> => answer(params as never));
  }
}
