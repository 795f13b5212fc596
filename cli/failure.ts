export const exitCodes = {
  /** The command ran, and the answer is no: a failed check, a rejected row, a refused request. */
  failed: 1,
  /** The arguments, settings or key are wrong. */
  usage: 2,
  /** Something the command needs is missing or cannot be reached. */
  unavailable: 3,
} as const;

/** A failure the user can act on. It is printed without a stack trace, so its message says what to do. */
export class Failure extends Error {
  readonly exitCode: number;

  constructor(kind: keyof typeof exitCodes, message: string) {
    super(message);
    this.exitCode = exitCodes[kind];
  }
}

export function hasCode(error: unknown, code: string): boolean {
  return error instanceof Error && 'code' in error && error.code === code;
}
