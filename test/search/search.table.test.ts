import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { expect, test } from 'vitest';
import { getRegistration } from '../../shared/booking/registration-rows.ts';
import { erase } from '../../shared/personal-data/erase.ts';
import { requestErasure } from '../../shared/personal-data/erasure.ts';
import { purgeRegistration } from '../../shared/personal-data/purge.ts';
import { NotYet } from '../../shared/platform/queues/failures.ts';
import { catchUp } from '../../shared/search/catch-up.ts';
import { indexRegistration } from '../../shared/search/word-rows.ts';
import { readDataSet } from '../released/data-set.ts';
import { ok } from '../support/stack.ts';
import { ownIndex, withTable } from './own-index.ts';

const files = { delete: async () => {} };

async function aSchool(fields = {}) {
  const own = await ownIndex();
  await own.course('POT', { title: 'Töpfern for beginners' });
  await own.offering('POT-1', { course: 'POT', capacity: 500, ...fields });
  const search = (q, more = {}) => ok(own.staff('GET', `/v1/registrations?${new URLSearchParams({ q, ...more })}`));
  return {
    ...own,
    search,
    names: async (q) => (await search(q)).items.map(({ name }) => name).sort(),
    add: (name, email) => own.register('POT-1', name, email),
    wordRows: async () => (await own.rows()).filter(({ sk }) => sk.startsWith('WORD#')),
  };
}

const family = {
  contact: { name: 'Berta Quandt', email: 'bq@example.com' },
  students: [{ name: 'Emil Roth' }, { name: 'Ida Roth', email: 'ida@example.com' }],
};

test('a student is found by the start of a word of the name, the address or the number, and once', async () => {
  const { add, index, names, wordRows } = await aSchool();
  const number = await add('Ana Andersen', 'office.ana@gmial.com');
  await add('Emma Thompson', 'emma@example.com');
  await add('Ana Thompson', 'ana@example.org');
  await index();

  expect(await names('Thompson')).toEqual(['Ana Thompson', 'Emma Thompson']);
  expect(await names('an')).toEqual(['Ana Andersen', 'Ana Thompson']);
  expect(await names('thom ÁNA')).toEqual(['Ana Thompson']);
  expect(await names('ana@')).toEqual(['Ana Andersen', 'Ana Thompson']);
  for (const q of ['office.a', 'office.ana@gmial.c', 'gmial.com', number.slice(0, 7), number.slice(5).toLowerCase()])
    expect(await names(q), q).toEqual(['Ana Andersen']);
  for (const q of ['ompson', 'thompson@example.com', '"*', '\u{10ffff}']) expect(await names(q), q).toEqual([]);
  const rows = (await wordRows()).filter(({ pk }) => pk.endsWith(number));
  expect(rows).toHaveLength(6);
  expect(JSON.stringify(rows.map(({ pk, sk, data }) => [pk, sk, data]))).not.toMatch(/andersen|gmial/);
});

test('a whole number or address is found before the index has it, and ?email= still works', async () => {
  const { add, names, staff } = await aSchool();
  const number = await add('Ana Silva', 'ana@example.com');
  await ok(staff('POST', '/v1/offerings/POT-1/bookings', family));

  expect(await names('silva')).toEqual([]);
  expect(await names(number.replace('-', '').toLowerCase())).toEqual(['Ana Silva']);
  expect(await names(' ANA@example.com')).toEqual(['Ana Silva']);
  expect(await names('bq@example.com')).toEqual(['Emil Roth', 'Ida Roth']);
  expect((await ok(staff('GET', '/v1/registrations?email=ana@example.com'))).items).toMatchObject([
    { name: 'Ana Silva' },
  ]);
  for (const query of ['', 'q=%20', 'q=a&email=ana@example.com', `q=${'a'.repeat(300)}`, 'q=a&cursor=x'])
    expect([400, 422], query).toContain((await staff('GET', `/v1/registrations?${query}`)).status);
});

test('pages of any size list everyone once', async () => {
  const { add, index, search, staff } = await aSchool();
  for (const name of ['Ana Andersen', 'Ana Roth', 'Anton Roth', 'Anja Roth', 'Ana Lee', 'Uwe Roth']) await add(name);
  await ok(staff('POST', '/v1/offerings/POT-1/bookings', family));
  await index();

  for (const [q, count] of Object.entries({ an: 5, 'an roth': 3, 'bq@example.com': 2 })) {
    const seen = [];
    let next = null;
    do {
      const page = await search(q, { limit: 1, ...(next && { cursor: next }) });
      seen.push(...page.items.map(({ name }) => name));
      next = page.next;
    } while (next);
    expect([seen.length, new Set(seen).size], q).toEqual([count, count]);
  }
});

