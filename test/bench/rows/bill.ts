import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { synthesize } from '../../../cli/assembly.ts';
import { idleUsage } from '../bill/idle.ts';
import { PRICES, priceOf } from '../bill/prices.ts';
import { metered } from '../bill/usage.ts';
import { number, sum, table } from '../figures.ts';
import { registerAlone } from './uncontended.ts';

const REGISTRATIONS = 25;
const OPTIONS_OFF = { partners: [], payments: undefined, dashboard: false };

const dollars = (amount, digits = 2) => `$${number(amount, digits)}`;
const totalOf = (usage, options) => sum(Object.entries(usage).map(([item, used]) => priceOf(item, used, options)));

const perThousand = ({ usage, registrations }) =>
  Object.fromEntries(Object.entries(usage).map(([item, used]) => [item, (1000 * used) / registrations]));

async function oneByOne(rig) {
  await rig.publish('Billed', { capacity: 100_000 });
  await registerAlone(rig, 'Billed');
  await rig.quiet();
  return metered(rig, async () => {
    for (let count = 0; count < REGISTRATIONS; count += 1) await registerAlone(rig, 'Billed');
    return { registrations: REGISTRATIONS };
  });
}

/** From the templates as they go to AWS, not those of the local stack. */
async function idleWith({ home, settings }, name, change) {
  const settingsFile = join(home, `${name}.json`);
  await writeFile(settingsFile, JSON.stringify({ ...settings, ...change }));
  return idleUsage(await synthesize({ assemblyDir: join(home, `${name}.out`), settingsFile }));
}

function itemised(columns) {
  const cell = (item, used, options) =>
    used
      ? `${used.toLocaleString('en', { maximumSignificantDigits: 3 })}: ${dollars(priceOf(item, used, options), 4)}`
      : '';
  return table(
    ['Item', ...columns.map(({ title }) => title)],
    Object.keys(PRICES).map((item) => [item, ...columns.map(({ usage, options }) => cell(item, usage[item], options))]),
  );
}

export async function bill(rig, { found, appendices }) {
  const busy = [{ title: '1,000 one by one', usage: perThousand(await oneByOne(rig)), limit: 0.2 }];
  if (found.rushUsage) busy.push({ title: '1,000 in the rush', usage: perThousand(found.rushUsage), limit: 0.2 });
  const [least, sample] = [await idleWith(rig, 'least', OPTIONS_OFF), await idleWith(rig, 'sample', {})];
  const columns = [
    ...busy,
    { title: 'idle month, options off', usage: least, limit: 6 },
    { title: 'idle month, sample settings', usage: sample },
    { title: 'the same, after free tier', usage: sample, options: { freeTier: true } },
  ];
  appendices.push(itemised(columns));
  return columns.map(({ title, usage, limit, options }) => ({
    measure: `Bill: ${title}`,
    target: limit ? `≤ ${dollars(limit)}` : '',
    measured: dollars(totalOf(usage, options), limit < 1 ? 3 : 2),
    met: limit && Math.round(100 * totalOf(usage, options)) <= 100 * limit,
  }));
}
