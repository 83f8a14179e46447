const CAUSES: Readonly<Record<string, string | undefined>> = {
  ENOENT: "there is no such file or folder",
  ENOTDIR: "a part of its path is not a folder",
  EACCES: "permission is denied",
  EPERM: "permission is denied",
  EISDIR: "it is a folder",
  ELOOP: "it is a link that leads back to itself",
  ENAMETOOLONG: "its name is too long",
  EBUSY: "another program has it locked",
  EROFS: "the file system is read-only",
  ENOSPC: "the disk is full",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be too large",
};

/** The message of whatever was thrown. */
export function messageOf(error: unknown): string {
  const message = (error as Error | undefined)?.message;
  return (typeof message === "string" ? message : String(error)).replace(/\.$/, "");
}

/** Why a file could not be read or written, as a clause. */
export function causeOf(error: unknown): string {
  return CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ""] ?? messageOf(error);
}
