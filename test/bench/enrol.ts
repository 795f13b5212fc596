import { randomUUID } from 'node:crypto';
import { registerAll } from '../../shared/booking/register.ts';
import { STUDENTS_PER_SITTING } from '../../shared/booking/sitting.ts';
import { chunks } from '../../shared/platform/values/chunks.ts';
import { newStudent } from './client.ts';

export const sceneOrigin = ({ store }) => ({
  actor: 'staff:bench',
  correlationId: randomUUID(),
  requestedAt: store.now(),
});

/** Registers new students in order, as an import would, and waits until they have had their mail. */
export async function enrol(rig, offering, count, terms = {}) {
  const enrolled = [];
  for (const students of chunks(Array.from({ length: count }, newStudent), STUDENTS_PER_SITTING)) {
    const applications = students.map((student) => ({ student, ...terms }));
    const answers = await registerAll(rig.store, offering, applications, sceneOrigin(rig));
    enrolled.push(...students.map((student, at) => ({ ...student, ...answers[at] })));
  }
  await rig.quiet();
  return enrolled;
}

export const cancel = (rig, { confirmationNumber, token }) =>
  rig.product.call('DELETE', `/v1/registrations/${confirmationNumber}`, { key: token });
