import { parse } from 'csv-parse/sync';
import { expect, test, vi } from 'vitest';
import { FILE_LIMITS } from '../../shared/imports/spreadsheets/limits.ts';
import { ok } from '../support/stack.ts';
import { ownDesk } from './own-desk.ts';

vi.spyOn(FILE_LIMITS, 'postedBytes', 'get').mockReturnValue(1500);

test('a roster that is too large for one file comes in parts, which together have each student once', async () => {
  const desk = await ownDesk({ capacity: 2, questions: [{ id: 'needs', label: 'Needs', kind: 'text' }] });
  const names = ['Ada', 'Bo', 'Cy', 'Di', 'Ed'];
  for (const name of names) await desk.book(name, { answers: { needs: 'é'.repeat(250) } });
  const form = await desk.form('/offerings/MAY/export');
  expect(form.html).not.toContain('name="part"');

  const refused = await form.send({ separator: 'comma' });
  expect(refused.text).toContain('each part from 1 to 3');
  expect(refused.html).toContain('name="part"');

  const rows = [];
  for (const part of [1, 2, 3]) {
    rows.push(...parse((await form.send({ separator: 'comma', part })).html, { bom: true, columns: true }));
  }
  expect(rows.map(({ name }) => name)).toEqual(names);
  expect((await form.send({ separator: 'comma', part: 4 })).text).toMatch(/must be at most 3/i);
});

test('a roster that just fits one file is never cut', async () => {
  const desk = await ownDesk({ capacity: 2, questions: [{ id: 'needs', label: 'Needs', kind: 'text' }] });
  for (const name of ['Ada', 'Bo']) await desk.book(name, { answers: { needs: '\\'.repeat(400) } });
  const form = await desk.form('/offerings/MAY/export');
  const whole = await form.send({ separator: 'comma' });

  expect(parse(whole.html, { bom: true, columns: true })).toHaveLength(2);
  expect((await form.send({ separator: 'comma', part: 1 })).html).toBe(whole.html);
  expect((await form.send({ separator: 'comma', part: 2 })).text).toMatch(/must be at most 1/i);
});

test('a timeline comes in pages, and a change still shows against the page before', async () => {
  const desk = await ownDesk();
  const number = await desk.book('Ada');
  const path = `/v1/registrations/${number}`;
  for (const name of ['Ada King', 'Ada Byron']) await ok(desk.staff('PATCH', path, { name }));
  const whole = await ok(desk.staff('GET', `${path}/timeline`));

  const first = await ok(desk.staff('GET', `${path}/timeline?limit=2`));
  const rest = await ok(desk.staff('GET', `${path}/timeline?limit=2&cursor=${first.next}`));

  expect(rest).toMatchObject({ items: [{ changed: ['name'] }], next: null });
  expect([...first.items, ...rest.items]).toEqual(whole.items);
  expect((await desk.get(`/students/${number}?cursor=${first.next}`)).html.match(/Corrected the name/g)).toHaveLength(
    1,
  );
  expect((await desk.staff('GET', `${path}/timeline?cursor=gone`)).body.code).toBe('invalid-cursor');
});
