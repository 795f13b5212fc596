import { expect, test } from 'vitest';
import { drawSignInSheet } from '../../shared/desk/draw-sign-in-sheet.ts';
import { readPdf } from './read-pdf.ts';

test('the sign-in sheet draws a name that runs right to left, and asks for one that no font has', async () => {
  const session = { number: 1, startsAt: '2027-03-12T08:00:00Z', endsAt: '2027-03-12T16:00:00Z', location: 'Room 4' };
  const students = [
    { name: 'שרה', confirmationNumber: '7K4M-9XQ2' },
    { name: 'Alok অলক', confirmationNumber: '3HVT-B8RW' },
  ];
  const pdf = await drawSignInSheet({ code: 'q', title: 'Queues', timeZone: 'UTC', sessions: [session], students });
  const { pieces } = await readPdf(pdf);
  expect(pieces.map(({ text }) => text).join(' ')).toContain('שרה 7K4M-9XQ2 Please write your name: 3HVT-B8RW');
}, 30_000);