test('a correction is found by its new words only', async () => {
  const { add, index, names, staff, wordRows } = await aSchool();
  const number = await add('Ana Maria Sliva', 'ana@gmial.com');
  await index();
  await ok(staff('PATCH', `/v1/registrations/${number}`, { name: 'Ana Silva', email: 'ana@gmail.com' }));
  expect(await names('sliva')).toEqual([]);
  await index();

  expect(await names('silva gmail')).toEqual(['Ana Silva']);
  expect(JSON.stringify(await wordRows())).not.toMatch(/sliva|gmial|maria/);
});

test("an unverified group is found whole, by its booker's name too", async () => {
  const { api, index, names } = await aSchool({ verifyMinutes: 30 });
  const request = { method: 'POST', headers: { 'content-type': 'application/json' }, body: JSON.stringify(family) };
  expect((await api.app.request('/v1/offerings/POT-1/bookings', request)).status).toBe(202);
  await index();
  expect(await names('quandt')).toEqual(['Emil Roth', 'Ida Roth']);
});

test('a corrected booker is found anew, and an erased one leaves no word on those who stay', async () => {
  const { index, names, staff, store, origin, wordRows } = await aSchool();
  const { registrations } = await ok(staff('POST', '/v1/offerings/POT-1/bookings', family));
  await index();
  const contact = { name: 'Berta Quast', email: 'berta@example.com' };
  await ok(staff('PUT', `/v1/registrations/${registrations[0].confirmationNumber}/contact`, contact));
  await index();
  expect(await names('quast')).toEqual(['Emil Roth', 'Ida Roth']);

  const { id } = await requestErasure(store, contact.email, origin('staff:test'));
  await erase({ store, files, queues: {}, allQueues: [] }, id, 'test', () => true);
  expect(await names('roth')).toEqual(['Ida Roth']);
  expect(JSON.stringify(await wordRows())).not.toMatch(/berta|quast|emil/);
});

test('an indexer that writes after an erasure has finished leaves nothing', async () => {
  const { add, store, wordRows } = await aSchool();
  const number = await add('Ana Silva');
  const { value } = await getRegistration(store.table, number);
  let erasure: Promise<void>;
  const late = withTable(store, {
    async writeEach(writes) {
      erasure ??= purgeRegistration({ store, files }, value);
      await erasure;
      return store.table.writeEach(writes);
    },
  });
  expect(await indexRegistration(late.table, number)).toBe(true);
  expect(await wordRows()).toEqual([]);
});

test('an indexer that crashes between two rows is made good by the next, also after a correction', async () => {
  const { add, names, staff, store, wordRows } = await aSchool();
  const number = await add('Ana Maria Sliva', 'ana@gmial.com');
  const crashing = withTable(store, {
    writeEach: (writes) => store.table.writeEach(writes.slice(1)).then(() => Promise.reject(new Error('Crash'))),
  });
  await expect(indexRegistration(crashing.table, number)).rejects.toThrow('Crash');
  await ok(staff('PATCH', `/v1/registrations/${number}`, { name: 'Ana Silva', email: 'ana@gmail.com' }));

  await indexRegistration(store.table, number);

  expect(await names('silva')).toEqual(['Ana Silva']);
  expect(JSON.stringify(await wordRows())).not.toMatch(/sliva|gmial|maria/);
});

