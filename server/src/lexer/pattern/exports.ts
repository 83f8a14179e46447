// What `sectional/authoring` has of patterns.
export { hasChar } from "../char-set.js";
export { literalPieces } from "./analysis.js";
export { PatternError, compilePattern } from "./pattern.js";
export type { Pattern, PatternMatch } from "./pattern.js";
export { groupNamesIn, parsePattern, sizeOf } from "./syntax.js";
export type { PatternTerm } from "./syntax.js";
