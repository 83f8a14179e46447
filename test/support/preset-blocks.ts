/** For large-documents.ts: a valid block of each preset that has statements or closers, with "typed here" in a value. */
export const presetBlocks: Record<string, (n: number) => string> = {};
