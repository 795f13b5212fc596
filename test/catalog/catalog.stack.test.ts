import { readFileSync } from 'node:fs';
import { CloudEvent } from 'cloudevents';
import { describe, expect, test } from 'vitest';
import { readerOf } from '../support/queues.ts';
import {
  anOffering,
  call,
  eventually,
  everyItem,
  inSeconds,
  ok,
  registered,
  registeredInTurn,
  SUMMER,
  stack,
  staff,
  unique,
} from '../support/stack.ts';

const readReseller = readerOf('reseller');
const about = async (read, subject) =>
  (await read()).filter((event) => event.subject === subject).sort((a, b) => a.data.version - b.data.version);

describe('partners', () => {
  test('get every change as a CloudEvent with the whole state, and nothing about students', async () => {
    const offering = await anOffering({ capacity: 2 });
    const students = await registeredInTurn(offering, 3);
    await offering.edit({});
    await ok(staff('POST', `${offering.path}/cancellation`));
    await ok(staff('DELETE', `/v1/courses/${offering.course}`));

    await eventually(async () => {
      expect((await about(readReseller, offering.course)).map(({ type }) => type)).toEqual([
        'course.changed',
        'course.removed',
      ]);
      expect(
        (await about(readReseller, offering.code)).map(({ type, data }) => [type, data.version, data.availability]),
      ).toEqual([
        ['offering.changed', 1, 'open'],
        ['offering.changed', 2, 'full'],
        ['offering.cancelled', 3, 'closed'],
      ]);
    });
    const [, full] = await about(readReseller, offering.code);
    expect(new CloudEvent(full).validate()).toBe(true);
    expect(full.data).toMatchObject({
      code: offering.code,
      course: offering.course,
      capacity: 2,
      seats: { confirmed: 2, free: 0 },
    });
    expect(JSON.stringify(await readReseller())).not.toMatch(
      new RegExp(`${students[0].email}|${students[0].confirmationNumber}|Lovelace`),
    );
  });

  test('with a filter get their courses only, and hear when an offering leaves one', async () => {
    const other = await anOffering();
    await ok(staff('PUT', '/v1/courses/PICKED', { title: unique('Picked') }));
    const offering = await anOffering({ course: 'picked' });
    await offering.edit({ course: other.course });
    const readPicky = readerOf('picky');
    await eventually(async () =>
      expect((await about(readPicky, offering.code)).map(({ data }) => data.course)).toEqual(['PICKED', other.course]),
    );
    expect(new Set((await readPicky()).map(({ subject }) => subject))).toEqual(new Set(['PICKED', offering.code]));
  });
});

describe.concurrent('staff', () => {
  test('create, read in any letter case, and send back what they read', async () => {
    const code = unique('Mixed-Case');
    expect((await staff('PUT', `/v1/courses/${code}`, { title: ' Queues ' })).status).toBe(201);
    const { body } = await call('GET', `/v1/courses/${code.toUpperCase()}`);
    expect(body).toEqual({ code, title: 'Queues', version: 1 });
    expect(await staff('PUT', `/v1/courses/${code.toLowerCase()}`, { ...body, title: 'Topics' })).toMatchObject({
      status: 200,
      body: { code, title: 'Topics', version: 2 },
    });
    expect((await staff('PUT', `/v1/courses/${code}`, { title: 'Mine' }, { 'if-none-match': '*' })).status).toBe(412);
  });

  test('editing at once have one winner, and a registration in between spoils nobody’s edit', async () => {
    const offering = await anOffering({ capacity: 1 });
    const { body, headers } = await call('GET', offering.path);
    await registered(offering);
    const edits = await Promise.all(
      ['A', 'B', 'C'].map((location) =>
        staff('PUT', offering.path, { ...body, location }, { 'if-match': headers.get('etag') }),
      ),
    );

    expect(edits.map(({ status }) => status).sort()).toEqual([200, 412, 412]);
    const winner = edits.find(({ status }) => status === 200).body.location;
    expect((await call('GET', offering.path)).body).toMatchObject({
      location: winner,
      seats: { confirmed: 1, waiting: 0, free: 0 },
    });
  });

  test('editing during registrations never disturb the counts', async () => {
    const offering = await anOffering({ capacity: 5 });
    await Promise.all(
      Array.from({ length: 8 }, (_, at) =>
        Promise.all([registered(offering), offering.edit({ waitlistLimit: 100 + at })]),
      ),
    );
    expect(await offering.seats()).toEqual({ confirmed: 5, waiting: 3, free: 0 });
  });

  test('can remove a course only when its offerings are over or called off', async () => {
    const offering = await anOffering();
    const path = `/v1/courses/${offering.course}`;
    expect(await staff('DELETE', path)).toMatchObject({
      status: 409,
      body: { code: 'course-in-use', detail: expect.stringContaining(offering.code) },
    });
    await offering.edit({ startsAt: inSeconds(-7200), endsAt: inSeconds(-3600) });
    expect((await staff('DELETE', path)).status).toBe(204);
    expect((await call('GET', path)).status).toBe(404);
    expect(
      (await staff('PUT', `/v1/offerings/${unique('Run')}`, { course: offering.course, ...SUMMER, capacity: 1 })).body
        .errors[0].field,
    ).toBe('course');
    expect((await staff('PUT', path, { title: 'Back again' })).body.version).toBe(3);
  });

  test('page through offerings by their start, and through a roster with its positions', async () => {
    const first = await anOffering({ capacity: 1 });
    const later = [];
    for (const day of [4, 2, 3])
      later[day] = (
        await anOffering({
          course: first.course,
          startsAt: `2041-07-0${day}T09:00:00Z`,
          endsAt: '2041-08-01T00:00:00Z',
        })
      ).code;
    await registeredInTurn(first, 5);

    expect((await everyItem(`/v1/offerings?course=${first.course}&limit=2`)).map(({ code }) => code)).toEqual([
      first.code,
      ...later.slice(2),
    ]);
    expect((await everyItem(`${first.path}/registrations?limit=2`)).map(({ position }) => position)).toEqual([
      undefined,
      1,
      2,
      3,
      4,
    ]);
    expect((await everyItem('/v1/courses?limit=25')).filter(({ code }) => code === first.course)).toHaveLength(1);
  });
});

test('a picture of the sample passes API Gateway unchanged, both ways', async () => {
  const { picture } = await ok(staff('GET', '/v1/courses/AWS-101'));
  const served = Buffer.from(await (await fetch(`${stack.url}/pictures/${picture}`)).arrayBuffer());
  expect(served.equals(readFileSync('cli/local/sample-pictures/AWS-101.png'))).toBe(true);
  expect(await (await fetch(`${stack.url}/?q=aws-101`)).text()).toContain(`/pictures/${picture}`);
});
