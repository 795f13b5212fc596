import { GetSecretValueCommand, SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { clientConfig } from './client-config.ts';

export async function readSecret(SecretId: string): Promise<string> {
  const { SecretString } = await new SecretsManagerClient(clientConfig).send(new GetSecretValueCommand({ SecretId }));
  if (!SecretString) throw new Error(`The secret ${SecretId} holds no text`);
  return SecretString;
}
