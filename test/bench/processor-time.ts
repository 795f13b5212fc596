/** Where a local stack spends its processor time. It reads /proc, so it finds nothing except on Linux. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';

const MS_A_TICK = 10;

function readProcess(id) {
  try {
    const stat = readFileSync(`/proc/${id}/stat`, 'utf8').split(') ')[1].split(' ');
    const command = readFileSync(`/proc/${id}/cmdline`, 'utf8');
    const lambda = /lambda-course-manager-[a-z0-9]+-(.*?)-[^-]*\/_worker/.exec(command)?.[1];
    const name = lambda ?? (command.includes('ministack_launcher') ? 'emulator' : 'front door');
    return [[id, { name, parent: stat[1], ms: (Number(stat[11]) + Number(stat[12])) * MS_A_TICK }]];
  } catch {
    // It has ended since the listing.
    return [];
  }
}

function processesUnder(root) {
  const ids = existsSync('/proc') ? readdirSync('/proc').filter((name) => /^\d+$/.test(name)) : [];
  const all = new Map(ids.flatMap(readProcess));
  const isUnder = (id) => id === String(root) || (all.has(id) && isUnder(all.get(id).parent));
  return new Map([...all].filter(([id]) => isUnder(id)));
}

/** Adds to `spent`, by name, the milliseconds that the process and its children take while `work` runs. */
export async function countingTime(root, spent, work) {
  const before = processesUnder(root);
  const result = await work();
  for (const [id, { name, ms }] of processesUnder(root))
    spent[name] = (spent[name] ?? 0) + ms - (before.get(id)?.ms ?? 0);
  return result;
}
