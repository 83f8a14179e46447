interface Server {
  start(options: { allowModules: boolean }): void;
}

export function startLanguageServer(allowModules: boolean): void {
  // The server is a bundle of its own beside this one, so that the other commands do not pay for loading it.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  (require("./server.cjs") as Server).start({ allowModules });
}
