/** The headers that a roster export writes, and that an import therefore has to know. */
import type { Offering } from '../../catalog/rules/offering.ts';
import type { Question } from '../../catalog/rules/questions.ts';
import { headerKey } from './cell-text.ts';

export const ROSTER_HEADERS = ['name', 'email', 'status', 'position', 'confirmation number'];

/** What a roster's columns depend on. */
export type RosterForm = Pick<Offering, 'formerQuestions'> & {
  details: Pick<Offering['details'], 'questions' | 'sessions'>;
};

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

/** A session's field. An offering that meets once has only `attendance`. */
export function attendanceFields({ details: { sessions = [] } }: RosterForm): string[] {
  return sessions.length > 1 ? sessions.map((_, at) => `attendance ${at + 1}`) : ['attendance'];
}

/** A question may have taken a field's own name. */
export function spareHeader(field: string): string {
  return `roster ${field}`;
}

/** Marks a column of answers to a removed question, where its label alone could be taken for something else. */
export const FORMER = 'former question: ';
