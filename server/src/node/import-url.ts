// The build keeps this in a file of its own: code that comes from V8's cache cannot use `import()`.

export function importUrl(url: string): Promise<{ default?: unknown }> {
  return import(/* @vite-ignore */ url);
}
