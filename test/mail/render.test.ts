import { expect, test } from 'vitest';
import { letterheadOf } from '../../shared/mail/letterhead.ts';
import { defaultTemplate, TEMPLATE_NAMES } from '../../shared/mail/mails.ts';
import { fillIn, renderLetter } from '../../shared/mail/render.ts';
import { sampleVariables } from '../../shared/mail/sample-mail.ts';
import { localPeriod } from '../../shared/platform/time/in-words.ts';

const provider = {
  organisation: 'Northlight',
  publicUrl: 'https://courses.example.com',
  sender: { address: 'courses@example.com' },
};
const english = letterheadOf(provider, {}, 'en');

test.each(TEMPLATE_NAMES)(
  'the %s mail has the course, the number, the local time and the link in both parts',
  (name) => {
    const { subject, text, html } = renderLetter(defaultTemplate(name), english, sampleVariables(name, english));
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
  expect(() => fillIn(text, sampleVariables('confirmed', english))).toThrow();
});

test.each([
  ['de', 'Dienstag, 12. Juni 2035, 09:00 – 17:00 (Mitteleuropäische Zeit, UTC+2)', '120,00\u00a0€'],
  ['fr', 'mardi 12 juin 2035, 09:00 – 17:00 (heure d’Europe centrale, UTC+2)', '120,00\u00a0€'],
  ['es', 'martes, 12 de junio de 2035, 09:00 – 17:00 (hora de Europa central, UTC+2)', '120,00\u00a0€'],
  ['ar', 'الثلاثاء، 12 يونيو 2035، 09:00 – 17:00 (توقيت وسط أوروبا، UTC+2)', '120.00\u00a0€'],
])('in %s every mail has its dates, its money and its link in that language, and no English', (language, when, due) => {
  const letterhead = letterheadOf(provider, { languages: ['en', language] }, language);
  const letterOf = (name) =>
    renderLetter(defaultTemplate(name, language), letterhead, sampleVariables(name, letterhead));
  for (const name of TEMPLATE_NAMES) {
    const { subject, text, html } = letterOf(name);
    expect(text).toContain(when);
    expect(text).toContain(`?token=sample&lang=${language}\n`);
    expect(html).toContain(`<html lang="${language}" dir="${language === 'ar' ? 'rtl' : 'ltr'}">`);
    const words = `${subject} ${text} ${html.replace(/<[^>]*>/g, ' ')}`.replaceAll(/This is where.*?goes/g, '');
    expect(words).not.toMatch(/\b(the|your?|dear|seat|when|where|june|null|undefined)\b/i);
  }
  expect(letterOf('reserved').text).toContain(due);
});

test('in Arabic a Latin title keeps its order, and a link gets no invisible marks', () => {
  const arabic = letterheadOf(provider, {}, 'ar');
  const variables = { ...sampleVariables('certificate', arabic), course: { code: 'C', title: 'C++' } };
  const { text, html } = renderLetter(defaultTemplate('certificate', 'ar'), arabic, variables);
  expect(text).toContain('دورة \u2068C++\u2069.');
  expect(html).toContain('href="https://courses.example.com/certificates/sample?lang=ar"');
});

test('an English announcement in an Arabic mail runs left to right', () => {
  const arabic = letterheadOf(provider, {}, 'ar');
  const { html } = renderLetter(defaultTemplate('announcement', 'ar'), arabic, sampleVariables('announcement', arabic));
  expect([...html.matchAll(/<p dir="(\w+)"/g)].map(([, dir]) => dir)).toEqual(['rtl', 'ltr']);
});

test('a mail has the logo, the contact details and the legal links, and a pale colour is not used for text', () => {
  const organisation = {
    colour: '#ffee00',
    logo: 'abc.png',
    contact: { phone: '+49 30 1234', address: 'Quay <1>\nKiel' },
    links: { imprint: 'https://example.com/imprint?a="b"' },
  };
  const letterhead = letterheadOf(provider, organisation, 'de');
  const { text, html } = renderLetter(defaultTemplate('link', 'de'), letterhead, sampleVariables('link', letterhead));
  expect(text).toMatch(/Northlight\nQuay <1>\nKiel\n\+49 30 1234\nImpressum: https:\S+\n$/);
  expect(html).toContain('<img src="https://courses.example.com/pictures/abc.png" alt="Northlight"');
  expect(html).toContain('Quay &lt;1&gt;, Kiel');
  expect(html).toMatch(/href="https:\/\/example.com\/imprint\?a=&quot;b&quot;"[^>]*>Impressum/);
  expect(html).toContain('solid #ffee00');
  expect(html).not.toMatch(/(color|background):#ffee00/);
});