test('released registrations that are loaded into a running system come to be found', async () => {
  const { client, name, clock, store, search, queued } = await aSchool();
  await catchUp(store, () => true);
  const rows = readDataSet('0.1.0').rows.filter(({ pk }) => /^(REGISTRATION|OFFERING|COURSE)#/.test(pk.S));
  for (const { ttl, ...Item } of rows) await client.send(new PutItemCommand({ TableName: name, Item }));
  const released = rows
    .filter(({ pk, sk }) => pk.S.startsWith('REGISTRATION#') && sk.S === 'STATE')
    .map(({ data }) => data.M);
  clock.now = new Date(Date.now() + 60_000).toISOString();

  expect((await search(released[0].name.S)).items).toEqual([]);
  expect(queued.map(({ body }) => JSON.parse(body).type)).toEqual(['catch-up.due']);
  await catchUp(store, () => true);
  for (const { name, confirmationNumber } of released)
    expect((await search(name.S)).items.map((found) => found.confirmationNumber)).toContain(confirmationNumber.S);
});

test('catching up goes on after a crash or a lack of time, and the search says so until it is done', async () => {
  const { add, store, search, get, queued } = await aSchool();
  for (let count = 0; count < 30; count += 1) await add('Ana Silva', `ana${count}@example.com`);
  expect(await search('silva')).toMatchObject({ items: [], incomplete: true });
  expect(queued).toHaveLength(1);

  let steps = 2;
  await expect(catchUp(store, () => steps-- > 0)).rejects.toThrow(NotYet);
  const crash = () => Promise.reject(new Error('Crashed'));
  const crashing = withTable(store, { commit: crash, writeEach: crash });
  await expect(catchUp(crashing, () => true)).rejects.toThrow('Crashed');
  expect(await search('silva')).toMatchObject({ items: { length: 25 }, incomplete: true });
  expect((await get('/search?q=silva')).text).toContain('Some students may be missing');

  const looked = new Set();
  const watched = withTable(store, { getMany: (keys) => looked.add(keys[0].pk) && store.table.getMany(keys) });
  await catchUp(watched, () => true);
  expect(looked.size).toBe(5);
  expect(await search('silva')).toEqual({ items: expect.objectContaining({ length: 30 }), next: null });
});

test('a search answers while the queue of its index does not exist yet', async () => {
  const { add, search, queues } = await aSchool();
  await add('Ana Silva', 'ana@example.com');
  queues.send = () => Promise.reject(new Error('The specified queue does not exist'));
  expect(await search('ana@example.com')).toMatchObject({ items: [{ name: 'Ana Silva' }], incomplete: true });
});

const CROWD = Number(process.env.SEARCH_CROWD ?? 300);

test(`a search reads as many items among ${CROWD} others as among none`, { timeout: 600_000 }, async () => {
  const { add, index, names, client, name, store } = await aSchool();
  for (const each of ['Emma Thompson', 'Ana Thompson']) await add(each);
  await index();
  await catchUp(store, () => true);
  let read = 0;
  const send = client.send.bind(client);
  client.send = async (command) => {
    const answer = await send(command);
    read += answer.ScannedCount ?? answer.Responses?.[name].length ?? (answer.Item ? 1 : 0);
    return answer;
  };
  const itemsRead = async (q, found) => {
    read = 0;
    expect(await names(q)).toHaveLength(found);
    return read;
  };
  await names('ana');
  const alone = await itemsRead('thompson', 2);

  // The entries of that many students named Ana Thomas, which share a partition with the words that are looked for.
  const entries = Array.from({ length: CROWD }, (_, at) =>
    ['ana', 'thomas'].map((word) => ({
      ...{ pk: { S: `REGISTRATION#${at}` }, sk: { S: `WORD#${word}` }, summary: { S: 'ana thomas|' } },
      ...{ listPk: { S: `WORDS#${word[0]}` }, listSk: { S: `${word} ${at}` } },
    })),
  ).flat();
  for (const Item of entries) await send(new PutItemCommand({ TableName: name, Item }));

  expect(await itemsRead('thompson', 2)).toBe(alone);
  expect(alone).toBeLessThan(12);
  expect(await itemsRead('ana thompson', 1)).toBeLessThan(65);
});

test('the console finds students and offerings, drafts and past ones too, and offers an export for an address', async () => {
  const { add, index, get, offering } = await aSchool();
  await offering('POT-OLD', { course: 'POT', startsAt: '2020-05-06T09:00:00Z', endsAt: '2020-05-06T17:00:00Z' });
  await offering('SECRET-7', { course: 'POT', draft: true });
  const number = await add('Emma <b>Thompson', 'emma@example.com');
  await index();

  expect((await get('/search?q=topfern')).text).toMatch(/POT-1.*SECRET-7.*POT-OLD/);
  const narrowed = (await get('/search?q=beginners+secr')).text;
  expect([narrowed.includes('SECRET-7'), narrowed.includes('POT-1')]).toEqual([true, false]);
  expect((await get('/search?q=Thompson')).html).toContain('Emma &lt;b&gt;Thompson');
  expect((await get(`/search?q=${number}`)).path).toBe(`/students/${number}`);
  expect((await get('/students?q=emma@example.com')).text).toMatch(
    /Thompson.*for beginners \d+ \w+ \d{4} · POT-1.*Export their data/,
  );
  expect((await get('/search?q=nobody@example.com')).text).toMatch(/Nothing found.*Erase their data/);
  expect((await get(`/search?q=${'a'.repeat(300)}`)).text).toContain('Enter at most 254 characters');
});
