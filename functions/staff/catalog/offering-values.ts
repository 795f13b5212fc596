/** Between an offering as the API has it and the fields of its form. */

import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import type { Price } from '../../../shared/catalog/rules/price.ts';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { timeZoneSchema } from '../../../shared/platform/values/fields.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { filled, type Typed } from '../frame/posted-form.ts';
import { clockValues, FormReader, zoneBehind } from './clock-fields.ts';
import { MINUTES_IN, splitDuration } from './durations.ts';
import { priceIn, priceValues } from './price-fields.tsx';
import { questionsIn, questionValues } from './question-slots.ts';
import { AS_COPIED, readSchedule, scheduleValues, type TypedSchedule } from './schedule-values.ts';
import { trainersIn, trainerValues } from './trainer-fields.tsx';

const DEADLINES = ['opensAt', 'closesAt', 'cancelBy'] as const;
export type DeadlineField = (typeof DEADLINES)[number];
const DURATIONS = ['offerMinutes', 'reminderMinutes', 'verifyMinutes'] as const;
export type DurationField = (typeof DURATIONS)[number];

const VERIFY_MINUTES = 60;

export const unitField = (name: DurationField): string => `${name}Unit`;

const tick = (isOn: unknown): string => (isOn ? 'true' : '');

function settingValues(offering: Partial<OfferingView>): Typed {
  const durations = DURATIONS.flatMap((name) => {
    const minutes = offering[name] ?? (name === 'verifyMinutes' ? VERIFY_MINUTES : undefined);
    const { amount, unit } = minutes === undefined ? { amount: '', unit: 'days' } : splitDuration(minutes);
    return [
      [name, String(amount)],
      [unitField(name), unit],
    ];
  });
  return {
    course: offering.course,
    timeZone: offering.timeZone,
    location: offering.location,
    capacity: offering.capacity?.toString(),
    waitlistLimit: offering.waitlistLimit?.toString(),
    audience: offering.audience ?? 'public',
    allDay: tick(offering.allDay),
    draft: tick(offering.draft),
    joining: offering.joining,
    verify: tick(offering.verifyMinutes),
    'quietHours.from': offering.quietHours?.from,
    'quietHours.to': offering.quietHours?.to,
    ...Object.fromEntries(durations),
    ...questionValues(offering.questions),
    ...trainerValues(offering.trainers),
  };
}

/** A copy has all but the dates. Like any new offering, it verifies addresses unless staff say otherwise. */
export function newValues(like: Partial<OfferingView>, price: Partial<Price> | undefined): Typed {
  return {
    ...settingValues(like),
    ...priceValues({ ...price, early: undefined }, 'UTC'),
    verify: 'true',
    repeat: like.sessions && AS_COPIED,
  };
}

export function savedValues(offering: OfferingView): Typed {
  const zone = zoneBehind(offering.timeZone);
  const deadlines = DEADLINES.flatMap((name) => Object.entries(clockValues(name, offering[name], zone)));
  return {
    ...settingValues(offering),
    ...scheduleValues(offering),
    ...priceValues(offering.price, zone),
    ...Object.fromEntries(deadlines),
  };
}

function readDuration(form: FormReader, name: DurationField): number | undefined {
  const amount = form.count(name);
  if (amount === 0) return form.object(name, 'Must be at least 1');
  return amount && amount * (MINUTES_IN.get(form.typed[unitField(name)] ?? '') ?? 1);
}

function readQuietHours({ typed }: FormReader): object | null {
  const [from = '', to = ''] = [typed['quietHours.from'], typed['quietHours.to']].map(filled);
  return from || to ? { from, to } : null;
}

/** A mistyped year closes registration, and brings the erasure of the students' data nearer. */
function askAboutPast(form: FormReader, schedule: TypedSchedule, saved: OfferingView | undefined): void {
  const now = new Date().toISOString();
  const edge = (['endsAt', 'startsAt'] as const).find(
    (name) => schedule[name] < now && schedule[name] < (saved?.[name] ?? now),
  );
  if (!edge || form.typed.past) return;
  const day = formatTime(schedule.startsAt, form.zone, 'date');
  const outcome =
    schedule.endsAt < now ? 'It would be over, and nobody would be mailed' : 'It would already have begun';
  form.object(
    'past',
    `The offering would start on ${day}. ${outcome}. Correct the date, or tick "Yes, this date is in the past".`,
  );
}

export interface Starting {
  /** What is being edited. */
  saved?: OfferingView;
  copied?: OfferingView;
}

/** Refuses what cannot be put to the API at all, or needs a word from staff first. The API checks the rest. */
export function detailsIn(typed: Typed, { saved, copied }: Starting): TypedSchedule & Record<string, unknown> {
  const zone = timeZoneSchema.safeParse(typed.timeZone ?? '');
  const form = new FormReader(typed, zone.data ?? 'UTC');
  if (zone.error)
    form.object(
      'timeZone',
      filled(typed.timeZone)
        ? (zone.error.issues[0]?.message ?? '').replace('Must be an IANA time zone', 'Choose a place')
        : 'Choose one',
    );
  const schedule = readSchedule(form, saved, copied);
  const verifies = typed.verify && (saved || typed.audience !== 'partners');
  const trainers = trainersIn(typed);
  const details = {
    course: filled(typed.course) ?? form.object('course', 'Choose one'),
    timeZone: zone.data,
    location: filled(typed.location),
    ...Object.fromEntries(DEADLINES.map((name) => [name, filled(typed[name]) && form.time(name, saved?.[name])])),
    capacity: form.count('capacity'),
    waitlistLimit: form.count('waitlistLimit'),
    offerMinutes: readDuration(form, 'offerMinutes'),
    reminderMinutes: readDuration(form, 'reminderMinutes'),
    // Writing out the default would be a change, and be sent to every partner.
    audience: typed.audience === 'public' && saved?.audience === undefined ? undefined : typed.audience,
    questions: questionsIn(form, { saved, copied }),
    // The API keeps these unless it is sent null.
    allDay: typed.allDay ? true : null,
    draft: typed.draft ? true : null,
    joining: filled(typed.joining) ?? null,
    verifyMinutes: verifies ? (readDuration(form, 'verifyMinutes') ?? VERIFY_MINUTES) : null,
    quietHours: readQuietHours(form),
    price: priceIn(form, saved?.price),
    trainers: trainers.length > 0 ? trainers : null,
  };
  if (schedule) askAboutPast(form, schedule, saved);
  if (!schedule || form.errors.length > 0) throw invalidFields(form.errors);
  return { ...details, ...schedule };
}
