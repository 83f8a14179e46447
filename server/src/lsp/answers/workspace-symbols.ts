import type { CancellationToken, SymbolInformation, WorkspaceSymbolParams } from "vscode-languageserver";
import { MAX_SYMBOLS_FOUND } from "../project/limits.js";
import type { WholeProject } from "../project/whole-project.js";
import { BestMatches } from "./matching.js";
import { symbolKindOf } from "./structure.js";

export async function workspaceSymbols(
  project: WholeProject,
  params: WorkspaceSymbolParams | undefined,
  token: CancellationToken,
): Promise<SymbolInformation[]> {
  const { abilities, preferences } = project.session;
  const best = new BestMatches<SymbolInformation>(String(params?.query ?? ""), MAX_SYMBOLS_FOUND);
  for await (const { uri, summary } of project.summaries(token)) {
    if (preferences.isOff("outline", summary.formatId)) continue;
    summary.forEachSymbol((name, unpack) =>
      best.offer(name, () => {
        const { kind, container, range } = unpack();
        const location = { uri: uri(), range };
        return {
          name,
          kind: symbolKindOf(kind, abilities.allWorkspaceSymbolKinds),
          containerName: container,
          location,
        };
      }),
    );
  }
  return best.items;
}
