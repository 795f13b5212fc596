import { expect, test } from 'vitest';
import {
  cancelRegistration,
  changeRegistration,
  completeRegistration,
  correctRegistration,
} from '../../shared/booking/change-registration.ts';
import { reopen } from '../../shared/booking/rules/attendance.ts';
import { getCertificate, reword, verifyCertificate, wasWithdrawn } from '../../shared/certificates/certificates.ts';
import { issueCertificate } from '../../shared/certificates/issue.ts';
import { printWithdrawalSchema } from '../../shared/certificates/messages.ts';
import { dispatchesFor } from '../../shared/operations/dispatch.ts';
import { plusSeconds } from '../../shared/platform/values/fields.ts';
import { readPdf } from '../print/read-pdf.ts';
import { ownOffering } from '../support/own-offering.ts';

/** A student who has completed, with the relay and the certificates listener run by `listen`. */
async function aGraduate(name = 'Ada Lovelace') {
  const x = await ownOffering({ capacity: 1 });
  const { store } = x;
  const [number] = await x.register(1);
  const files = new Map();
  const bucket = { put: async (key, pdf) => void files.set(key, pdf), delete: async (key) => void files.delete(key) };
  const issuer = {
    store,
    bucket,
    organisation: 'Northlight',
    publicUrl: 'https://c.example.com',
    staffEmail: 'o@example.com',
  };
  const printShop = [];
  const relayed = new Set();
  async function listen() {
    const fresh = (await x.history(number)).filter(({ id }) => !relayed.has(id));
    for (const event of fresh) {
      relayed.add(event.id);
      for (const { queue, message } of dispatchesFor(event, [{ name: 'print-shop', certificates: true }])) {
        if (queue?.name === 'print-shop') printShop.push(JSON.parse(message.body));
        // Twice, as any message may arrive twice.
        if (queue?.name === 'certificates')
          for (const _ of [1, 2]) await issueCertificate(issuer, number, x.origin('system'));
      }
    }
    if (fresh.length > 0) await listen();
  }
  const staff = () => {
    x.clock.now = plusSeconds(x.clock.now, 60);
    return x.origin('staff:admin');
  };
  const graduate = {
    files,
    printShop,
    listen,
    told: () => printShop.map(({ type, data }) => [type, data.version, data.name].join(' ').trim()),
    certificate: async () => (await getCertificate(store.table, number)).value,
    verdict: async (id) =>
      (await verifyCertificate(store.table, id))?.name ??
      ((await wasWithdrawn(store.table, id)) ? 'withdrawn' : 'unknown'),
    complete: async () => completeRegistration(store, await x.row(number), staff()),
    undo: async () => changeRegistration(store, await x.row(number), staff(), reopen),
    cancel: async () => cancelRegistration(store, await x.row(number), { byStaff: true }, staff()),
    correct: async (asked) => correctRegistration(store, await x.row(number), asked, true, staff()),
    respell: (wording) => reword(store, number, wording, staff()),
  };
  await graduate.correct({ name });
  await graduate.complete();
  await listen();
  return { ...graduate, id: (await graduate.certificate()).statement.id };
}

test('an undone completion is withdrawn at once, and completing again issues a new edition under the same number', async () => {
  const ada = await aGraduate();
  await ada.undo();
  expect(await ada.verdict(ada.id)).toBe('withdrawn');
  await expect(ada.certificate()).rejects.toMatchObject({ code: 'not-found' });
  await ada.listen();
  expect(ada.files.size).toBe(0);
  expect(await ada.verdict(`${ada.id.slice(0, 9)}-AAAA-AAAA`)).toBe('unknown');
  expect(printWithdrawalSchema.parse(ada.printShop[1]).data).toEqual({
    confirmationNumber: ada.id.slice(0, 9),
    offering: 'SQS-1',
    status: 'withdrawn',
    version: 2,
  });

  await ada.correct({ email: 'new@example.com' });
  await ada.complete();
  await ada.listen();
  expect(await ada.verdict(ada.id)).toBe('Ada Lovelace');
  expect(ada.files.size).toBe(1);
  expect(ada.told()).toEqual([
    'registration.completed 1 Ada Lovelace',
    'certificate.withdrawn 2',
    'registration.completed 3 Ada Lovelace',
  ]);
});

test('an undo and a completion that overtake the listener leave one valid, newer edition', async () => {
  const ada = await aGraduate();
  await ada.undo();
  await ada.complete();
  await ada.listen();
  expect(ada.told()).toEqual(['registration.completed 1 Ada Lovelace', 'registration.completed 2 Ada Lovelace']);
  expect(await ada.verdict(ada.id)).toBe('Ada Lovelace');
});

test('cancelling a completed registration tells the print partner too', async () => {
  const ada = await aGraduate();
  await ada.cancel();
  await ada.listen();
  expect(ada.told().at(-1)).toBe('certificate.withdrawn 2');
  expect(await ada.verdict(ada.id)).toBe('withdrawn');
});

test('the print partner hears nothing of a certificate that it never had', async () => {
  const held = await aGraduate('Ada 🦄');
  await held.undo();
  await held.listen();
  expect(held.told()).toEqual([]);
});

test('a corrected name is a corrected certificate, and a corrected address is not', async () => {
  const ada = await aGraduate('Ada Lovelac');
  await ada.correct({ email: 'new@example.com' });
  await ada.listen();
  await ada.correct({ name: 'Ada Lovelace' });
  await ada.listen();
  expect(ada.told()).toEqual(['registration.completed 1 Ada Lovelac', 'registration.completed 2 Ada Lovelace']);
  const { text } = await readPdf([...ada.files.values()][0]);
  expect(text).toContain('Ada Lovelace');
  expect(text).toContain(ada.id);
});

test('a respelling outlasts other corrections, but not a new name', async () => {
  const ada = await aGraduate('Ada 🦄');
  await ada.respell({ name: 'Ada Unicorn', title: 'Queues I' });
  await ada.correct({ email: 'new@example.com' });
  await ada.listen();
  await ada.correct({ name: 'Ada King' });
  await ada.listen();
  expect(ada.told()).toEqual(['registration.completed 2 Ada Unicorn', 'registration.completed 3 Ada King']);
  expect((await ada.certificate()).statement.title).toBe('Queues I');
});
