import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { projectRoot } from '../../../cli/project.ts';
import { openDoor } from '../crowd.ts';
import { median, number, times } from '../figures.ts';
import { startFrom, unpackReleased } from '../released.ts';

const TARGETS = { browser: 2, api: 1.5 };
const TURNS = 3;

/** The two stacks take turns, so that whatever else the machine does meets both. */
async function compare(doors, way, students) {
  for (const door of doors) await door.rush(way, `Warm-${way}`, Math.min(students, 96));
  const rates = doors.map(() => []);
  for (let turn = 0; turn < TURNS; turn += 1)
    for (const [at, door] of doors.entries()) rates[at].push(await door.rush(way, `${way}-${turn}`, students));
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

export async function opening({ scaled }) {
  const folder = await mkdtemp(join(tmpdir(), 'course-manager-bench-'));
  const undo = [() => rm(folder, { recursive: true, force: true })];
  try {
    const doors = [];
    for (const [name, root] of Object.entries({ today: projectRoot, before: await unpackReleased(folder) })) {
      const stack = await startFrom(root, join(folder, name));
      doors.push(openDoor(stack));
      undo.push(stack.stop, doors.at(-1).close);
    }
    return [await compare(doors, 'browser', scaled(600)), await compare(doors, 'api', scaled(600))];
  } finally {
    for (const step of undo.reverse()) await step();
  }
}
