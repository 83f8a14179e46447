declare const SECTIONAL_EDITOR_PLAN: { host: "node" | "worker"; launcher: "desktop" | "code-server"; grep?: string };

/** How this run was started. The bundler fills it in. */
export const PLAN = SECTIONAL_EDITOR_PLAN;
