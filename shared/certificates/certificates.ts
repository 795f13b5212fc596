/** What can be done with a certificate once the certificates listener has made it. */

import { registrationKey, registrations } from '../booking/registration-rows.ts';
import type { Origin } from '../platform/events/events.ts';
import { untilCommitted } from '../platform/store/contention.ts';
import type { Row, Store, Table } from '../platform/store/table.ts';
import { isSameSecret } from '../platform/values/ids.ts';
import { notFound, Refusal } from '../platform/values/refusal.ts';
import { type Certificate, hasPdf, type Statement, type Wording } from './certificate.ts';
import { certificateKey, certificateRows, writeCertificate } from './certificate-rows.ts';

/** An undone or cancelled completion withdraws the certificate at once, before the listener has recorded that. */
async function findCertificate(
  table: Table,
  confirmationNumber: string,
): Promise<{ row: Row<Certificate>; stands: boolean } | undefined> {
  const keys = [registrationKey(confirmationNumber), certificateKey(confirmationNumber)] as const;
  const rows = await table.getMany([...keys]);
  const registration = rows.find(registrations, keys[0])?.value;
  const row = rows.find(certificateRows, keys[1]);
  if (!row || !registration || registration.code === 'erased') return undefined;
  return { row, stands: registration.status === 'completed' && row.value.status !== 'withdrawn' };
}

export async function getCertificate(table: Table, confirmationNumber: string): Promise<Row<Certificate>> {
  const found = await findCertificate(table, confirmationNumber);
  if (!found?.stands) throw notFound(`certificate for registration ${confirmationNumber}`);
  return found.row;
}

async function findById(table: Table, id: string): ReturnType<typeof findCertificate> {
  const found = await findCertificate(table, id.split('-').slice(0, 2).join('-'));
  return found && isSameSecret(found.row.value.statement.id, id) ? found : undefined;
}

/** What the certificate with this number says, or undefined if none stands. */
export async function verifyCertificate(table: Table, id: string): Promise<Statement | undefined> {
  const found = await findById(table, id);
  return found?.stands && hasPdf(found.row.value) ? found.row.value.statement : undefined;
}

export async function wasWithdrawn(table: Table, id: string): Promise<boolean> {
  return (await findById(table, id))?.stands === false;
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
    const { offering, statement, edition, drawnFor } = row.value;
    const wording = { ...row.value.wording, ...asked };
    const next: Certificate = {
      confirmationNumber,
      offering,
      statement,
      wording,
      drawnFor: drawnFor ?? (row.value.wording.name === undefined ? statement.name : undefined),
      status: 'drawing',
      edition: edition + 1,
    };
    const fact = { type: 'certificate.requested', data: { confirmationNumber } } as const;
    await store.table.commit(writeCertificate(row, next, fact, origin, store.now()));
    return next;
  });
}
