import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Duration, RemovalPolicy } from 'aws-cdk-lib';
import { type IGrantable, Role, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { Architecture, Code, Function as LambdaFunction, Runtime } from 'aws-cdk-lib/aws-lambda';
import { LogGroup, RetentionDays } from 'aws-cdk-lib/aws-logs';
import { Construct } from 'constructs';
import type * as z from 'zod';
import type { Settings } from '../../shared/platform/deployment/settings.ts';
import { acceptFinding } from '../accept-finding.ts';
import { type BundleOptions, bundle } from '../bundle.ts';
import type { Deployment } from '../deployment.ts';
import { PROJECT_ROOT } from '../project-root.ts';

export interface ServiceFunctionProps<Schema extends z.ZodType<unknown, Record<string, string>>> {
  deployment: Deployment;
  /** Its folder under functions/. */
  name: string;
  /** Its handler's file, if that is not in functions/. */
  entry?: string;
  /** The schema that the handler parses its environment with. It is here to type `environment`. */
  schema: Schema;
  environment: NoInfer<z.input<Schema>>;
  timeoutSeconds?: number;
  memorySize?: number;
  files?: BundleOptions['files'];
}

/** These grow with the number of partners. */
const BUILT_IN = ['PARTNERS', 'QUEUES'];

const RETENTION: Record<Settings['logRetentionDays'], RetentionDays> = {
  7: RetentionDays.ONE_WEEK,
  14: RetentionDays.TWO_WEEKS,
  30: RetentionDays.ONE_MONTH,
  60: RetentionDays.TWO_MONTHS,
  90: RetentionDays.THREE_MONTHS,
  180: RetentionDays.SIX_MONTHS,
  365: RetentionDays.ONE_YEAR,
};

/** One Lambda function, with a log group that expires and a role that starts with no other right. */
export class ServiceFunction<
    Schema extends z.ZodType<unknown, Record<string, string>> = z.ZodType<unknown, Record<string, string>>,
  >
  extends Construct
  implements IGrantable
{
  readonly function: LambdaFunction;
  readonly grantPrincipal: Role;
  readonly timeoutSeconds: number;

  constructor(scope: Construct, id: string, props: ServiceFunctionProps<Schema>) {
    super(scope, id);
    const { deployment, name, timeoutSeconds = 30, memorySize = 512, files } = props;
    const functionName = `${deployment.prefix}${name}`;
    const variables = Object.entries<string>(props.environment);
    this.timeoutSeconds = timeoutSeconds;

    const logGroup = new LogGroup(this, 'Logs', {
      logGroupName: `/aws/lambda/${functionName}`,
      retention: RETENTION[deployment.settings.logRetentionDays],
      removalPolicy: RemovalPolicy.DESTROY,
    });
    this.grantPrincipal = new Role(this, 'Role', { assumedBy: new ServicePrincipal('lambda.amazonaws.com') });
    logGroup.grantWrite(this.grantPrincipal);

    const outputFolder = mkdtempSync(join(tmpdir(), `course-manager-${name}-`));
    try {
      const builtIn = Object.fromEntries(variables.filter(([key]) => BUILT_IN.includes(key)));
      const entry = props.entry ?? join(PROJECT_ROOT, 'functions', name, 'handler.ts');
      bundle({ entry, outputFolder, builtIn, files });
      this.function = new LambdaFunction(this, 'Function', {
        functionName,
        runtime: Runtime.NODEJS_24_X,
        architecture: Architecture.ARM_64,
        handler: 'index.handler',
        code: Code.fromAsset(outputFolder),
        timeout: Duration.seconds(timeoutSeconds),
        memorySize,
        role: this.grantPrincipal,
        logGroup,
        environment: {
          ...Object.fromEntries(variables.filter(([key]) => !BUILT_IN.includes(key))),
          POWERTOOLS_SERVICE_NAME: name,
          POWERTOOLS_METRICS_NAMESPACE: deployment.watch.namespace,
        },
      });
      acceptFinding(this.function, 'L1', 'The runtime is raised on purpose with a release, not whenever AWS adds one.');
    } finally {
      // The asset has been copied into the cloud assembly by now.
      rmSync(outputFolder, { recursive: true, force: true });
    }
  }
}
