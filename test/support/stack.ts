/** The deployed stack as its users reach it: over HTTP, and through the mail it sends. */
import { randomBytes } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import { expect, inject } from 'vitest';

async function whenStarted(provided) {
  if (!provided?.readyFile) return provided;
  const started = JSON.parse(await eventually(() => readFile(provided.readyFile, 'utf8'), 900));
  if (started.failure) throw new Error(`The stack did not start: ${started.failure}`);
  return started;
}

export const stack = await whenStarted(inject('stack'));

/** Test files share the stack, so each names its own courses, offerings and students. */
export const unique = (name) => `${name}-${randomBytes(4).toString('hex')}`;

/** Retries until `check` stops throwing, and returns its result. Each look costs the stack time, so later ones are rarer. */
export async function eventually(check, seconds = 90) {
  const start = performance.now();
  for (;;) {
    try {
      return await check();
    } catch (error) {
      const waited = performance.now() - start;
      if (waited > seconds * 1000) throw error;
      await new Promise((resolve) => setTimeout(resolve, Math.min(2000, Math.max(250, waited / 3))));
    }
  }
}

/** `body` is sent as JSON unless it is text or bytes. A JSON answer is parsed into `body`. */
export async function call(method, path, { key, body, headers } = {}) {
  const raw = typeof body === 'string' || body instanceof Uint8Array;
  const response = await fetch(`${stack.url}${path}`, {
    method,
    redirect: 'manual',
    headers: {
      ...(body !== undefined && { 'content-type': 'application/json' }),
      ...(key && { authorization: `Bearer ${key}` }),
      ...headers,
    },
    body: raw || body === undefined ? body : JSON.stringify(body),
  });
  const bytes = Buffer.from(await response.arrayBuffer());
  const isJson = bytes.length > 0 && /json/.test(response.headers.get('content-type') ?? '');
  return {
    status: response.status,
    headers: response.headers,
    bytes,
    body: isJson ? JSON.parse(bytes.toString()) : bytes.toString(),
  };
}

/** Sends a form. */
export const post = (path, fields, headers = {}) =>
  call('POST', path, {
    body: `${new URLSearchParams(fields)}`,
    headers: { 'content-type': 'application/x-www-form-urlencoded', ...headers },
  });

export const staff = (method, path, body, headers) => call(method, path, { key: stack.adminKey, body, headers });

/** The body of an answer that must be a success. */
export async function ok(answer) {
  const { status, body } = await answer;
  expect(status, JSON.stringify(body)).toBeLessThan(300);
  return body;
}

/** Every item of a list, across its pages. */
export async function everyItem(path, key = stack.adminKey) {
  const items = [];
  let next = null;
  do {
    const page = await ok(call('GET', next ? `${path}${path.includes('?') ? '&' : '?'}cursor=${next}` : path, { key }));
    items.push(...page.items);
    next = page.next;
  } while (next);
  return items;
}

export const queueNamed = async (name) => (await everyItem(`/v1/queues?name=${name}`))[0];

export const inSeconds = (seconds) => new Date(Date.now() + seconds * 1000).toISOString();

export const SUMMER = {
  startsAt: '2041-07-01T09:00:00+02:00',
  endsAt: '2041-07-01T17:00:00+02:00',
  timeZone: 'Europe/Berlin',
  location: 'Room 1, Berlin',
};

/** Publishes an offering, with a course of its own unless one is named. `edit` changes some of its fields. */
export async function anOffering({ title = 'Queues in Practice', ...fields } = {}) {
  const code = unique('Run');
  const details = { course: unique('Course'), ...SUMMER, capacity: 1, ...fields };
  if (!fields.course) await ok(staff('PUT', `/v1/courses/${details.course}`, { title }));
  const path = `/v1/offerings/${code}`;
  await ok(staff('PUT', path, details));
  return {
    code,
    path,
    course: details.course,
    edit: (change) => ok(staff('PUT', path, Object.assign(details, change))),
    seats: async () => (await ok(call('GET', path))).seats,
    roster: () => everyItem(`${path}/registrations`),
  };
}

export const aStudent = (name = 'Ada Lovelace') => ({ name, email: `${unique('student')}@example.com` });

/** Registers a student, and waits for the decision if the offering was busy. */
export async function registered(offering, student = aStudent(), options = {}) {
  const answer = await ok(call('POST', `${offering.path}/registrations`, { body: student, ...options }));
  const path = `/v1/registrations/${answer.confirmationNumber}`;
  const read = () => ok(call('GET', path, { key: answer.token }));
  const becomes = (expected, seconds) =>
    eventually(async () => {
      const current = await read();
      expect(current).toMatchObject(typeof expected === 'string' ? { status: expected } : expected);
      return current;
    }, seconds);
  const decided =
    answer.status === 'pending' ? await becomes({ status: expect.not.stringMatching('pending') }) : answer;
  return {
    ...student,
    ...answer,
    ...decided,
    path,
    read,
    becomes,
    cancel: () => ok(call('DELETE', path, { key: answer.token })),
  };
}

/** Registers this many students, one after the other. */
export async function registeredInTurn(offering, count) {
  const students = [];
  while (students.length < count) students.push(await registered(offering));
  return students;
}

/** What has reached this address so far, oldest first. */
export const inbox = async (email) => (await ok(call('GET', `/inbox.json?to=${encodeURIComponent(email)}`))).items;

/** Waits for a mail with this subject. Wait before the next change too: a mail that is no longer true is withheld. */
export const mailTo = (email, subject, seconds) =>
  eventually(async () => {
    const mail = (await inbox(email)).find((item) => item.subject.match(subject));
    expect(mail, `a mail to ${email} about ${subject}`).toBeDefined();
    return mail;
  }, seconds);

export const partnerKey = async (partner) =>
  (await ok(staff('POST', '/v1/keys', { name: unique('key'), partner }))).key;

/** Waits for the dead letter whose body holds this text. */
export const deadLetterWith = (queue, text, seconds) =>
  eventually(async () => {
    const letter = (await everyItem(`/v1/queues/${queue}/dead-letters`)).find(({ body }) => body.includes(text));
    expect(letter, `a dead letter on ${queue} with ${text}`).toBeDefined();
    return letter;
  }, seconds);
