import { readFileSync } from 'node:fs';
import { isSampleAddress, type Settings, settingsSchema } from '../shared/platform/deployment/settings.ts';
import { messageOf, parseOrRefuse, Refusal } from '../shared/platform/values/refusal.ts';

/** Something for the engineer to correct. It is shown without a stack trace. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
}

export function checkSettings(settings: unknown, source: string): Settings {
  try {
    return parseOrRefuse(settingsSchema, settings);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    const lines = error.errors.map(({ field, message }) => `  ${field || '(the whole file)'}: ${message}`);
    throw new SettingsError(`${source} cannot be used:\n${lines.join('\n')}`);
  }
}

/** Windows editors and PowerShell save UTF-16, or UTF-8 with a byte-order mark. */
function decode(bytes: Buffer): string {
  const marked = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)];
  try {
    return new TextDecoder(marked ?? 'utf-8', { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is in an old code page. Save it as UTF-8.');
  }
}

export function readSettings(path: string): Settings {
  let json: unknown;
  try {
    json = JSON.parse(decode(readFileSync(path)));
  } catch (error) {
    throw new SettingsError(`The settings file ${path} cannot be read: ${messageOf(error)}`);
  }
  return checkSettings(json, `The settings file ${path}`);
}

const EMULATOR_ACCOUNT = '000000000000';

/** Without credentials there is no account, so `cdk synth` works on the sample settings. */
export function refuseSampleSender({ sender }: Settings, account: string | undefined): void {
  if (account === undefined || account === EMULATOR_ACCOUNT || !isSampleAddress(sender.address)) return;
  throw new SettingsError(
    `The sender is still the sample address ${sender.address}, and SES would send no mail from it.\n` +
      `Set sender.address in the settings to an address that you have verified in SES for account ${account}.`,
  );
}
