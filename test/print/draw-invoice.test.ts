import { describe, expect, it } from 'vitest';
import { drawInvoice } from '../../shared/payments/pdf/draw-invoice.ts';
import type { Invoice } from '../../shared/payments/rules/invoice.ts';
import { readPdf } from './read-pdf.ts';

const item = {
  number: '7K4M-9XQ2',
  student: 'Ada Lovelace',
  title: 'Queues in Practice',
  startsAt: '2027-03-12T08:00:00Z',
  endsAt: '2027-03-14T16:00:00Z',
  timeZone: 'Europe/Berlin',
  taxPercent: 19,
  amount: 119_000,
};

const invoice: Invoice = {
  number: 'INV-000042',
  kind: 'invoice',
  account: 'A1',
  currency: 'EUR',
  amount: 129_700,
  issuedAt: '2027-02-01T10:00:00Z',
  dueOn: '2027-02-15T00:00:00Z',
  seller: {
    name: 'Northwind Training GmbH',
    address: 'Hafenstraße 12\n20457 Hamburg',
    taxId: 'DE123456789',
    bank: 'Hanse Bank\nIBAN DE02 1203 0000 0000 2020 51\nBIC BYLADEM1001',
    note: 'Registered in Hamburg, HRB 12345.',
  },
  buyer: {
    name: 'Analytical Engines Ltd',
    address: '1 Babbage Row\nLondon N1 9GU',
    taxId: 'GB987654321',
    reference: 'PO-7781',
  },
  items: [item, { ...item, number: '3HVT-B8RW', student: 'Grace Hopper', isFee: true, taxPercent: 7, amount: 10_700 }],
};

async function draw(changes, letterhead?) {
  const bytes = await drawInvoice({ ...invoice, ...changes }, letterhead);
  const first = await readPdf(bytes);
  const all = await Promise.all(Array.from({ length: first.pages }, (_, at) => (at ? readPdf(bytes, at + 1) : first)));
  return { ...first, all, text: all.map(({ text }) => text.replace(/\s+/gu, ' ')).join(' ') };
}

describe('an invoice', { timeout: 30_000 }, () => {
  it('names both parties, each item, the tax by rate, and when and where to pay', async () => {
    const { pages, size, text } = await draw({}, { contact: ['office@northwind.example'] });
    expect({ pages, size }).toEqual({ pages: 1, size: [595, 842] });
    for (const part of [
      'Northwind Training GmbH Hafenstraße 12 20457 Hamburg Tax ID: DE123456789 office@northwind.example',
      'Analytical Engines Ltd 1 Babbage Row London N1 9GU Tax ID: GB987654321',
      'Number INV-000042 Date 1 February 2027 Due date 15 February 2027 Your reference PO-7781',
      'Queues in Practice 12 – 14 March 2027 Ada Lovelace 7K4M-9XQ2 19% €1,190.00',
      'Cancellation fee Queues in Practice 12 – 14 March 2027 Grace Hopper 3HVT-B8RW 7% €107.00',
      '19% €1,000.00 €190.00 €1,190.00 7% €100.00 €7.00 €107.00 Total €1,297.00',
      'Please pay €1,297.00 by 15 February 2027.',
      'IBAN DE02 1203 0000 0000 2020 51',
      'Registered in Hamburg, HRB 12345.',
    ])
      expect(text).toContain(part);
    expect(text).not.toContain('Paid');
  });

  it('asks for nothing when it is paid', async () => {
    const { text } = await draw({ paid: true, dueOn: undefined, currency: 'JPY' });
    expect(text).toContain('Invoice Paid');
    expect(text).toContain('Total JP¥129,700');
    expect(text).not.toMatch(/IBAN|Please pay|Due date/);
  });

  it('is corrected by a credit note that names it, in its language', async () => {
    const { text } = await draw({ kind: 'credit-note', corrects: 'INV-000041', dueOn: undefined, language: 'de' });
    expect(text).toContain('Datum 1. Februar 2027 Zur Rechnung INV-000041');
    expect(text).toContain('19 % -1.000,00 € -190,00 € -1.190,00 €');
    expect(text).toContain('mindert die Rechnung INV-000041 um 1.297,00 €.');
    expect(text).not.toContain('IBAN');
  });

  it('runs from the right in Arabic', async () => {
    const { pieces, language } = await draw({ language: 'ar', currency: 'KWD' });
    const leftOf = (part) => pieces.find(({ text }) => text.includes(part)).left;
    expect(language).toBe('ar');
    expect(leftOf('Queues')).toBeGreaterThan(leftOf('Ada'));
    expect(leftOf('Ada')).toBeGreaterThan(leftOf('119.000'));
  });

  it('runs over numbered pages, with each student once and nothing outside the margins', async () => {
    const long = (start) => `${start} ${'Wolfeschlegel Bergerdorff '.repeat(8)}`.slice(0, 200);
    const items = Array.from({ length: 20 }, (_, at) => ({ ...item, student: long(`No${at}.`), title: long('T') }));
    const lines = 'x\n'.repeat(250);
    const { all, pages, text } = await draw({
      items,
      seller: { name: long('S'), address: lines, bank: lines, note: lines },
      buyer: { name: 'W'.repeat(200), address: lines, reference: long('R') },
    });
    expect(pages).toBeGreaterThan(2);
    expect(text.match(/No\d+\./g)).toEqual(items.map((_, at) => `No${at}.`));
    expect(text).toContain('Total €23,800.00');
    for (const [at, page] of all.entries()) {
      if (/No\d/.test(page.text)) expect(page.text).toContain('Course Student');
      expect(page.pieces.filter(({ left, width }) => left < 56 || left + width > 540)).toEqual([]);
      const foot = page.pieces.filter(({ bottom }) => bottom < 64).map(({ text }) => text);
      expect(foot.join(' ')).toBe(`Invoice INV-000042 Page ${at + 1} of ${pages}`);
    }
  });

  it('is drawn whatever the letters', async () => {
    const { text } = await draw({ items: [{ ...item, student: 'Alok অলক', title: 'Rust 🦀' }] });
    expect(text).toContain('Rust 12 – 14 March 2027 Alok \uFFFD\uFFFD\uFFFD 7K4M-9XQ2');
  });
});
