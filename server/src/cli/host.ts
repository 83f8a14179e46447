export interface Output {
  /** The width of the terminal, if it is one. */
  readonly columns: number | undefined;
  /** Its reader has gone, as after `| head`. What is written from then on is dropped. */
  readonly closed: boolean;
  write(data: string | Buffer): void;
  flush(): void;
}

/** All that the command knows of the process it runs in. */
export interface Host {
  readonly cwd: string;
  readonly env: Readonly<Record<string, string | undefined>>;
  /** A file descriptor. */
  readonly stdin: number;
  readonly stdout: Output;
  readonly stderr: Output;
  /** Keeps what format modules print out of the report, and what they throw later from passing for a finding. */
  prepareForModules(): void;
}
