const MEGABYTE = 1024 * 1024;

/** The largest document that is parsed: in bytes on disk, and in characters in an editor. */
export const MAX_FILE_SIZE: number = 80 * MEGABYTE;

/** The largest sectional.json, in characters. It is checked whole on every keystroke. */
export const MAX_CONFIG_SIZE: number = 256 * 1024;

/** How much of a document's start `Format.disowns` needs: enough to get past a licence header. */
export const HEAD_SIZE: number = 4096;

export const FILE_TOO_LARGE: string = `it is larger than the limit of ${MAX_FILE_SIZE / MEGABYTE} MB`;

export const CONFIG_TOO_LARGE: string = `This file is larger than the limit of ${MAX_CONFIG_SIZE / 1024} KB.`;

/** The largest file of a JSON Schema, in bytes. */
export const MAX_SCHEMA_SIZE: number = 4 * MEGABYTE;

export const SCHEMA_TOO_LARGE: string = `it is larger than the limit of ${MAX_SCHEMA_SIZE / MEGABYTE} MB`;
