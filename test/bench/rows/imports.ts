import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { projectRoot } from '../../../cli/project.ts';
import { dateCell, workbook } from '../../imports/workbook.ts';
import { number, seconds } from '../figures.ts';

const OFFERINGS_PER_COURSE = 5;

function offeringRow(index) {
  const day = new Date(Date.UTC(2041, 0, 1 + (index % 700))).toISOString().slice(0, 10);
  const course = `Course-${Math.floor(index / OFFERINGS_PER_COURSE)}`;
  return [
    course,
    `About ${course}`,
    `Run-${index}`,
    dateCell(`${day}T09:00`),
    dateCell(`${day}T17:00`),
    'Europe/Berlin',
    'Hall',
    20,
  ];
}

const FILES = {
  roster: (size) =>
    ['name,email', ...Array.from({ length: size }, (_, index) => `Student ${index},s${index}@example.com`)].join('\n'),
  catalog: (size) => {
    const header = ['course', 'title', 'offering', 'starts', 'ends', 'time zone', 'location', 'capacity'];
    return workbook([{ rows: [header, ...Array.from({ length: size }, (_, index) => offeringRow(index))] }]);
  },
};

async function importAlone(endpoint, kind, size) {
  const running = promisify(execFile)(
    process.execPath,
    ['--import', 'tsx', 'test/bench/import-alone.ts', endpoint, kind],
    { cwd: projectRoot },
  );
  running.child.stdin.end(FILES[kind](size));
  return { size, ...JSON.parse((await running).stdout) };
}

/** Processor time and not elapsed time, because the emulator's own cost grows with its table. */
export async function imports({ stack }, { scaled }) {
  const shown = ({ size, cpuMs, calls, residentMb }) =>
    `${number(size)} rows: ${seconds(cpuMs)} CPU, ${number(calls)} calls, ${number(residentMb)} MB`;
  const results = [];
  for (const kind of Object.keys(FILES)) {
    const small = await importAlone(stack.awsEndpoint, kind, scaled(1000));
    const large = await importAlone(stack.awsEndpoint, kind, scaled(10_000));
    results.push({
      measure: `Import of a ${kind} with 10× the rows`,
      target: 'at most 10× the time, calls and memory',
      measured: shown(large),
      baseline: shown(small),
      met:
        large.applied === large.size &&
        ['cpuMs', 'calls', 'residentMb'].every((figure) => large[figure] <= 10 * small[figure]),
    });
  }
  return results;
}
