import { readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { send } from '../support/queues.ts';
import { anOffering, aStudent, call, deadLetterWith, eventually, mailTo, stack, unique } from '../support/stack.ts';

// Only the built-in emulator's log is a file that we can read.
test.skipIf(process.env.COURSE_MANAGER_EMULATOR)(
  'one id follows a request to its mail, and no log line names the student',
  async () => {
    const student = aStudent(unique('Private'));
    const { headers, body } = await call('POST', `${(await anOffering({ capacity: 2 })).path}/registrations`, {
      body: student,
    });
    await mailTo(student.email, /Confirmation/);
    await send('mailbox', `${student.name} <${student.email}>`);
    await deadLetterWith('mailbox', student.email);

    const log = await eventually(async () => {
      const text = await readFile(join(stack.home, 'functions.log'), 'utf8');
      const lines = text.split('\n').filter((line) => line.includes(headers.get('x-correlation-id')));
      expect(new Set(lines.map((line) => JSON.parse(line).service))).toEqual(
        new Set(['register', 'relay', 'mailer', 'indexer']),
      );
      return text;
    });
    expect(log).not.toMatch(/@example\.com|Lovelace|st_[0-9a-f]{40}/);
    expect([student.name, body.token, stack.adminKey].filter((secret) => log.includes(secret))).toEqual([]);
    expect(log).toMatch(/"Name":"RequestToMail","Unit":"Milliseconds"/);
  },
);
