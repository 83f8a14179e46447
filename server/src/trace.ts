// The public surface of "sectional/trace".
export { trace, traceDocument } from "./engine/trace/trace.js";
export { traceReuse } from "./engine/trace/reuse.js";
export type { Obstacle } from "./engine/trace/reuse.js";
export type { Trace, TraceOptions } from "./engine/trace/trace.js";
export type { TraceStep } from "./engine/trace/recorder.js";
