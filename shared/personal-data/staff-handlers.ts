import { eraseFormerColleague, heldAboutColleague } from '../access/colleagues.ts';
import type { Archive } from '../booking/personal-data.ts';
import { openBucket } from '../platform/aws/s3-bucket.ts';
import { openQueues } from '../platform/aws/sqs-queues.ts';
import { inParts } from '../platform/http/answer-size.ts';
import type { Api } from '../platform/http/api.ts';
import { hasRole } from '../platform/http/caller.ts';
import type { StaffEnvironment } from '../platform/http/environments.ts';
import { ADMINS } from '../platform/http/roles.ts';
import { timeLimit } from '../platform/time/time-limit.ts';
import { invalidFields, Refusal } from '../platform/values/refusal.ts';
import { erasureViewSchema, getErasure, requestErasure } from './erasure.ts';
import { gatherPersonalData } from './export.ts';
import type { DeadLetterDesk } from './holdings.ts';
import { fileAllDeadLetters } from './holdings.ts';
import { eraseRoute, exportPersonalDataRoute, getErasureRoute, personalDataSchema } from './routes.ts';

const FILING_SECONDS = 12;
/** Leaves room within Lambda's 6 MB for the indentation that the console adds. */
const PART_BYTES = 3_000_000;

export function serveExport(api: Api, desk: Archive & DeadLetterDesk, publicUrl: string): void {
  api.serve(exportPersonalDataRoute, async ({ body: { email, part = 1 }, caller }) => {
    if (!(await fileAllDeadLetters(desk, timeLimit(FILING_SECONDS))))
      throw new Refusal('conflict', 'Many dead letters had to be filed first. Ask again to go on.');
    const colleague = hasRole(caller, ADMINS) ? await heldAboutColleague(api.store, email) : undefined;
    const parts = inParts({ ...(await gatherPersonalData(desk, email, publicUrl)), colleague }, PART_BYTES);
    if (part > parts.length) throw invalidFields([{ field: 'part', message: `Must be at most ${parts.length}` }]);
    return { status: 200, body: personalDataSchema.parse({ ...parts[part - 1], part, parts: parts.length }) };
  });
}

export function servePersonalData(api: Api, env: StaffEnvironment): void {
  const desk = {
    store: api.store,
    files: openBucket(env.BUCKET_NAME),
    queues: openQueues(env.QUEUE_URL_PREFIX),
    allQueues: env.QUEUES,
  };

  serveExport(api, desk, env.PUBLIC_URL);
  serveErasures(api);
}

export function serveErasures(api: Api): void {
  const { store } = api;
  const { table } = store;

  api.serve(eraseRoute, async ({ body, caller, origin }) => {
    // Here and not in the eraser, which may not write where keys and colleagues are kept.
    if (hasRole(caller, ADMINS)) await eraseFormerColleague(table, body.email);
    return { status: 202, body: await requestErasure(store, body.email, origin) };
  });

  api.serve(getErasureRoute, async ({ params }) => ({
    status: 200,
    // Parsing drops the address.
    body: erasureViewSchema.parse((await getErasure(table, params.id)).value),
  }));
}
