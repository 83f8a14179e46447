/** Characters in a schema and all the files that it refers to. */
export const MAX_SIZE: number = 4 * 1024 * 1024;

export const MAX_FILES = 100;

/** Levels of JSON in one file, and references that follow each other without reaching a key or an item. */
export const MAX_NESTING = 128;

/** Schemas that are being applied at once. A recursive schema takes two to four for each level of a document. */
export const MAX_DEPTH = 1024;

/** For one document. Applying one schema to one value is a step, and all of them take about a second. */
export const MAX_STEPS = 3_000_000;

/** The validator's formats are backtracking expressions, which are quick only on short texts. */
export const MAX_FORMAT_LENGTH = 2000;

/** Finding what a name was meant to be compares it with every known one. */
export const MAX_HINTS = 1000;
