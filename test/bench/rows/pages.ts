/** What a student's pages cost in calls and read units, on the deployed functions. */
import { formValues } from '../../support/form-values.ts';
import { capacityUnits } from '../bill/capacity-units.ts';
import { newStudent, succeeding } from '../client.ts';
import { enrol } from '../enrol.ts';
import { number } from '../figures.ts';

const HTTP_FUNCTIONS = ['register', 'public'];

async function callsOf(rig, request) {
  rig.forget();
  const answer = await request();
  return { answer, calls: rig.calls().filter(({ caller }) => HTTP_FUNCTIONS.includes(caller)) };
}

/** A call that begins after all before it have ended opens a round. */
const roundsIn = (calls) => calls.filter(({ start }, at) => calls.slice(0, at).every(({ end }) => end <= start)).length;

async function sendingTheForm(rig) {
  await rig.publish('Form', { capacity: 10 });
  const { body: page } = await succeeding(rig.product.call('GET', '/offerings/Form'));
  const [, action] = /<form[^>]* action="([^"?]+)/.exec(page.slice(page.indexOf('<main')));
  const form = new URLSearchParams({ ...formValues(page), ...newStudent() });
  const { answer, calls } = await callsOf(rig, () => rig.product.call('POST', action, { body: form }));
  const callers = [...new Set(calls.map(({ caller }) => caller))].join();
  return {
    measure: 'Sending the form: rounds of calls',
    target: '2, in register',
    measured: `${roundsIn(calls)}, in ${callers}`,
    met: answer.status === 303 && roundsIn(calls) <= 2 && callers === 'register',
  };
}

async function placeInLine(rig, place) {
  await rig.publish('Long', { capacity: 1 });
  const { confirmationNumber, token } = (await enrol(rig, 'Long', 1 + place, { quiet: true })).at(-1);
  const view = () => succeeding(rig.product.call('GET', `/registrations/${confirmationNumber}?token=${token}`));
  await view();
  const { answer, calls } = await callsOf(rig, view);
  const { read } = capacityUnits(calls);
  return {
    measure: `The page of number ${number(place)} in line: read units`,
    target: '≤ 3, and exact',
    measured: `${read}, in ${calls.length} calls`,
    met: read <= 3 && [number(place), String(place)].some((text) => answer.body.includes(`${text}`)),
  };
}

export async function pages(rig, { scaled }) {
  return [await sendingTheForm(rig), await placeInLine(rig, scaled(4500))];
}
