import { randomUUID } from 'node:crypto';
import { setTimeout as pause } from 'node:timers/promises';
import { connect } from '../support/aws-proxy/wire.ts';

/** Calls an API stage on the emulator. Lighter than fetch, because the load shares the machine with what it measures. */
export function openClient(emulatorUrl, apiId) {
  const { send, close } = connect(emulatorUrl);

  async function call(method, path, { key, body, headers } = {}) {
    const isForm = body instanceof URLSearchParams;
    const sentAt = performance.now();
    const answer = await send({
      method,
      path: `/_aws/execute-api/${apiId}/live${path}`,
      headers: {
        accept: '*/*',
        ...(body && { 'content-type': isForm ? 'application/x-www-form-urlencoded' : 'application/json' }),
        ...(key && { authorization: `Bearer ${key}` }),
        ...headers,
      },
      body: Buffer.from(isForm ? String(body) : (JSON.stringify(body) ?? '')),
    });
    const answeredAt = performance.now();
    const text = answer.body.toString();
    const isJson = text !== '' && /json/.test(answer.headers['content-type'] ?? '');
    return { status: answer.status, body: isJson ? JSON.parse(text) : text, sentAt, answeredAt };
  }

  return { call, close };
}

export async function succeeding(request) {
  const answer = await request;
  if (answer.status >= 300) throw new Error(`The API answered ${answer.status}: ${JSON.stringify(answer.body)}`);
  return answer;
}

export const newStudent = () => ({ name: 'Ada Lovelace', email: `${randomUUID().slice(0, 18)}@example.com` });

/** A registration as the form sends it: with an idempotency key. */
export const applicationOf = (student) => ({ body: student, headers: { 'idempotency-key': student.email } });

export const registrationsOf = (offering) => `/v1/offerings/${offering}/registrations`;

/** Resolves to the first result of `check` that is not false or undefined. */
export async function until(what, check, { everyMs = 20, seconds = 600 } = {}) {
  const deadline = Date.now() + seconds * 1000;
  while (Date.now() < deadline) {
    const result = await check();
    if (result !== undefined && result !== false) return result;
    await pause(everyMs);
  }
  throw new Error(`Waited ${seconds} s in vain for ${what}`);
}
