import type { Answers, Question } from '../../../shared/catalog/rules/questions.ts';

/** Questions and answers in the offering's order. An answer to a question that was removed since goes by its id. */
export function answerList(questions: Question[] = [], answers: Answers = {}): [question: string, answer: string][] {
  const given = new Map(Object.entries(answers));
  const labels = new Map(questions.map(({ id, label }) => [id, label]));
  return [...new Set([...labels.keys(), ...given.keys()])].flatMap((id) => {
    const answer = given.get(id);
    if (answer === undefined) return [];
    return [[labels.get(id) ?? id, typeof answer === 'string' ? answer : answer ? 'Yes' : 'No']];
  });
}
