import type { FC } from 'hono/jsx';
import { listTrainersRoute } from '../../../shared/access/colleague-routes.ts';
import { Checkbox, Fieldset } from '../../../shared/platform/pages/forms.tsx';
import type { ApiClient } from '../frame/api-client.ts';
import type { Labels } from '../frame/form-errors.ts';
import type { Typed } from '../frame/posted-form.ts';

export interface Trainer {
  trainer: string;
  name?: string;
}

const PREFIX = 'trainers.';

const fieldOf = (trainer: string): string => PREFIX + encodeURIComponent(trainer);

/** The offering's own come first and as they are stored, also those who are no colleague any more. */
export async function trainersToChoose(api: ApiClient, own: string[] = []): Promise<Trainer[]> {
  const { items } = await api.call(listTrainersRoute);
  const isSame = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();
  return [
    ...own.map((trainer) => ({ trainer, name: items.find((item) => isSame(item.trainer, trainer))?.name })),
    ...items.filter((item) => !own.some((trainer) => isSame(item.trainer, trainer))),
  ];
}

export const TrainerFields: FC<{ trainers: Trainer[] }> = ({ trainers }) => (
  <Fieldset legend="Who teaches it">
    <p class="hint">They see its roster and tick who came. Students see a colleague’s name.</p>
    {trainers.map(({ trainer, name }) => (
      <Checkbox name={fieldOf(trainer)} label={name ?? trainer} hint={name && trainer} />
    ))}
  </Fieldset>
);

export function trainerLabels(trainers: Trainer[]): Labels {
  return Object.fromEntries(trainers.map(({ trainer, name }) => [fieldOf(trainer), `Taught by ${name ?? trainer}`]));
}

export function trainerValues(trainers: string[] = []): Typed {
  return Object.fromEntries(trainers.map((trainer) => [fieldOf(trainer), 'true']));
}

export function trainersIn(typed: Typed): string[] {
  // Unlike decodeURIComponent, this takes any text.
  return Object.keys(typed)
    .filter((name) => name.startsWith(PREFIX) && typed[name])
    .flatMap((name) => [...new URLSearchParams(name.slice(PREFIX.length)).keys()]);
}
