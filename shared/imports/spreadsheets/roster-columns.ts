import type { Question } from '../../catalog/rules/questions.ts';
import { headerKey } from './cell-text.ts';

export const ROSTER_HEADERS = ['name', 'email', 'status', 'position', 'confirmation number'];

/**
 * The headers that mean this question and nothing else, the one that exports use first. "answer <id>" is there for a
 * question whose label is taken, such as "Name".
 */
export function questionHeaders(question: Question, all: readonly Question[]): string[] {
  const others = all.filter((other) => other !== question).flatMap(({ id, label }) => [id, label, `answer ${id}`]);
  const taken = new Set(['', ...ROSTER_HEADERS, ...others].map(headerKey));
  const free = [question.label, question.id, `answer ${question.id}`].filter((header) => !taken.has(headerKey(header)));
  return [...free, `answer number ${all.indexOf(question) + 1}`];
}
