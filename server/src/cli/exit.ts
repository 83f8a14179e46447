export const EXIT = { passed: 0, problems: 1, couldNotRun: 2 } as const;
export type ExitCode = (typeof EXIT)[keyof typeof EXIT];

/** Why the command cannot do what it was asked, in whole sentences for the user. */
export class Refusal extends Error {}
