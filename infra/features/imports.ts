import { Aws, CfnOutput, Duration, RemovalPolicy } from 'aws-cdk-lib';
import { PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption, CfnBucket } from 'aws-cdk-lib/aws-s3';
import type { Queue } from 'aws-cdk-lib/aws-sqs';
import { Construct } from 'constructs';
import { importerEnvironment } from '../../shared/imports/environment.ts';
import { FILE_DAYS } from '../../shared/imports/job.ts';
import { IMPORT_FILES, IMPORTS } from '../../shared/imports/names.ts';
import { BRIEF } from '../../shared/platform/queues/retry-policy.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

/** Declared on the bucket itself: `addEventNotification` would add a function with rights on every bucket. */
function notifyOfUploads(bucket: Bucket, queue: Queue): void {
  const { policyDependable } = queue.addToResourcePolicy(
    new PolicyStatement({
      principals: [new ServicePrincipal('s3.amazonaws.com')],
      actions: ['sqs:SendMessage'],
      resources: [queue.queueArn],
      // Naming the bucket here would be a cycle. The importer reads from that one bucket, whatever a notice says.
      conditions: { StringEquals: { 'aws:SourceAccount': Aws.ACCOUNT_ID } },
    }),
  );
  const resource = bucket.node.defaultChild;
  if (!(resource instanceof CfnBucket) || !policyDependable)
    throw new Error('The import bucket cannot notify its queue');
  resource.notificationConfiguration = {
    queueConfigurations: [{ event: 's3:ObjectCreated:*', queue: queue.queueArn }],
  };
  // S3 tries the queue when the notification is set.
  resource.node.addDependency(policyDependable);
}

export class Imports extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api, messaging } }: FeatureProps) {
    super(scope, 'Imports');
    const expiration = Duration.days(FILE_DAYS);
    data.bucket.addLifecycleRule({ prefix: IMPORT_FILES, expiration });

    // A bucket of its own, so that whoever may upload to it gets no right on anything else.
    const importBucket = new Bucket(messaging, 'ImportBucket', {
      encryption: BucketEncryption.S3_MANAGED,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      enforceSSL: true,
      lifecycleRules: [{ expiration, abortIncompleteMultipartUploadAfter: Duration.days(1) }],
      removalPolicy: RemovalPolicy.DESTROY,
    });
    acceptFinding(importBucket, 'S1', 'Each upload is on record as an import, and is deleted as soon as it is taken.');
    new CfnOutput(messaging, 'ImportBucketName', { value: importBucket.bucketName });

    const importer = new Listener(messaging, 'Importer', {
      deployment,
      name: 'importer',
      schema: importerEnvironment,
      environment: {
        TABLE_NAME: data.table.tableName,
        QUEUE_URL_PREFIX: deployment.queues.urlPrefix,
        BUCKET_NAME: data.bucket.bucketName,
        IMPORT_BUCKET_NAME: importBucket.bucketName,
      },
      queues: [{ ...IMPORTS, purpose: 'Imports to start or carry on, and uploads to the import bucket.' }],
      retry: BRIEF,
      batchSize: 1,
      // Leaves room for students' requests in an account with a low concurrency limit.
      maxConcurrency: 2,
      timeoutSeconds: 60,
      memorySize: 1536,
      lateAfterMinutes: 30,
    });
    notifyOfUploads(importBucket, importer.queue(IMPORTS.name).queue);
    data.grantTable(importer, { may: ['read', 'put', 'delete', 'check'], indexes: ['list'] });
    data.grantFiles(importer, ['GetObject', 'PutObject', 'DeleteObject'], IMPORT_FILES);
    importer.grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({
        actions: ['s3:GetObject', 's3:DeleteObject', 's3:ListBucket'],
        resources: [importBucket.bucketArn, importBucket.arnForObjects('*')],
      }),
    );
    deployment.queues.grantSend(messaging.relay.worker, IMPORTS);

    api.onceServed(({ staff }) => data.grantFiles(staff, ['GetObject', 'PutObject', 'DeleteObject'], IMPORT_FILES));
  }
}
