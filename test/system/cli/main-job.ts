import { ok, strictEqual } from 'node:assert';
import { setTimeout as delay } from 'node:timers/promises';

export async function register({ url }, email, offering = 'AWS-101-BERLIN') {
  const response = await fetch(`${url}/v1/offerings/${offering}/registrations`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ name: 'Ada Lovelace', email }),
  });
  const answer = await response.json();
  ok(response.ok, JSON.stringify(answer));
  return answer;
}

export async function cancel({ url }, { confirmationNumber, token }) {
  const options = { method: 'DELETE', headers: { authorization: `Bearer ${token}` } };
  strictEqual((await fetch(`${url}/v1/registrations/${confirmationNumber}`, options)).status, 204);
}

/** The address at which to pay. */
export async function checkout({ url }, { confirmationNumber, token }) {
  const options = { method: 'POST', headers: { authorization: `Bearer ${token}` } };
  return (await (await fetch(`${url}/v1/registrations/${confirmationNumber}/checkout`, options)).json()).url;
}

/** Waits until this many mails have reached the address. */
export async function mailsTo({ url }, email, count) {
  const deadline = Date.now() + 120_000;
  for (;;) {
    const { items } = await (await fetch(`${url}/inbox.json?to=${email}`)).json();
    if (items.length >= count) return items;
    ok(Date.now() < deadline, `${email} got ${items.length} of ${count} mails`);
    await delay(200);
  }
}

/** Fills the sample offering's two seats, and puts cy@example.com in line. Returns the first registration. */
export async function fillSampleOffering(stack) {
  const answers = [];
  for (const name of ['ada', 'bo', 'cy']) answers.push(await register(stack, `${name}@example.com`));
  strictEqual(answers.map(({ status }) => status).join(), 'confirmed,confirmed,waitlisted');
  await mailsTo(stack, 'cy@example.com', 1);
  return answers[0];
}
