import { GetIdentityVerificationAttributesCommand, GetSendQuotaCommand, SESClient } from '@aws-sdk/client-ses';
import type { Standing } from '../mail/standing.ts';
import { asciiAddress } from '../values/fields.ts';
import { clientConfig } from './client-config.ts';

/** The v1 API does not say whether an account is in the sandbox, but only the sandbox has a quota this low. */
const SANDBOX_DAILY_QUOTA = 200;

export async function senderStanding(
  address: string,
  client: SESClient = new SESClient(clientConfig),
): Promise<Standing> {
  const ascii = asciiAddress(address) ?? address;
  const labels = ascii.slice(ascii.indexOf('@') + 1).split('.');
  // A verified domain covers its addresses and its subdomains.
  const Identities = [ascii, ...labels.slice(0, -1).map((_, at) => labels.slice(at).join('.'))];
  const [{ VerificationAttributes = {} }, { Max24HourSend = 0, SentLast24Hours = 0, MaxSendRate = 0 }] =
    await Promise.all([
      client.send(new GetIdentityVerificationAttributesCommand({ Identities })),
      client.send(new GetSendQuotaCommand()),
    ]);
  return {
    verified: Object.values(VerificationAttributes).some(({ VerificationStatus }) => VerificationStatus === 'Success'),
    sandbox: Max24HourSend >= 0 && Max24HourSend <= SANDBOX_DAILY_QUOTA,
    dailyQuota: Max24HourSend,
    sentLast24Hours: SentLast24Hours,
    perSecond: MaxSendRate,
  };
}
