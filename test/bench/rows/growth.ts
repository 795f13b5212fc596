import { saveCourse } from '../../../shared/catalog/courses.ts';
import { saveOffering } from '../../../shared/catalog/offerings.ts';
import { courseDetailsSchema } from '../../../shared/catalog/rules/course.ts';
import { applicationOf, newStudent, registrationsOf, succeeding } from '../client.ts';
import { cancel, enrol, sceneOrigin } from '../enrol.ts';
import { number, sum } from '../figures.ts';
import { SCHEDULE } from '../rig.ts';

const GROWTH = 10;
const WAITING = 100;
/** More than the longest page, so that the first page is full at both sizes. */
const CATALOG = 110;
/** Counts and tickets gain a digit. */
const SAME_WITHIN = 0.01;

/** These come first by code and by date, so that the first page holds none of another row's offerings. */
async function growCatalog(rig, from, to) {
  for (let at = from; at < to; at += 1) {
    const code = `A${String(at).padStart(5, '0')}`;
    const details = { ...SCHEDULE, course: code, startsAt: '2041-06-30T07:00:00.000Z', capacity: 20 };
    await saveCourse(rig.store, code, courseDetailsSchema.parse({ title: `Course ${code}` }), sceneOrigin(rig));
    await saveOffering(rig.store, code, details, sceneOrigin(rig));
  }
}

/** Everything that each operation sets off, down to its mail. */
async function weigh(rig, line) {
  const operations = {
    registration: () => rig.product.call('POST', registrationsOf('Growing'), applicationOf(newStudent())),
    cancellation: () => cancel(rig, line.shift()),
    'catalog page, API': () => rig.product.call('GET', '/v1/offerings'),
    'catalog page, HTML': () => rig.product.call('GET', '/'),
  };
  const weights = {};
  for (const [name, operation] of Object.entries(operations)) {
    // The first time only warms the functions.
    for (const _ of ['cold', 'warm']) {
      rig.forget();
      await succeeding(operation());
      await rig.quiet(700);
    }
    const calls = rig.calls();
    weights[name] = {
      actions: calls.map(({ caller, action }) => `${caller} ${action}`).sort(),
      bytes: sum(calls.map(({ requestBytes, responseBytes }) => requestBytes + responseBytes)),
    };
  }
  return weights;
}

/** It redeploys with more partners, so it runs last. */
export async function growth(rig, { scaled }) {
  const waiting = Math.max(10, scaled(WAITING));
  await rig.publish('Growing', { capacity: 1 });
  await growCatalog(rig, 0, CATALOG);
  const line = await enrol(rig, 'Growing', 1 + waiting);
  const small = await weigh(rig, line);

  const partners = rig.settings.partners.flatMap((partner) =>
    Array.from({ length: GROWTH }, (_, copy) => ({ ...partner, name: `${partner.name}${copy || ''}` })),
  );
  await growCatalog(rig, CATALOG, GROWTH * CATALOG);
  await enrol(rig, 'Growing', (GROWTH - 1) * waiting);
  await rig.redeployWith({ partners });
  const large = await weigh(rig, line);

  const show = ({ actions, bytes }) => `${actions.length} calls, ${number(bytes)} B`;
  return Object.entries(small).map(([name, before]) => ({
    measure: `10× larger: ${name}`,
    target: 'same calls and bytes',
    measured: show(large[name]),
    baseline: show(before),
    met:
      large[name].actions.join() === before.actions.join() &&
      Math.abs(large[name].bytes / before.bytes - 1) <= SAME_WITHIN,
  }));
}
