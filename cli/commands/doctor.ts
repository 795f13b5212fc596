import { CloudFormationClient, type Stack } from '@aws-sdk/client-cloudformation';
import { SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { SESClient } from '@aws-sdk/client-ses';
import type * as z from 'zod';
import { senderRoute } from '../../shared/mail/routes.ts';
import { overviewRoute } from '../../shared/operations/routes.ts';
import { senderStanding } from '../../shared/platform/aws/ses-account.ts';
import { resourcePrefix } from '../../shared/platform/deployment/names.ts';
import { isSampleAddress, type Settings } from '../../shared/platform/deployment/settings.ts';
import type { Standing } from '../../shared/platform/mail/standing.ts';
import { counted } from '../../shared/platform/values/counted.ts';
import { messageOf } from '../../shared/platform/values/refusal.ts';
import { healthRoute } from '../../shared/reference/routes.ts';
import { describeStack, isSettled, readDeployment } from '../deployment.ts';
import { emulatorClientConfig, isLoopback } from '../local/isolation.ts';
import { readStackFile } from '../local/stack-file.ts';
import { columns, type Result } from '../output.ts';
import { findHome, findSettingsFile } from '../project.ts';
import { loadSettings } from '../settings.ts';
import type { StaffApi } from '../staff-api.ts';
import { awsFailure, connect, type Target } from '../target.ts';
import { type Check, check } from './check.ts';

function checkSettings({ stage, sender, partners, alarmEmail }: Settings, file: string, forAws: boolean): Check[] {
  if (forAws && isSampleAddress(sender.address)) {
    return [check('settings', 'fail', `${sender.address} is a sample address. Set sender.address in ${file}.`)];
  }
  const valid = check('settings', 'ok', `${file}: stage ${stage}, ${counted(partners.length, 'partner')}.`);
  if (!forAws || alarmEmail) return [valid];
  return [valid, check('alarms', 'warn', 'Nobody is told when an alarm goes off. Set alarmEmail.')];
}

export function checkSender(address: string, standing: Standing): Check[] {
  const { verified, sandbox, dailyQuota, sentLast24Hours } = standing;
  const usage = `${sentLast24Hours} of ${dailyQuota < 0 ? 'unlimited' : dailyQuota} mails sent in 24 hours.`;
  const identity = verified
    ? check('SES identity', 'ok', `${address} is verified.`)
    : check('SES identity', 'fail', `${address} is not verified in this region. Verify it, or its domain, in SES.`);
  if (sandbox) {
    const detail = 'Mail reaches verified addresses only. Request production access in the SES console.';
    return [identity, check('SES sandbox', 'warn', detail)];
  }
  const exhausted = dailyQuota >= 0 && sentLast24Hours >= dailyQuota;
  return [
    identity,
    exhausted
      ? check('SES quota', 'warn', `${usage} Further mail waits. Ask AWS for a higher quota.`)
      : check('SES sandbox', 'ok', `Not in the sandbox. ${usage}`),
  ];
}

async function checkStack(client: CloudFormationClient, stage: string, part: string): Promise<Check> {
  const name = resourcePrefix(stage) + part;
  const stack = await describeStack(client, name);
  if (!stack) return check(`${part} stack`, 'fail', `${name} is not deployed. Run npx cdk deploy --all.`);
  const state = stack.StackStatus ?? '';
  // After these the stack still serves, from its earlier version or its next.
  const serving = /^UPDATE_.*(IN_PROGRESS|ROLLBACK_COMPLETE)$/.test(state);
  const status = isSettled(stack) ? 'ok' : serving ? 'warn' : 'fail';
  return check(`${part} stack`, status, `${name} is ${state}. ${stack.StackStatusReason ?? ''}`.trim());
}

/** The least that the CDK's templates ask for. */
const BOOTSTRAP_VERSION = 6;

export function checkBootstrap(toolkit: Stack | undefined): Check {
  const version = Number(toolkit?.Outputs?.find(({ OutputKey }) => OutputKey === 'BootstrapVersion')?.OutputValue ?? 0);
  if (version >= BOOTSTRAP_VERSION) return check('bootstrap', 'ok', `CDKToolkit is at version ${version}.`);
  // Only a warning, because the stack may have been given another name, and the service runs without it.
  if (!toolkit)
    return check('bootstrap', 'warn', 'There is no CDKToolkit stack in this region. Run npx cdk bootstrap.');
  return check('bootstrap', 'fail', 'CDKToolkit is too old or incomplete for a deploy. Run npx cdk bootstrap.');
}

/** These need no deployment, so they also help before the first one. */
async function checkAccount({ stage, sender, partners }: Settings, emulator: string | undefined): Promise<Check[]> {
  const config = () => (emulator ? emulatorClientConfig(emulator) : {});
  const cloudFormation = new CloudFormationClient(config());
  const partnerStacks = new Set(partners.flatMap(({ stack }) => (stack === undefined ? [] : `partners-${stack}`)));
  const [standing, ...stacks] = await Promise.all([
    senderStanding(sender.address, new SESClient(config())),
    describeStack(cloudFormation, 'CDKToolkit').then(checkBootstrap),
    ...['data', 'api', 'messaging', 'mail', ...partnerStacks].map((part) => checkStack(cloudFormation, stage, part)),
  ]).catch((error: unknown) => {
    throw emulator ? new Error(`The emulator does not answer at ${emulator}.`) : awsFailure(error);
  });
  return [...checkSender(sender.address, standing), ...stacks];
}

async function checkPayments({ stage, payments }: Settings, emulator: string | undefined): Promise<Check[]> {
  if (!emulator && !payments?.cards) return [];
  const config = () => (emulator ? emulatorClientConfig(emulator) : {});
  const secrets = new SecretsManagerClient(config());
  const { url } = await readDeployment(new CloudFormationClient(config()), secrets, stage);
  return (await import('./doctor-stripe.ts')).checkCards(secrets, stage, url, isLoopback(url));
}

type Health = z.infer<(typeof overviewRoute.answers)[200]['schema']>['health'];

export function checkHealth({
  deadLetters,
  overdueOfferings,
  mailWaiting,
  mailStalled,
  postponed = 0,
}: Health): Check[] {
  const waiting = `${counted(mailWaiting, 'mail')} waiting`;
  return [
    deadLetters > 0
      ? check('queues', 'warn', `${counted(deadLetters, 'dead letter')}. See course-manager queues list.`)
      : check('queues', 'ok', 'No dead letters.'),
    // Only a warning, because the first mail after a quiet spell looks the same for a moment.
    mailStalled
      ? check('mail', 'warn', `${waiting}, and none has left in ten minutes. The mailer's log has the cause.`)
      : check('mail', 'ok', `${waiting}.`),
    postponed > 0
      ? check('relay', 'warn', `${counted(postponed, 'message')} postponed. The relay's log names what is down.`)
      : check('relay', 'ok', 'Every queue and topic takes its messages.'),
    overdueOfferings > 0
      ? check('timers', 'fail', `Work on ${counted(overdueOfferings, 'offering')} is over five minutes late.`)
      : check('timers', 'ok', 'No offer, reminder or free seat is overdue.'),
  ];
}

async function checkService(api: StaffApi): Promise<Check[]> {
  await api.send('GET', healthRoute.path);
  const { health } = overviewRoute.answers[200].schema.parse(await api.send('GET', `${overviewRoute.path}?days=1`));
  return [check('API', 'ok', 'It answers, reaches its table and accepts the staff key.'), ...checkHealth(health)];
}

export async function doctor(target: Target): Promise<Result> {
  const checks: Check[] = [];
  /** A check that cannot be made is a finding too, and does not stop the others. */
  const attempt = async (name: string, make: () => Promise<Check[]>): Promise<void> => {
    checks.push(...(await make().catch((error: unknown) => [check(name, 'fail', messageOf(error))])));
  };

  const byUrl = target.url !== undefined && !target.aws;
  if (!byUrl) {
    const local = target.aws ? undefined : await readStackFile(findHome());
    await attempt('settings', async () => {
      const file = local?.settingsFile ?? findSettingsFile();
      const settings = loadSettings(file);
      checks.push(...checkSettings(settings, file, target.aws === true));
      if (!target.aws && !local) return [];
      await attempt('AWS', () => checkAccount(settings, local?.awsEndpoint));
      await attempt('Stripe', () => checkPayments(settings, local?.awsEndpoint));
      return [];
    });
  }
  await attempt('API', async () => {
    const api = await connect(target);
    checks.push(...(await checkService(api)));
    if (!byUrl) return [];
    const sender = senderRoute.answers[200].schema.parse(await api.send('GET', senderRoute.path));
    return checkSender(sender.address, sender);
  });

  const rows = checks.map(({ status, name, detail }) => [status, name, detail.replace(/\s*\n\s*/g, ' ')]);
  const healthy = checks.every(({ status }) => status !== 'fail');
  return { data: { healthy, checks }, text: columns(rows), failed: !healthy };
}
