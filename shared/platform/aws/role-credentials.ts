import type { DynamoDBClientConfig } from '@aws-sdk/client-dynamodb';

/**
 * The bundler puts this in place of the SDK's chain of credential providers. Lambda always hands over the role's
 * credentials in the environment, and the rest of the chain is a fifth of a small bundle.
 */
export function defaultProvider(): DynamoDBClientConfig['credentials'] {
  return async () => {
    const { AWS_ACCESS_KEY_ID: accessKeyId, AWS_SECRET_ACCESS_KEY: secretAccessKey } = process.env;
    if (!accessKeyId || !secretAccessKey) throw new Error('The environment holds no AWS credentials');
    return { accessKeyId, secretAccessKey, sessionToken: process.env.AWS_SESSION_TOKEN };
  };
}
