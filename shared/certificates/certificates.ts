/** What can be done with a certificate once the certificates listener has made it. */

import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Table } from '../platform/store/table.ts';
import { isSameSecret } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { type Certificate, hasPdf, type Statement, type Wording } from './certificate.ts';
import { certificateKey, certificateRows, writeCertificate } from './certificate-rows.ts';

/** Cancelling a completed registration withdraws its certificate, so every reader looks at both. */
async function findCertificate(table: Table, confirmationNumber: string): Promise<Row<Certificate> | undefined> {
  const keys = [registrationKey(confirmationNumber), certificateKey(confirmationNumber)] as const;
  const rows = await table.getMany([...keys]);
  const stands = rows.find(registrations, keys[0])?.value.status === 'completed';
  return stands ? rows.find(certificateRows, keys[1]) : undefined;
}

export async function getCertificate(table: Table, confirmationNumber: string): Promise<Row<Certificate>> {
  const row = await findCertificate(table, confirmationNumber);
  if (!row) throw notFound(`certificate for registration ${confirmationNumber}`);
  return row;
}

/** What the certificate with this number says, or undefined if none stands. */
export async function verifyCertificate(table: Table, id: string): Promise<Statement | undefined> {
  const confirmationNumber = id.split('-').slice(0, 2).join('-');
  const certificate = (await findCertificate(table, confirmationNumber))?.value;
  const isGenuine = certificate && hasPdf(certificate) && isSameSecret(certificate.statement.id, id);
  return isGenuine ? certificate.statement : undefined;
}

export function requirePdf(certificate: Certificate): void {
  if (hasPdf(certificate)) return;
  const letters = certificate.undrawable?.map(({ field, characters }) => `${characters.join(' ')} in the ${field}`);
  throw new Refusal(
    'wrong-status',
    letters
      ? `This certificate cannot be drawn: no font has ${letters.join(', or ')}. Staff can give another spelling.`
      : 'This certificate is being drawn. Try again in a few seconds.',
  );
}

export function markPrinted(store: Store, confirmationNumber: string, origin: Origin): Promise<Certificate> {
  return untilCommitted(async () => {
    const row = await getCertificate(store.table, confirmationNumber);
    requirePdf(row.value);
    if (row.value.status === 'printed') return row.value;
    const now = store.now();
    const printed: Certificate = { ...row.value, status: 'printed', printedAt: now, printedBy: origin.actor };
    const fact = { type: 'certificate.printed', data: { confirmationNumber } } as const;
    await store.table.commit(writeCertificate(row, printed, fact, origin, now));
    return printed;
  });
}

function alreadySays({ status, statement, wording }: Certificate, asked: Wording): boolean {
  const says = { ...statement, ...wording };
  const { name, title, location } = { ...says, ...asked };
  return status !== 'undrawable' && name === says.name && title === says.title && location === says.location;
}

/** Has a certificate drawn again with other wording. Asking for what it already says orders no second print. */
export function reword(store: Store, confirmationNumber: string, asked: Wording, origin: Origin): Promise<Certificate> {
  return untilCommitted(async () => {
    const row = await getCertificate(store.table, confirmationNumber);
    if (alreadySays(row.value, asked)) return row.value;
    const { offering, statement, edition } = row.value;
    const wording = { ...row.value.wording, ...asked };
    const next: Certificate = {
      confirmationNumber,
      offering,
      statement,
      wording,
      status: 'drawing',
      edition: edition + 1,
    };
    const fact = { type: 'certificate.requested', data: { confirmationNumber } } as const;
    await store.table.commit(writeCertificate(row, next, fact, origin, store.now()));
    return next;
  });
}
