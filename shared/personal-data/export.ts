import type { Archive, ExportPart } from '../booking/personal-data.ts';
import { EXPORT_PARTS } from './holders.ts';
import type { DeadLetterDesk } from './holdings.ts';
import { deadLettersAbout, registrationsOf } from './holdings.ts';

/** All that is held about an address, but for dead letters that have not been filed yet. */
export async function gatherPersonalData(
  desk: Archive & DeadLetterDesk,
  email: string,
  publicUrl: string,
): Promise<Record<string, unknown>> {
  const gathered = async (ask: (part: ExportPart) => Promise<object> | undefined): Promise<object> =>
    Object.assign({}, ...(await Promise.all(EXPORT_PARTS.map(ask))));

  const rows = await registrationsOf(desk.store.table, email);
  const confirmationNumbers = rows.map(({ value }) => value.confirmationNumber);
  const [held, letters, rest] = await Promise.all([
    Promise.all(rows.map(({ value }) => gathered((part) => part.registration?.(desk, value, publicUrl)))),
    deadLettersAbout(desk, { email, confirmationNumbers }),
    gathered((part) => part.person?.(desk, email)),
  ]);
  return {
    email,
    exportedAt: desk.store.now(),
    registrations: held,
    deadLetters: letters.map(({ value }) => value),
    ...rest,
  };
}
