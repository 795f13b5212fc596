import { Undeliverable } from '../queues/failures.ts';
import { backOff } from '../store/contention.ts';

const MAX_ENTRIES = 10;
/** The smaller of the limits that SQS and SNS put on a whole batch, less room for attributes. */
const MAX_BATCH_BYTES = 200 * 1024;
const MAX_REPEATS = 5;
/** `SenderFault` would not do: it is also set on throttling. */
const NEVER_TAKEN = /^InvalidMessageContents|^InvalidParameter/;

interface Failure {
  Id?: string;
  Code?: string;
  Message?: string;
}

function batchesOf<Entry extends { body: string }>(entries: Entry[]): Entry[][] {
  const batches: Entry[][] = [];
  let bytes = 0;
  for (const entry of entries) {
    const size = Buffer.byteLength(entry.body);
    const last = batches.at(-1);
    if (last && last.length < MAX_ENTRIES && bytes + size <= MAX_BATCH_BYTES) {
      last.push(entry);
      bytes += size;
    } else {
      batches.push([entry]);
      bytes = size;
    }
  }
  return batches;
}

/** A batch call can fail in part and still answer 200. `call` uses each entry's index as its id. */
export async function sendInBatches<Entry extends { body: string }>(
  entries: Entry[],
  call: (batch: Entry[]) => Promise<{ Failed?: Failure[] }>,
): Promise<void> {
  for (let batch of batchesOf(entries)) {
    for (let repeats = 0; ; repeats += 1) {
      const { Failed = [] } = await call(batch);
      const [failure] = Failed;
      if (!failure) break;
      const invalid = Failed.find(({ Code = '' }) => NEVER_TAKEN.test(Code));
      if (invalid) throw new Undeliverable(`The message was refused: ${invalid.Code} ${invalid.Message ?? ''}`);
      if (repeats >= MAX_REPEATS)
        throw new Error(`${Failed.length} messages were not taken: ${failure.Code} ${failure.Message ?? ''}`);
      batch = batch.filter((_, index) => Failed.some(({ Id }) => Id === String(index)));
      await backOff(repeats + 1);
    }
  }
}
