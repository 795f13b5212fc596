import type { Invoice } from '../../shared/payments/rules/invoice.ts';

export const item = {
  number: '7K4M-9XQ2',
  student: 'Ada Lovelace',
  title: 'Queues in Practice',
  startsAt: '2027-03-12T08:00:00Z',
  endsAt: '2027-03-14T16:00:00Z',
  timeZone: 'Europe/Berlin',
  taxPercent: 19,
  amount: 119_000,
};

export const invoice: Invoice = {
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
