import { beforeAll, describe, expect, test } from 'vitest';
import { printOrderSchema } from '../../shared/certificates/messages.ts';
import { readPdf } from '../print/read-pdf.ts';
import { readerOf } from '../support/queues.ts';
import {
  anOffering,
  aStudent,
  call,
  eventually,
  everyItem,
  inbox,
  mailTo,
  ok,
  partnerKey,
  registered,
  registeredInTurn,
  stack,
  staff,
} from '../support/stack.ts';

const printQueue = readerOf('print-shop');
const ordersOn = async (offering) => (await printQueue()).filter(({ data }) => data.offering === offering.code);
const pathIn = (url) => url.replace(stack.url, '');

const ordered = (offering, count) =>
  eventually(async () => {
    const orders = await ordersOn(offering);
    expect(orders).toHaveLength(count);
    return orders;
  });

const certificateOf = (student, status) =>
  eventually(async () => {
    const certificate = await ok(staff('GET', `${student.path}/certificate`));
    expect(certificate.status).toBe(status);
    return certificate;
  });

const textOf = async (student) => (await readPdf((await staff('GET', `${student.path}/certificate.pdf`)).bytes)).text;

let printShop: string;
beforeAll(async () => {
  printShop = await partnerKey('print-shop');
});

describe.concurrent('certificates', () => {
  test('a completion orders one print, mails the same PDF, and can be verified until it is withdrawn', async () => {
    const offering = await anOffering({ title: 'Kubernetes 入門' });
    const student = await registered(offering, aStudent('Nguyễn Ζωή 김민준 さくら'));
    await ok(staff('POST', `${student.path}/completion`));
    await ok(staff('POST', `${student.path}/completion`));

    const [order] = await ordered(offering, 1);
    expect(printOrderSchema.parse(order)).toMatchObject({
      type: 'registration.completed',
      subject: student.confirmationNumber,
      data: { name: student.name, title: 'Kubernetes 入門', version: 1 },
    });
    expect(JSON.stringify(order)).not.toContain(student.email);

    const pdf = await call('GET', pathIn(order.data.pdfUrl), { key: printShop });
    expect(pdf.headers.get('content-type')).toBe('application/pdf');
    const { text, links } = await readPdf(pdf.bytes);
    expect(text.split('\n')).toEqual(
      expect.arrayContaining(['Northlight Training', student.name, 'Kubernetes 入門', '1 July 2041']),
    );
    expect(links).toContain(order.data.verificationUrl);

    const mail = await mailTo(student.email, /certificate/);
    expect(mail.text).toContain(order.data.verificationUrl);
    expect(mail.attachments).toEqual([
      {
        filename: `certificate-${student.confirmationNumber}.pdf`,
        contentType: 'application/pdf',
        content: pdf.bytes.toString('base64'),
      },
    ]);

    const printed = await ok(call('POST', pathIn(order.data.printedUrl), { key: printShop }));
    expect(printed).toMatchObject({ status: 'printed', printedBy: 'partner:print-shop' });
    expect(await ok(call('POST', pathIn(order.data.printedUrl), { key: printShop }))).toEqual(printed);

    await ok(staff('PUT', `/v1/courses/${offering.course}`, { title: 'Renamed since' }));
    const verification = `/v1/certificates/${printed.id.replaceAll('-', '').toLowerCase()}`;
    expect(await ok(call('GET', verification))).toEqual({
      id: printed.id,
      organisation: 'Northlight Training',
      name: student.name,
      title: 'Kubernetes 入門',
      startsAt: '2041-07-01T07:00:00.000Z',
      endsAt: '2041-07-01T15:00:00.000Z',
      timeZone: 'Europe/Berlin',
      location: 'Room 1, Berlin',
      issuedAt: (await student.read()).completedAt,
    });
    expect((await call('GET', `/v1/certificates/${student.confirmationNumber}-2222-2222`)).status).toBe(404);
    expect(await ordersOn(offering)).toHaveLength(1);

    await ok(staff('DELETE', student.path));
    expect(await call('GET', verification)).toMatchObject({ status: 404, body: { code: 'certificate-withdrawn' } });
    expect((await call('GET', pathIn(order.data.pdfUrl), { key: printShop })).status).toBe(404);
    expect(await everyItem(`${offering.path}/certificates`)).toEqual([]);
    expect((await ordered(offering, 2))[1]).toMatchObject({ type: 'certificate.withdrawn', data: { version: 2 } });
  });

  test('a roster gets one order for each confirmed student, and a PDF opens only for those it concerns', async () => {
    const offering = await anOffering({ capacity: 2 });
    const [first, second, waiting] = await registeredInTurn(offering, 3);
    await ok(staff('POST', `${offering.path}/completion`));

    const orders = await ordered(offering, 2);
    expect(orders.map(({ subject }) => subject).sort()).toEqual(
      [first.confirmationNumber, second.confirmationNumber].sort(),
    );
    expect(await everyItem(`${offering.path}/certificates`)).toMatchObject([
      { status: 'issued' },
      { status: 'issued' },
    ]);

    const fetchWith = async (key, student = first) =>
      (await call('GET', `${student.path}/certificate.pdf`, { key })).status;
    expect({
      holder: await fetchWith(first.token),
      classmate: await fetchWith(second.token),
      reseller: await fetchWith(await partnerKey('reseller')),
      stranger: await fetchWith(undefined),
      notCompleted: await fetchWith(printShop, waiting),
    }).toEqual({ holder: 200, classmate: 404, reseller: 403, stranger: 401, notCompleted: 404 });
  });

  test('a name that cannot be drawn is reported, and goes out only once staff give another spelling', async () => {
    const offering = await anOffering();
    const student = await registered(offering, aStudent('অলক Hassan'));
    await ok(staff('POST', `${student.path}/completion`));

    const stuck = await certificateOf(student, 'undrawable');
    expect(stuck.undrawable).toEqual([{ field: 'name', characters: ['অ', 'ল', 'ক'] }]);
    expect(await everyItem('/v1/undrawable-certificates')).toContainEqual(stuck);
    const report = await mailTo('courses@example.com', new RegExp(`cannot be drawn: ${offering.code}`));
    expect(report.text).toContain(student.confirmationNumber);
    expect(report.text).not.toContain('Hassan');
    expect(await call('GET', `${student.path}/certificate.pdf`, { key: printShop })).toMatchObject({
      status: 409,
      body: { detail: expect.stringContaining('অ ল ক in the name') },
    });
    expect((await call('GET', `/v1/certificates/${stuck.id}`)).status).toBe(404);
    expect(await ordersOn(offering)).toEqual([]);

    // One word for each font of a shaped script, which the bundle must carry.
    const name = 'Alok Hassan علي שרה शर्मा ใจดี';
    await ok(staff('POST', `${student.path}/certificate/wording`, { name }));
    expect(await ordered(offering, 1)).toMatchObject([{ data: { name } }]);
    expect(await textOf(student)).toContain('Alok Hassan');
    await mailTo(student.email, /certificate/);
    expect((await inbox(student.email)).filter(({ subject }) => /certificate/.test(subject))).toHaveLength(1);
    expect(await everyItem('/v1/undrawable-certificates')).not.toContainEqual(
      expect.objectContaining({ id: stuck.id }),
    );

    const repeated = await ok(staff('POST', `${student.path}/certificate/wording`, { name }));
    expect(repeated).toMatchObject({ status: 'issued', edition: 2 });
  });

  test('a title that cannot be drawn is put right for the whole roster in one call', async () => {
    const offering = await anOffering({ title: 'Rust 🦀', capacity: 2 });
    const students = await registeredInTurn(offering, 2);
    await ok(staff('POST', `${offering.path}/completion`));
    for (const student of students) await certificateOf(student, 'undrawable');

    const answer = await ok(staff('POST', `${offering.path}/certificates/retry`, { title: 'Rust' }));

    expect(answer).toEqual({ retried: 2, more: false });
    expect(await ordered(offering, 2)).toMatchObject([{ data: { title: 'Rust' } }, { data: { title: 'Rust' } }]);
  });
});
