// The limits of what is known about files that are not open. docs/features.md states them.
const MEGABYTE = 1024 * 1024;

/** Files of any kind, in all the workspace's folders together. Their paths take about 20 MB. */
export const MAX_LISTED_FILES = 100_000;

/** A document outside the workspace may lie in the home folder, so only so many levels below it are listed. */
export const MAX_LOOSE_DEPTH = 3;

/** A larger file is left out of the index while it is not open. */
export const MAX_INDEXED_SIZE: number = 4 * MEGABYTE;

/** What the index may hold, in bytes: about a million symbols. */
export const MAX_INDEX_SIZE: number = 48 * MEGABYTE;

export const MAX_SYMBOLS_FOUND = 1000;
export const MAX_NAMES_OFFERED = 1000;
export const MAX_USES_FOUND = 100_000;

/** After so many problems a check stops. An editor's list is of no use long before. */
export const MAX_PROBLEMS = 20_000;
