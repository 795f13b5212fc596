import { DiagnosticSeverity, Parser } from '@asyncapi/parser';
import { expect, test } from 'vitest';
import { CATALOG_EVENT_TYPES } from '../../shared/platform/deployment/names.ts';
import { asyncApiDocument } from '../../shared/reference/asyncapi.ts';

const { document, diagnostics } = await new Parser().parse(JSON.stringify(asyncApiDocument()));

test('the official parser has no error or warning', () => {
  expect(diagnostics.filter(({ severity }) => severity <= DiagnosticSeverity.Warning)).toEqual([]);
  expect(document.version()).toBe('3.0.0');
});

const replies = ['confirmed', 'waitlisted', 'promoted', 'cancelled', 'refused', 'offered', 'expired'];

test.each([
  ['catalog', CATALOG_EVENT_TYPES],
  ['{partner}', [...CATALOG_EVENT_TYPES, 'registration.completed', 'certificate.withdrawn']],
  ['{partner}-requests', ['registration.requested', 'registration.cancellation-requested']],
  ['{partner}-replies', replies.map((name) => `registration.${name}`)],
  ['waitlist.fifo', ['registration.cancellation-requested', 'offering.due']],
  ['mailbox', ['mail.requested']],
])('it says what %s carries', (name, types) => {
  const channel = document
    .channels()
    .all()
    .find((each) => each.address() === `course-manager-{stage}-${name}`);
  const carried = channel
    .messages()
    .all()
    .flatMap((message) => {
      const { type } = message.payload().json().properties;
      return type?.enum ?? type?.const ?? [];
    });
  expect(carried).toEqual(expect.arrayContaining([...types]));
});
