import { expect, test } from 'vitest';
import { anOffering, eventually, ok, registeredInTurn, staff } from '../support/stack.ts';

// The report counts every offering of its months, and no other test uses this one.
const MAY = { startsAt: '2057-05-07T09:00:00Z', endsAt: '2057-05-07T17:00:00Z' };
const REPORT = '/v1/reports/seats?from=2057-05&to=2057-05';

test('the report names a course that needs another date, and its CSV comes to count a no-show', async () => {
  const offering = await anOffering({ title: 'Pottery', ...MAY });
  const [seated] = await registeredInTurn(offering, 2);
  const { course } = offering;
  const { items, needAnotherDate } = await ok(staff('GET', REPORT));
  expect(items).toContainEqual(expect.objectContaining({ course, filled: 1, waiting: 1, noShows: 0 }));
  expect(needAnotherDate).toContainEqual({ course, title: 'Pottery', waiting: 1, free: 0 });

  await ok(staff('PUT', `${seated.path}/attendance`, { present: false }));
  await eventually(async () =>
    expect(await ok(staff('GET', REPORT, undefined, { accept: 'text/csv' }))).toContain(
      `${course},Pottery,2057,5,1,0,1,1,1,0,1,yes`,
    ),
  );
});
