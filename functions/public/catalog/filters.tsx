/** The catalog's search and filters. Each is offered only where it can narrow the list. */
import type { FC } from 'hono/jsx';
import * as z from 'zod';
import { inLanguage } from '../../../shared/catalog/rules/course.ts';
import { type Contents, type Filter, foldText } from '../../../shared/catalog/rules/filter.ts';
import type { Say } from '../../../shared/languages/speak.ts';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Checkbox, Form, SelectField, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { formatTime } from '../../../shared/platform/pages/time.tsx';
import { useSay } from '../frame/visitor.ts';

const MAX_SEARCH = 200;
const MAX_CHOICES = 200;

const text = (max: number) => z.string().trim().max(max, `Must be at most ${max} characters`).optional();
const tick = z
  .string()
  .optional()
  .transform((value) => ![undefined, '', 'false', '0'].includes(value));

export const filterSchema = z.object({
  q: text(MAX_SEARCH),
  month: z
    .string()
    .regex(/^([12]\d{3}-(0[1-9]|1[0-2]))?$/, 'Must be a month, such as 2031-07')
    .optional(),
  category: text(60),
  place: text(300),
  online: tick,
  free: tick,
});

export function queryOf({ q, month, category, place, online, free }: Filter): Record<string, string | undefined> {
  return { q, month, category, place, online: online ? 'true' : undefined, free: free ? 'true' : undefined };
}

interface Choice {
  value: string;
  label: string;
}

/** One for each spelling that folds alike. What was asked for stays a choice, even once nothing fits it. */
function distinct(choices: Choice[], chosen: string | undefined, { locale }: Say): Choice[] {
  const byValue = new Map(choices.map((choice) => [choice.value, choice]));
  const folded = new Map([...byValue.values()].map((choice) => [foldText(choice.value), choice]));
  const kept = new Map([...folded].slice(0, MAX_CHOICES));
  if (chosen) kept.set(foldText(chosen), { value: chosen, label: folded.get(foldText(chosen))?.label ?? chosen });
  const { compare } = new Intl.Collator(locale);
  return [...kept.values()].sort((one, other) => compare(one.label, other.label));
}

export const Filters: FC<{ contents: Contents; filter: Filter }> = ({ contents: { courses, dates }, filter }) => {
  const say = useSay();
  const months = [...new Set([...dates.map(({ month }) => month), filter.month || []].flat())].sort();
  const categories = courses.flatMap(({ course }) => {
    const { category } = course.details;
    return category ? { value: category, label: inLanguage(course, say.language).details.category ?? category } : [];
  });
  const places = dates.flatMap((date) => date.places.map((place) => ({ value: place, label: place })));
  const selects = [
    {
      name: 'month',
      choices: months.map((value) => ({ value, label: formatTime(`${value}-01`, 'UTC', 'monthOfYear', say.locale) })),
    },
    { name: 'category', choices: distinct(categories, filter.category, say) },
    { name: 'place', choices: distinct(places, filter.place, say) },
  ] as const;
  const values = queryOf(filter);
  const active = Object.values({ ...values, q: undefined }).filter(Boolean).length;
  return (
    <search class="finder">
      <Form method="get" action={href('/')} layout="row" values={values}>
        <TextField name="q" label={say('catalog.searchLabel')} type="search" required={false} maxlength={MAX_SEARCH} />
        <Button>{say('catalog.search')}</Button>
        {dates.length + categories.length + active > 0 && (
          <details class="filters">
            <summary>{active > 0 ? say('catalog.filtersOn', { count: active }) : say('catalog.filters')}</summary>
            <div>
              {selects
                .filter(({ choices }) => choices.length > 0)
                .map(({ name, choices }) => (
                  <SelectField
                    name={name}
                    label={say(`catalog.filter.${name}`)}
                    required={false}
                    options={[{ value: '', label: say(`catalog.any.${name}`) }, ...choices]}
                  />
                ))}
              <div class="ticks">
                {(filter.online || dates.some(({ online }) => online)) && (
                  <Checkbox name="online" label={say('catalog.filter.online')} />
                )}
                <Checkbox name="free" label={say('catalog.filter.free')} />
              </div>
              <Button kind="quiet">{say('catalog.apply')}</Button>
            </div>
          </details>
        )}
      </Form>
    </search>
  );
};
