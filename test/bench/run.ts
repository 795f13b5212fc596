import { cpus, totalmem } from 'node:os';
import { Argument, Command, InvalidArgumentError } from 'commander';
import { number, type Result, resultTable, seconds } from './figures.ts';
import { withRig } from './rig.ts';
import { bill } from './rows/bill.ts';
import { ceilings } from './rows/ceilings.ts';
import { coldStart } from './rows/cold-start.ts';
import { decisions } from './rows/decisions.ts';
import { growth } from './rows/growth.ts';
import { imports } from './rows/imports.ts';
import { opening } from './rows/opening.ts';
import { pages } from './rows/pages.ts';
import { promotion } from './rows/promotion.ts';
import { rounds } from './rows/rounds.ts';
import { rush } from './rows/rush.ts';
import { uncontended } from './rows/uncontended.ts';

/** These need the machine to themselves, and bring what they run on. */
const ALONE = { opening, decisions };
/** In the order they run: single requests are timed before the rush has filled the emulator. */
const ON_THE_RIG = {
  uncontended,
  promotion,
  'cold-start': coldStart,
  ceilings,
  rush,
  rounds,
  bill,
  pages,
  imports,
  growth,
};

function parseScale(text) {
  const scale = Number(text);
  if (!(scale > 0 && scale <= 1)) throw new InvalidArgumentError('It must be above 0 and at most 1.');
  return scale;
}

const command = new Command('npm run bench --')
  .description('Measures the product beside its baselines, on a local stack of its own.')
  .addArgument(
    new Argument('[rows...]', 'what to measure; everything if absent').choices(
      Object.keys({ ...ALONE, ...ON_THE_RIG }),
    ),
  )
  .option('--scale <fraction>', 'fewer students and samples, for a quick look', parseScale, 1)
  .parse();
const { scale } = command.opts();
const chosen = (rows) =>
  Object.entries(rows).filter(([name]) => command.args.length === 0 || command.args.includes(name));

process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED = 'true';
const report = (step) => console.error(`${seconds(performance.now()).padStart(8)}  ${step}`);
const results: Result[] = [];
/** `found` passes on what a later row can use: the rush's students, and what the rush would cost. */
const run = { scaled: (size) => Math.ceil(size * scale), found: {}, appendices: [] };

async function take(name, measure) {
  report(`Measuring ${name}`);
  try {
    results.push(...(await measure()));
  } catch (error) {
    // The other rows took minutes, and are still worth printing.
    console.error(error);
    results.push({ measure: name, target: '', measured: 'failed to run', met: false });
    process.exitCode = 1;
  }
}

for (const [name, measure] of chosen(ALONE)) await take(name, () => measure(run));
if (chosen(ON_THE_RIG).length > 0) {
  await withRig(report, async (rig) => {
    for (const [name, measure] of chosen(ON_THE_RIG)) {
      await take(name, () => measure(rig, run));
      rig.forget();
    }
    report('Stopping the stack');
  });
}
const machine = `${cpus().length} × ${cpus()[0]?.model}, ${number(totalmem() / 2 ** 30)} GiB, Node ${process.version}`;
console.log(['', `${machine}; scale ${scale}`, resultTable(results), ...run.appendices].join('\n\n'));
