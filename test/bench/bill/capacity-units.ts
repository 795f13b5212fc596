import { indexEntries, itemBytes, readCharges, writeMeter } from '../../support/aws-proxy/units.ts';
import { sum } from '../figures.ts';

/** Added to the size of each stored item and index entry. */
const STORAGE_OVERHEAD_BYTES = 100;

function storedBytes(item) {
  const keyBytes = itemBytes({ pk: item.pk, sk: item.sk });
  const entries = indexEntries(item).map(({ partition, sortKey }) => partition.length + sortKey.length + keyBytes);
  return sum([itemBytes(item), ...entries].map((bytes) => bytes + STORAGE_OVERHEAD_BYTES));
}

/** What DynamoDB would charge for recorded calls: in all, and to each partition. */
export function capacityUnits(calls) {
  const meter = writeMeter();
  const partitions = new Map();
  for (const { action, status, ...call } of calls.filter(({ service }) => service === 'dynamodb')) {
    if (call.faults.includes('partitionUnits')) continue;
    const request = JSON.parse(call.request);
    const reads = readCharges(action, request, JSON.parse(call.response ?? '{}'));
    for (const { partition, read = 0, write = 0 } of [...reads, ...meter.charges(action, request, status === 200)]) {
      const before = partitions.get(partition) ?? { read: 0, write: 0 };
      partitions.set(partition, { read: before.read + read, write: before.write + write });
    }
    if (status === 200) meter.note(action, request);
  }
  const all = (kind) => sum([...partitions.values()].map((used) => used[kind]));
  const stored = [...meter.written.values()].filter(Boolean);
  return { read: all('read'), write: all('write'), partitions, storedBytes: sum(stored.map(storedBytes)) };
}
