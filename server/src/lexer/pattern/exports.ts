// What `sectional/authoring` has of patterns.
export { PatternError, compilePattern } from "./pattern.js";
export type { LiteralPiece, Pattern, PatternMatch, PatternOptions } from "./pattern.js";
