import { CfnOutput, CustomResource, RemovalPolicy } from 'aws-cdk-lib';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import { firstKeyEnvironment } from '../../shared/access/environment.ts';
import { acceptFinding } from '../accept-finding.ts';
import { ServiceFunction } from '../constructs/service-function.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

/** Kept out of the first key, so that it can be pasted into a shell. */
const PUNCTUATION = '!"#$%&\'()*+,-./:;<=>?@[\\]^_`{|}~';

/** The first staff key. Only its hash goes into the table, so no function that serves requests can read the secret. */
export class Access extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api } }: FeatureProps) {
    super(scope, 'Access');
    const secret = new Secret(data, 'AdminKey', {
      description: 'The first staff key of Course Manager',
      generateSecretString: { excludeCharacters: PUNCTUATION, passwordLength: 40 },
      removalPolicy: RemovalPolicy.RETAIN,
    });
    acceptFinding(secret, 'SMG4', 'People hold this key. They replace it by creating named keys and revoking it.');
    const installer = new ServiceFunction(data, 'FirstKey', {
      deployment,
      name: 'first-key',
      schema: firstKeyEnvironment,
      environment: { TABLE_NAME: data.table.tableName, SECRET_ARN: secret.secretArn },
    });
    secret.grantRead(installer);
    data.grantTable(installer, { may: ['read', 'put', 'delete'], administers: true });
    new CustomResource(data, 'InstalledKey', { serviceToken: installer.function.functionArn });
    new CfnOutput(data, 'AdminKeySecretArn', { value: secret.secretArn });

    const { signIn } = deployment.settings;
    if (signIn) {
      api.onceServed(({ staff }) =>
        Secret.fromSecretNameV2(api, 'ClientSecret', signIn.clientSecretName).grantRead(staff),
      );
    }
  }
}
