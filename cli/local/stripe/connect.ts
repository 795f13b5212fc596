/** Joins the stand-in to a local stack. */
import { PutSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { stripeEventRoute } from '../../../shared/payments/routes.ts';
import { stripeSecretOf } from '../../../shared/platform/deployment/payments.ts';
import { emulatorClientConfig } from '../isolation.ts';
import { moveSavedAddress } from '../ministack.ts';
import { type StandIn, startStandIn } from './stand-in.ts';

/** Call it before the emulator starts, because the addresses of open checkouts are in what that has saved. */
export async function startStandInFor(home: string, stackUrl: string): Promise<StandIn> {
  const standIn = await startStandIn(home, `${stackUrl}${stripeEventRoute.path}`);
  if (standIn.movedFrom) await moveSavedAddress(home, standIn.movedFrom, new URL(standIn.url).host);
  return standIn;
}

/** What the engineer does once on AWS. */
export async function storeKeys({ keys }: StandIn, emulatorUrl: string, stage: string): Promise<void> {
  await new SecretsManagerClient(emulatorClientConfig(emulatorUrl)).send(
    new PutSecretValueCommand({ SecretId: stripeSecretOf(stage), SecretString: JSON.stringify(keys) }),
  );
}
