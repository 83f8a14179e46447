// The public surface of "sectional/backtracking".
export { atomic, backtracking, reluctantMany, reluctantMany1, reluctantOptional } from "./engine/backtracking/scope.js";
