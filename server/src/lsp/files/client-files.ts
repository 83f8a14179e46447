import type { FileHost, Paths } from "../../workspace/host.js";
import type { FileRequests } from "../extension-protocol.js";
import type { Session } from "../session.js";

const MAX_SENT_SIZE = 16 * 1024 * 1024;

function fromBase64(text: string): Uint8Array {
  const characters = atob(text);
  const bytes = new Uint8Array(characters.length);
  for (let index = 0; index < bytes.length; index++) bytes[index] = characters.charCodeAt(index);
  return bytes;
}

function missing(): never {
  throw Object.assign(new Error("There is no such file."), { code: "ENOENT" });
}

/** Reads from the server's disk what is on it, and the rest of the workspace through the client. */
export function hostFor(session: Session, paths: Paths, disk: FileHost | undefined): FileHost {
  const diskOf = (path: string) => (session.places.isOnDisk(path) ? disk : undefined);
  const ask = async <Method extends keyof FileRequests>(
    method: Method,
    path: string,
  ): Promise<FileRequests[Method]["result"]> =>
    // Above a virtual folder there is nothing of the user's, and each question may cost a trip over the network.
    session.folderOf(path) === undefined
      ? null
      : session.connection.sendRequest(method, { uri: session.places.uriOf(path) });

  const client: FileHost = {
    paths,
    async stat(path) {
      const found = await ask("sectional/stat", path);
      return found ? { kind: found.kind, size: found.size, stamp: `${found.mtime} ${found.size}` } : undefined;
    },
    async list(path) {
      const children = (await ask("sectional/readFolder", path)) ?? missing();
      return children.map(({ name, kind, isLink }) => ({ name, kind: isLink ? "link" : kind }));
    },
    async read(path) {
      // The client sends all of a file or nothing, so one that is far too large is not asked for.
      const { size } = (await ask("sectional/stat", path)) ?? missing();
      if (size > MAX_SENT_SIZE) throw new Error("it is larger than the limit of 16 MB for a virtual file");
      return fromBase64((await ask("sectional/readFile", path)) ?? missing());
    },
  };
  return {
    ...disk,
    paths,
    stat: (path) => (diskOf(path) ?? client).stat(path),
    list: (path) => (diskOf(path) ?? client).list(path),
    read: (path, limit) => (diskOf(path) ?? client).read(path, limit),
  };
}
