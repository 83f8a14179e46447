export type Feature = "diagnostics" | "outline" | "folds";

const DEFAULT_CAPS = { maxDiagnostics: 1000, maxSymbols: 5000, maxFolds: 5000 };
export type Cap = keyof typeof DEFAULT_CAPS;

/** The editor's `sectional.*` settings that shape the answers. Those that choose formats go to the workspace. */
export interface Preferences {
  readonly caps: Readonly<Record<Cap, number>>;
  isOff(feature: Feature, formatId: string): boolean;
}

export function fieldOf(json: unknown, name: string): unknown {
  return typeof json === "object" && json !== null && Object.hasOwn(json, name) ? Reflect.get(json, name) : undefined;
}

/** A value of the wrong kind counts as absent. */
export function readPreferences(settings: unknown): Preferences {
  const caps = { ...DEFAULT_CAPS };
  for (const cap of Object.keys(caps) as Cap[]) {
    const value = fieldOf(settings, cap);
    if (typeof value === "number" && value >= 1) caps[cap] = Math.floor(value);
  }
  const isOff = (feature: Feature, formatId: string) => {
    const features = fieldOf(fieldOf(settings, "disable"), formatId);
    return Array.isArray(features) && features.includes(feature);
  };
  return { caps, isOff };
}
