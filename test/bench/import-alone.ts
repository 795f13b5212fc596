// Runs one import in this new process, on a table that no listener watches, and prints what it took.
import { readFileSync } from 'node:fs';
import { CreateTableCommand, DeleteTableCommand, DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { runImport } from '../../shared/imports/importer/run-import.ts';
import { startImport } from '../../shared/imports/imports.ts';
import { readReport } from '../../shared/imports/report.ts';
import { openStore } from '../../shared/platform/aws/dynamo-table.ts';

const [endpoint, kind] = process.argv.slice(2);
const file = readFileSync(0);
const client = new DynamoDBClient(emulatorClientConfig(endpoint));
const TableName = `import-${process.pid}`;
await client.send(
  new CreateTableCommand({
    TableName,
    BillingMode: 'PAY_PER_REQUEST',
    AttributeDefinitions: ['pk', 'sk'].map((AttributeName) => ({ AttributeName, AttributeType: 'S' })),
    KeySchema: [
      { AttributeName: 'pk', KeyType: 'HASH' },
      { AttributeName: 'sk', KeyType: 'RANGE' },
    ],
  }),
);
let calls = 0;
client.middlewareStack.add((next) => (request) => {
  calls += 1;
  return next(request);
});

const store = openStore(TableName, client);
const desk = { store, files: { get: async () => file, put: async () => {}, delete: async () => {} } };
const origin = { actor: 'staff:bench', correlationId: 'bench', requestedAt: store.now() };
const schedule = {
  startsAt: '2041-07-01T07:00:00.000Z',
  endsAt: '2041-07-01T15:00:00.000Z',
  timeZone: 'UTC',
  location: 'Hall',
};
await saveCourse(store, 'Queues', { title: 'Queues' }, origin);
await saveOffering(store, 'Crowd', { course: 'Queues', ...schedule, capacity: 500 }, origin);
const { id } = await startImport(
  desk,
  { kind, offering: kind === 'roster' ? 'Crowd' : undefined, dryRun: false, options: { mail: false } },
  file,
  origin,
);

const before = { cpu: process.cpuUsage(), calls };
await runImport(desk, id, { hasTime: () => true });
const { user, system } = process.cpuUsage(before.cpu);
const figures = {
  cpuMs: (user + system) / 1000,
  calls: calls - before.calls,
  residentMb: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify({ ...figures, applied: (await readReport(desk, id)).applied }));
await client.send(new DeleteTableCommand({ TableName }));
