import { Logger } from '@aws-lambda-powertools/logger';

export const log = new Logger();

/** An error as a log may show it. AWS quotes addresses in its messages, so they are blanked. */
export function describeError(error: unknown): string {
  const text = error instanceof Error ? `${error.name}: ${error.message}` : String(error);
  return text.slice(0, 1000).replace(/[^\s@]+@[^\s@]+/g, '<address>');
}
