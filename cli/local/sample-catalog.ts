import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Temporal } from 'temporal-polyfill';
import * as z from 'zod';
import { SAMPLE_OFFERINGS } from '../../shared/catalog/sample.ts';
import { SAMPLE_COURSES } from '../../shared/catalog/sample-courses.ts';
import { type StaffAccess, staffApi } from '../staff-api.ts';

/** Every offering starts on a Tuesday some weeks after `now`. A plain one runs from 09:00 to 17:00 local time. */
export async function loadSampleCatalog(access: StaffAccess, now: Date, { withPrices = false } = {}): Promise<void> {
  const api = staffApi(access);
  const offerings = SAMPLE_OFFERINGS.filter(({ euros }) => withPrices || !euros);
  for (const [code, course] of Object.entries(SAMPLE_COURSES)) {
    if (!offerings.some((offering) => offering.course === code)) continue;
    const file = new Blob([await readFile(join(import.meta.dirname, 'sample-pictures', `${code}.png`))]);
    const { name } = z.object({ name: z.string() }).parse(await api.send('POST', '/v1/pictures', file));
    await api.send('PUT', `/v1/courses/${code}`, { ...course, picture: name });
  }

  const today = Temporal.PlainDate.from(now.toISOString().slice(0, 10));
  const tuesday = today.add({ days: 2 - today.dayOfWeek });
  for (const { code, inWeeks, days, evenings = 0, euros, ...details } of offerings) {
    const { timeZone, allDay } = details;
    const at = (day: number, plainTime: string): string =>
      tuesday.add({ weeks: inWeeks, days: day }).toZonedDateTime({ timeZone, plainTime }).toInstant().toString();
    const sessions = Array.from({ length: evenings }, (_, week) => ({
      startsAt: at(7 * week, '18:30'),
      endsAt: at(7 * week, '20:30'),
    }));
    const startsAt = sessions[0]?.startsAt ?? at(0, allDay ? '00:00' : '09:00');
    const endsAt = sessions.at(-1)?.endsAt ?? (allDay ? at(days, '00:00') : at(days - 1, '17:00'));
    const price = euros && { amount: euros * 100, currency: 'EUR', taxPercent: 19, methods: ['card', 'invoice'] };
    await api.send('PUT', `/v1/offerings/${code}`, { ...details, startsAt, endsAt, sessions, price });
  }
}
