/** The commands and their options. Each loads its code only when it runs, which keeps `--help` quick. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Command, Option } from 'commander';
import * as z from 'zod';
import { namedValues, time, wholeNumber } from './arguments.ts';
import type { FlowOptions } from './commands/flow.ts';
import type { ImportFlags } from './commands/import.ts';
import type { SendOptions } from './commands/queues.ts';
import { print, type Result } from './output.ts';
import { projectRoot } from './project.ts';
import type { Target } from './target.ts';

const { version } = z
  .object({ version: z.string() })
  .parse(JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8')));

export const program = new Command('course-manager')
  .description('Runs Course Manager on this machine, and looks after it here or on AWS.')
  .version(version)
  .option('--json', 'print the result as JSON')
  .option('--aws', "work on the settings' stage in AWS, found with your AWS credentials")
  .addOption(new Option('--url <url>', 'work on the deployment at this address').env('COURSE_MANAGER_URL'))
  .configureHelp({ showGlobalOptions: true })
  .showHelpAfterError('Add --help to see what it takes.')
  .exitOverride()
  .addHelpText(
    'after',
    `
Without --aws or --url, commands work on the local stack.

Environment:
  COURSE_MANAGER_KEY       a staff key, for --url and --aws
  COURSE_MANAGER_SETTINGS  the settings file (default: course-manager.json)
  COURSE_MANAGER_HOME      where the local stack keeps its state (default: .local)
  COURSE_MANAGER_EMULATOR  the address of a separately started emulator

Exit codes:
  0  done
  1  a check failed, a row was rejected or a request was refused
  2  the arguments, settings or key are wrong
  3  something that is needed is missing or cannot be reached`,
  );

export const options = () => program.opts<Target & { json?: boolean }>();
const show = (result: Result): void => print(result, options().json === true);
const api = async () => (await import('./target.ts')).connect(options());

function localOnly(command: Command): void {
  if (options().aws || program.getOptionValueSource('url') === 'cli') {
    command.error('This command is for the local stack. To deploy to AWS, run npx cdk deploy --all.');
  }
}

const local = () => import('./commands/start.ts');
program
  .command('start')
  .description('run the local stack until Ctrl-C')
  .addOption(
    new Option('--port <port>', 'the port to serve on').env('PORT').default(3000).argParser(wholeNumber(0, 65_535)),
  )
  .option('--max-requests <count>', 'requests to let through at a time', wholeNumber(1, 1000), 8)
  .hook('preAction', localOnly)
  .action(async (flags: { port: number; maxRequests: number }) => (await local()).start(flags, show));
program
  .command('redeploy')
  .description('deploy changed code and settings into the running local stack')
  .hook('preAction', localOnly)
  .action(async () => show(await (await local()).redeploy()));

program
  .command('doctor')
  .description('check the settings, the SES identity and sandbox, and the health of the stacks')
  .action(async () => show(await (await import('./commands/doctor.ts')).doctor(options())));

program
  .command('opening-day')
  .description("compare a crowd with the account's limits, and say what to raise")
  .argument('<students>', 'how many will register', wholeNumber(1, 10_000_000))
  .option('--within <seconds>', 'the time in which they all arrive', wholeNumber(1, 86_400), 60)
  .action(async (students: number, { within: seconds }: { within: number }) =>
    show(await (await import('./commands/opening-day.ts')).openingDay(options(), { students, seconds })),
  );

const queueing = () => import('./commands/queues.ts');
const queues = program.command('queues').description('list, browse, send to, retry and purge queues');
queues
  .command('list', { isDefault: true })
  .description('show each queue with its depth and dead letters')
  .action(async () => show(await (await queueing()).listQueues(await api())));
queues
  .command('browse <queue>')
  .description("show the messages on a partner's queue, and leave them there")
  .option('--dead-letters', 'show the dead letters of any queue instead, with their reasons')
  .option('--limit <count>', 'the most to show', wholeNumber(1, 10_000), 20)
  .action(async (queue: string, flags: { deadLetters?: boolean; limit: number }) =>
    show(await (await queueing()).browse(await api(), queue, flags)),
  );
queues
  .command('send <queue> [file]')
  .description('send a file, or standard input, as a message')
  .option('--lines', 'send each line as a message of its own')
  .option('--group <code>', "the message group on a FIFO queue: the offering's code")
  .option('--attribute <name=value>', 'a message attribute; can be repeated', namedValues)
  .action(async (queue: string, file: string | undefined, flags: SendOptions) =>
    show(await (await queueing()).send(await api(), queue, file ?? '-', flags)),
  );
queues
  .command('retry <queue> [id]')
  .description('put one dead letter, or all of them, back on the queue')
  .action(async (queue: string, id: string | undefined) =>
    show(await (await queueing()).retry(await api(), queue, id)),
  );
queues
  .command('purge <queue>')
  .description('delete every message on a queue')
  .option('--yes', 'do not ask first')
  .action(async (queue: string, flags: { yes?: boolean }) =>
    show(await (await queueing()).purge(await api(), queue, flags)),
  );

const importing = () => import('./commands/import.ts');
const imports = program.command('import').description('load a catalog or a roster from a CSV or XLSX file');
const importCommand = (usage: string): Command =>
  imports
    .command(usage)
    .option('--dry-run', 'report what would happen, and change nothing')
    .option('--encoding <name>', 'the encoding of a CSV file, such as windows-1250')
    .option('--sheet <name>', 'the XLSX sheet to read')
    .option('--column <header=field>', 'what a column means, or header=ignore; can be repeated', namedValues)
    .addOption(new Option('--columns <json>', 'the same as JSON, from header to field').conflicts('column'))
    .option('--no-mail', 'mail nobody; a roster can then go into an offering that is closed or over')
    .option('--rejected <file>', 'save the rejected rows with their reasons, as .csv or .xlsx');
const datedCommand = (usage: string): Command =>
  importCommand(usage)
    .addOption(new Option('--date-order <order>', 'how to read 03/04/2027').choices(['dmy', 'mdy']))
    .option('--course <code>', 'the course of rows that name none');
const ofStudents = (command: Command): Command =>
  command
    .option('--readmit', 'also register those who have cancelled since an earlier import')
    .option('--without-email', 'also register students whose row has no address')
    .addOption(
      new Option(
        '--payment <how>',
        'for an offering with a price: owed on account (the default), or free of charge',
      ).choices(['account', 'free']),
    );
const runImport = async (path: string, file: string, flags: ImportFlags): Promise<void> =>
  show(await (await importing()).importFile(await api(), path, file, flags));
datedCommand('catalog <file>')
  .description('create and update courses and offerings')
  .addOption(
    new Option('--clock-change <which>', 'for a time that a clock change skips or repeats').choices([
      'earlier',
      'later',
    ]),
  )
  .option('--time-zone <zone>', 'for rows that name none, such as Europe/Berlin')
  .action((file: string, flags: ImportFlags) => runImport('/v1/imports/catalog', file, flags));
ofStudents(importCommand('roster <offering> <file>'))
  .description('register students for an offering, in the order of the file')
  .action((offering: string, file: string, flags: ImportFlags) =>
    runImport(`/v1/offerings/${encodeURIComponent(offering)}/imports`, file, flags),
  );
ofStudents(datedCommand('rosters <file>'))
  .description('register students for the offerings that their rows name')
  .action((file: string, flags: ImportFlags) => runImport('/v1/imports/roster', file, flags));
imports
  .command('status <id>')
  .description('follow an import that has been started, and show its report')
  .option('--rejected <file>', 'save the rejected rows with their reasons, as .csv or .xlsx')
  .action(async (id: string, flags: { rejected?: string }) =>
    show(await (await importing()).followImport(await api(), id, flags.rejected)),
  );

program
  .command('replay')
  .description("send a time range's events again; mail that went out is not repeated")
  .requiredOption('--from <time>', 'such as 2031-07-01T09:00:00Z, or 6h for six hours ago', time)
  .option('--to <time>', 'now, if absent', time)
  .action(async (range: { from: string; to?: string }) =>
    show(await (await import('./commands/replay.ts')).replay(await api(), range)),
  );

program
  .command('restore')
  .description('restore the table from its backup into a new one, ready for the restoredTable setting')
  .requiredOption('--to <time>', 'the moment to go back to, within the last 35 days', time)
  .action(async (flags: { to: string }) =>
    show(await (await import('./commands/restore.ts')).restore(options(), flags)),
  );

const flow = program.command('flow').description('draw and check the message flow in the synthesized templates');
const flowCommands = {
  diagram: 'print the message flow as a Mermaid chart',
  validate: 'fail on a queue with no sender, no consumer or no dead-letter queue',
};
for (const name of ['diagram', 'validate'] as const) {
  flow
    .command(name)
    .description(flowCommands[name])
    .option('--assembly <folder>', 'read this output of cdk synth instead of synthesizing')
    .action(async (flags: FlowOptions) => show(await (await import('./commands/flow.ts'))[name](flags)));
}
