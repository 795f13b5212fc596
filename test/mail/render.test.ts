import { expect, test } from 'vitest';
import { defaultTemplate, TEMPLATE_NAMES } from '../../shared/mail/mails.ts';
import { fillIn, renderLetter } from '../../shared/mail/render.ts';
import { sampleVariables } from '../../shared/mail/sample-mail.ts';
import { localPeriod } from '../../shared/platform/time/in-words.ts';

const provider = {
  organisation: 'Northlight',
  publicUrl: 'https://courses.example.com',
  sender: { address: 'courses@example.com' },
};

test.each(TEMPLATE_NAMES)(
  'the %s mail has the course, the number, the local time and the link in both parts',
  (name) => {
    const { subject, text, html } = renderLetter(defaultTemplate(name), sampleVariables(name, provider));
    expect(subject).toContain('First Aid at Work');
    for (const part of [text, html]) {
      expect(part).toContain('Tuesday 12 June 2035, 09:00 to 17:00 (Europe/Berlin, UTC+2)');
      expect(part).toContain('https://courses.example.com/registrations/7K4M-9XQ2?token=sample');
    }
  },
);

test('a course across a clock change names both offsets', () => {
  expect(
    localPeriod({
      startsAt: '2041-03-30T08:00:00.000Z',
      endsAt: '2041-03-31T15:00:00.000Z',
      timeZone: 'Europe/Berlin',
    }),
  ).toBe('Saturday 30 March 2041, 09:00 to Sunday 31 March 2041, 17:00 (Europe/Berlin, UTC+1, then UTC+2)');
});

test.each([
  "{% include 'package.json' %}",
  '{% for i in (1..999999999) %}x{% endfor %}',
  '{{ student.nmae }}',
  '{{ student.constructor }}',
])('the template %s is refused', (text) => {
  expect(() => fillIn(text, sampleVariables('confirmed', provider))).toThrow();
});
