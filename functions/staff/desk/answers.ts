import type { RegistrationView } from '../../../shared/booking/rules/registration.ts';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';

type Answer = [question: string, answer: string];

const inWords = (answer: string | boolean): string => (typeof answer === 'string' ? answer : answer ? 'Yes' : 'No');

/** Answers in the offering's order, then those to questions that are no longer asked, each under its own label. */
export function answerList(
  { questions = [], formerQuestions = [] }: OfferingView,
  { answers = {}, formerAnswers = [] }: RegistrationView,
): Answer[] {
  const given = new Map(Object.entries(answers));
  const labels = new Map([
    ...questions.map(({ id, label }) => [id, label] as const),
    ...formerQuestions.map(({ id, label }) => [id, `${label} (no longer asked)`] as const),
  ]);
  return [
    ...[...new Set([...labels.keys(), ...given.keys()])].flatMap((id): Answer[] => {
      const answer = given.get(id);
      return answer === undefined ? [] : [[labels.get(id) ?? `${id} (no longer asked)`, inWords(answer)]];
    }),
    ...formerAnswers.map(({ label, answer }): Answer => [`${label} (asked before the move)`, inWords(answer)]),
  ];
}
