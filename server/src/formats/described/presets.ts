import type { Format } from "../../grammar/format.js";

export const presetDescriptions: Readonly<Record<string, object>> = {};
export const presets = {} satisfies Record<string, Format>;
