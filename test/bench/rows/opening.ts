import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../../../cli/project.ts';
import { openDoor } from '../crowd.ts';
import { median, number, sum, table, times } from '../figures.ts';
import { countingTime } from '../processor-time.ts';
import { startFrom, unpackReleased } from '../released.ts';

const TARGETS = { browser: 2, api: 1.5 };
const TURNS = 3;

/** The two stacks take turns, so that whatever else the machine does meets both. */
async function compare(doors, way, students, profiles) {
  for (const door of doors) await door.rush(way, `Warm-${way}`, Math.min(students, 96));
  const rates = doors.map(() => []);
  const spent = doors.map(() => ({}));
  for (let turn = 0; turn < TURNS; turn += 1)
    for (const [at, door] of doors.entries())
      rates[at].push(await countingTime(door.pid, spent[at], () => door.rush(way, `${way}-${turn}`, students)));
  profiles.push([way, spent[0]], [`${way}, 0.1.0`, spent[1]]);
  const [today, released] = rates.map(median);
  const each = (at) => rates[at].map((rate) => number(rate, 1)).join(', ');
  return {
    measure: `Opening, ${way}: decisions a second`,
    target: `≥ ${TARGETS[way]}× 0.1.0`,
    measured: `${number(today, 1)} (${times(today, released)}), of ${each(0)}`,
    baseline: `${number(released, 1)}, of ${each(1)}`,
    met: today >= TARGETS[way] * released,
  };
}

function profileTable(profiles, students) {
  const each = (ms = 0) => number(ms / students / TURNS, 1);
  const names = [...new Set(profiles.flatMap(([, spent]) => Object.keys(spent)))].sort();
  return table(
    ['CPU ms a student', ...profiles.map(([title]) => title)],
    [
      ...names.map((name) => [name, ...profiles.map(([, spent]) => each(spent[name]))]),
      ['all', ...profiles.map(([, spent]) => each(sum(Object.values(spent))))],
    ],
  );
}

export async function opening({ scaled, appendices }) {
  const folder = await mkdtemp(join(tmpdir(), 'course-manager-bench-'));
  const undo = [() => rm(folder, { recursive: true, force: true })];
  try {
    const doors = [];
    for (const [name, root] of Object.entries({ today: projectRoot, before: await unpackReleased(folder) })) {
      const stack = await startFrom(root, join(folder, name));
      doors.push({ ...openDoor(stack), pid: stack.pid });
      undo.push(stack.stop, doors.at(-1).close);
    }
    const [students, profiles] = [scaled(600), []];
    const results = [
      await compare(doors, 'browser', students, profiles),
      await compare(doors, 'api', students, profiles),
    ];
    appendices.push(profileTable(profiles, students));
    return results;
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
