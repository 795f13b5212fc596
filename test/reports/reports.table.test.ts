import { expect, test } from 'vitest';
import { expire } from '../../shared/personal-data/expire.ts';
import { seatReport } from '../../shared/reports/seat-report.ts';
import { ownIndex, withTable } from '../search/own-index.ts';
import { ok } from '../support/stack.ts';

const on = (day, hour = '09') => ({
  startsAt: `${day}T${hour}:00:00Z`,
  endsAt: `${day}T23:30:00Z`,
  timeZone: 'Europe/Berlin',
});
const MONTHS = { from: '2041-05', to: '2041-06' };
const QUERY = new URLSearchParams(MONTHS);

/** May has three seats, all taken, one student waiting and one who gave up. */
async function aBusyMay(title = 'Pottery') {
  const own = await ownIndex();
  await own.course('POT', { title });
  await own.offering('MAY', { course: 'POT', capacity: 3, ...on('2041-05-06') });
  const numbers = [];
  for (const name of ['Ana', 'Ben', 'Cem', 'Dia', 'Eli']) numbers.push(await own.register('MAY', name));
  await ok(own.staff('DELETE', `/v1/registrations/${numbers[4]}`));
  return {
    ...own,
    report: () => ok(own.staff('GET', `/v1/reports/seats?${QUERY}`)),
    async mark(at, present) {
      await ok(own.staff('PUT', `/v1/registrations/${numbers[at]}/attendance`, { present }));
      await own.index();
    },
  };
}

test('figures go by course and local month, without drafts, and a course needs a date until it has free seats', async () => {
  const { report, offering, staff, get } = await aBusyMay();
  await offering('DRAFT', { course: 'POT', capacity: 9, draft: true, ...on('2041-05-07') });
  await offering('OFF', { course: 'POT', capacity: 9, ...on('2041-05-08') });
  await ok(staff('POST', '/v1/offerings/OFF/cancellation', {}));
  const may = { course: 'POT', title: 'Pottery', month: '2041-05', offerings: 1, calledOff: 1, counted: true };
  expect(await report()).toEqual({
    ...MONTHS,
    items: [{ ...may, seats: 3, filled: 3, waiting: 1, cancellations: 1, noShows: 0 }],
    needAnotherDate: [{ course: 'POT', title: 'Pottery', waiting: 1, free: 0 }],
  });
  expect((await get(`/reports?${QUERY}`)).text).toMatch(/another date.*Pottery 1 0 Add a date.*May 2041.*3 of 3 1 1 0/);

  await offering('JUNE', { course: 'POT', capacity: 2, ...on('2041-05-31', '23') });
  expect(await report()).toMatchObject({
    items: [may, { month: '2041-06', seats: 2, filled: 0 }],
    needAnotherDate: [],
  });
});

test('no-shows are those marked absent, and afterwards those not ticked where others were', async () => {
  const { report, mark, clock } = await aBusyMay();
  const noShows = async () => (await report()).items[0].noShows;
  clock.now = '2041-05-06T10:00:00.000Z';
  expect(await noShows()).toBe(0);
  await mark(0, true);
  await mark(1, false);
  expect(await noShows()).toBe(1);
  clock.now = '2041-05-07T10:00:00.000Z';
  expect(await noShows()).toBe(2);
  await mark(2, true);
  expect(await noShows()).toBe(1);
});

test('the figures outlive the registrations', async () => {
  const { report, mark, clock, store, origin, rows } = await aBusyMay();
  clock.now = '2041-05-06T10:00:00.000Z';
  await mark(0, true);
  clock.now = '2044-01-01T00:00:00.000Z';
  await expire({ store, files: { delete: async () => {} }, keepDays: 365 }, origin('system'), () => true);

  expect((await rows()).filter(({ pk }) => pk.startsWith('REGISTRATION#'))).toEqual([]);
  expect((await report()).items).toMatchObject([{ seats: 3, filled: 3, waiting: 1, cancellations: 1, noShows: 2 }]);
});

test('a report that runs out of time says so, and registrations that were counted are not read again', async () => {
  const { store } = await aBusyMay();
  expect((await seatReport(store, MONTHS, () => false)).items).toMatchObject([{ filled: 3, counted: false }]);
  await seatReport(store, MONTHS, () => true);

  const partitions = [];
  const watched = withTable(store, {
    queryIndex: (index, range) => partitions.push(range.pk) && store.table.queryIndex(index, range),
  });
  expect((await seatReport(watched, MONTHS, () => true)).items).toMatchObject([{ cancellations: 1, counted: true }]);
  expect(new Set(partitions)).toEqual(new Set(['COURSES', 'OFFERINGS']));
});

test('the CSV keeps a title as text, and bad months are named', async () => {
  const { get } = await aBusyMay('=1+1');
  expect((await get(`/reports/seats.csv?${QUERY}`)).html.split('\r\n')[1]).toBe("POT,'=1+1,2041,5,1,0,3,3,1,1,0,yes");
  expect((await get('/reports?from=May')).text).toContain('Must be a month');
  expect((await get('/reports?from=2041-05&to=2041-04')).text).toContain('Must not be before the first month');
  expect((await get('/reports?from=2041-05&to=2044-05')).text).toContain('at most 36 months');
  expect((await get('/reports')).text).toContain('No offering starts in these months');
});
