import { LSPErrorCodes, ResponseError } from "vscode-languageserver";
import { treeListing } from "../../features/listing.js";
import type { FormatKeeper } from "../documents/format-keeper.js";
import type { ExtensionRequests } from "../extension-protocol.js";
import type { Session } from "../session.js";

const MAX_TREE_LINES = 50_000;

type Answers = {
  readonly [Method in keyof ExtensionRequests]: (
    params: ExtensionRequests[Method]["params"],
  ) => Promise<ExtensionRequests[Method]["result"]>;
};

/** Does the work behind the extension's commands, which keeps the client small. */
export function answerExtension(session: Session, keeper: FormatKeeper): void {
  const { connection, documents, workspace, places, paths } = session;
  const { configHelp } = session.options;
  if (!configHelp) return;
  const pathOf = (uri: string) => {
    const { path } = places.locate(uri);
    if (path === undefined) throw new ResponseError(LSPErrorCodes.RequestFailed, "Save the document first.");
    return path;
  };
  const answers: Answers = {
    "sectional/formatOf": ({ uri, languageId, head }) => keeper.formatOf(uri, languageId, head),
    async "sectional/syntaxTree"({ uri }) {
      const parsed = await documents.get(uri)?.parsed();
      return parsed ? treeListing(parsed.tree, MAX_TREE_LINES).join("\n") : null;
    },
    "sectional/starter": async () => (await configHelp()).STARTER,
    async "sectional/formatsFor"({ uri }) {
      const config = await workspace.configFor?.(pathOf(uri));
      return {
        ids: (await workspace.formatIdsFor?.(pathOf(uri))) ?? [],
        configUri: config && places.uriOf(config.path),
      };
    },
    async "sectional/associate"({ uri, format, configUri, config }) {
      const { globForFile, withAssociation } = await configHelp();
      try {
        return withAssociation(config, globForFile(paths, paths.dirname(pathOf(configUri)), pathOf(uri)), format);
      } catch (error) {
        throw new ResponseError(LSPErrorCodes.RequestFailed, (error as Error).message);
      }
    },
  };
  for (const [method, answer] of Object.entries(answers)) {
    connection.onRequest(method, (params: unknown): Promise<unknown> => answer(params as never));
  }
}
