import { unescape as decodeLeniently } from 'node:querystring';
import type { Origin } from '../../platform/events/events.ts';
import { put } from '../../platform/store/table.ts';
import type { ImportBucket, Upload } from '../../platform/store/upload-bucket.ts';
import { codeSchema } from '../../platform/values/fields.ts';
import { digest, idPrefix } from '../../platform/values/ids.ts';
import { parseOrRefuse, Refusal } from '../../platform/values/refusal.ts';
import { type ImportDesk, type ImportOrder, newJob, submit } from '../imports.ts';
import { importRequestSchema } from '../job.ts';
import { jobKey, jobs } from '../job-rows.ts';
import type { UploadNotice } from '../messages.ts';
import { headerKey } from '../spreadsheets/cell-text.ts';
import { FILE_LIMITS, MEGABYTE } from '../spreadsheets/limits.ts';

const FOLDERS = /^(?:catalog|(?<rosters>rosters)(?:\/(?<offering>[^/]+)(?=\/))?)\//;

/** Makes an import of each new object in the import bucket. */
export async function takeUploads(desk: ImportDesk, bucket: ImportBucket, notices: UploadNotice[]): Promise<void> {
  for (const { eventTime, s3 } of notices) {
    const key = decodeLeniently(s3.object.key.replaceAll('+', ' '));
    // The S3 console makes a folder as an empty object.
    const upload = key.endsWith('/') ? undefined : await bucket.open(key, FILE_LIMITS.bytes);
    if (!upload) continue;

    // A repeated notice gives the same id, and so no second import.
    const requestedAt = new Date(eventTime).toISOString();
    const id = `${idPrefix(requestedAt)}-${digest(`${key} ${s3.object.sequencer}`).slice(0, 18)}`;
    if (!(await desk.store.table.get(jobs, jobKey(id)))) {
      await take(desk, id, key, upload, { actor: 'bucket', correlationId: id, requestedAt });
    }
    await upload.discard();
  }
}

/** Nobody waits for an answer to an upload, so a refusal is filed as a failed import, where staff will look. */
async function take(
  desk: ImportDesk,
  id: string,
  key: string,
  { bytes, metadata }: Upload,
  origin: Origin,
): Promise<void> {
  const place = FOLDERS.exec(key);
  const offering = codeSchema.safeParse(place?.groups?.offering).data;
  const kind = place?.groups?.rosters ? 'roster' : 'catalog';
  const order: ImportOrder = { kind, offering, fileName: key.slice(-200), dryRun: false, options: {} };
  try {
    if (!place || offering !== place.groups?.offering) {
      throw new Refusal(
        'not-found',
        'Upload a catalog to catalog/, and a roster to rosters/<offering code>/, or to rosters/ if its rows name their offerings.',
      );
    }
    if (!bytes) {
      throw new Refusal('body-too-large', `The file is larger than ${FILE_LIMITS.bytes / MEGABYTE} MB. Split it up.`);
    }
    const { dryRun, fileName = order.fileName, ...options } = parseOrRefuse(importRequestSchema, optionsIn(metadata));
    await submit(desk, newJob(id, { kind, offering, fileName, dryRun, options }, origin), bytes);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const failure = { status: 'failed', reason: error.message, finishedAt: desk.store.now() } as const;
    await desk.store.table.commit([put(jobs, { ...newJob(id, order, origin), ...failure }, undefined)]);
  }
}

/** S3 puts metadata names in lower case, and upload tools add names of their own. */
function optionsIn(metadata: Record<string, string>): Record<string, string> {
  const given = new Map(Object.entries(metadata).map(([name, value]) => [headerKey(name), value]));
  return Object.fromEntries(
    Object.keys(importRequestSchema.shape).flatMap((option) => {
      const value = given.get(headerKey(option));
      return value === undefined ? [] : [[option, value]];
    }),
  );
}
