interface Server {
  start(options: { allowModules: boolean }): void;
}

export function startLanguageServer(allowModules: boolean): void {
  // The build gives the server an entry of its own, so that the other commands do not pay for loading it.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  (require("./server.cjs") as Server).start({ allowModules });
}
