import { presets } from "./described/presets.js";
import { iniFormats } from "./ini/formats.js";
import { mustache } from "./mustache/format.js";
import { nestedtext } from "./nestedtext/format.js";

/** The built-in formats, by id. Where two claim a file name, the earlier one has it. */
export const formats = { mustache, nestedtext, ...iniFormats, ...presets } as const;
