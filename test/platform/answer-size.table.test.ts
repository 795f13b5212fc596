import { expect, test } from 'vitest';
import * as z from 'zod';
import { answerBytes, inParts } from '../../shared/platform/http/answer-size.ts';
import { paging, route } from '../../shared/platform/http/route.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownStaffApi } from '../support/own-staff-api.ts';
import { ownStore } from '../support/own-table.ts';

const notes = {
  schema: z.object({ id: z.string(), text: z.string() }),
  place: ({ id }) => ({ key: { pk: 'N', sk: id } }),
};
const get = (path, more) => route({ id: path, method: 'get', path, access: ['admin'], answers: {}, ...more });

async function throughLambda(api, path, queryStringParameters = {}) {
  const result = await api.handler()({
    httpMethod: 'GET',
    path,
    headers: { host: 'localhost' },
    queryStringParameters,
    requestContext: {},
  });
  expect(Buffer.byteLength(JSON.stringify(result))).toBeLessThan(6 * 2 ** 20);
  return { status: result.statusCode, body: JSON.parse(result.body) };
}

test('a list of heavy rows comes in shorter pages, which together have each row once', async () => {
  const { store } = await ownStore();
  const ids = Array.from({ length: 18 }, (_, at) => `${at + 10}`);
  // A quote weighs four bytes once it is escaped twice.
  for (const id of ids) await store.table.commit([put(notes, { id, text: '"'.repeat(100_000) }, 'any')]);
  const { api } = ownStaffApi(store, (api) =>
    api.serve(get('/notes', { query: paging }), async ({ query }) => {
      const { items, next } = await store.table.query(notes, { pk: 'N', ...query });
      return { status: 200, body: { items: items.map(({ value }) => value), next } };
    }),
  );

  const seen = [];
  let cursor: string | undefined;
  do {
    const { body } = await throughLambda(api, '/notes', cursor && { cursor });
    seen.push(...body.items.map(({ id }) => id));
    cursor = body.next;
  } while (cursor);

  expect(seen).toEqual(ids);
});

test('an answer without pages is refused with its size, rather than lost', async () => {
  const { api } = ownStaffApi({ now: () => '' }, (api) =>
    api.serve(get('/all'), async () => ({ status: 200, body: 'é'.repeat(3_200_000) })),
  );
  expect(await throughLambda(api, '/all')).toMatchObject({ status: 422, body: { code: 'answer-too-large' } });
});

test('a document is cut into parts that lose nothing, also within one heavy item', () => {
  const events = Array.from({ length: 9 }, (_, at) => `${at}`.repeat(300));
  const document = {
    email: 'a',
    people: [
      { id: 1, events },
      { id: 2, events: [] },
    ],
    letters: events,
  };

  const parts = inParts(document, 1000);

  for (const part of parts) expect([part.email, answerBytes(part) < 1100]).toEqual(['a', true]);
  const people = parts.flatMap((part) => part.people);
  expect(people.flatMap((person) => person.events)).toEqual(events);
  expect(people.at(-1).id).toBe(2);
  expect(parts.flatMap((part) => part.letters)).toEqual(events);
});
