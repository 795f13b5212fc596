import { CfnOutput, Duration, RemovalPolicy, Stack, type StackProps } from 'aws-cdk-lib';
import {
  AttributeType,
  BillingMode,
  type ITable,
  ProjectionType,
  StreamViewType,
  Table,
} from 'aws-cdk-lib/aws-dynamodb';
import { Effect, type IGrantable, PolicyStatement, ServicePrincipal } from 'aws-cdk-lib/aws-iam';
import { BlockPublicAccess, Bucket, BucketEncryption } from 'aws-cdk-lib/aws-s3';
import { EmailSubscription } from 'aws-cdk-lib/aws-sns-subscriptions';
import type { Construct } from 'constructs';
import {
  INDEXES,
  type IndexName,
  KEYS_PARTITION,
  TEMPLATES_PARTITION,
} from '../../shared/platform/deployment/names.ts';
import { acceptFinding } from '../accept-finding.ts';
import { tlsTopic } from '../constructs/topic.ts';
import type { Deployment } from '../deployment.ts';

export interface TableRights {
  /** `read` is gets and queries; `put` and `delete` cover transactions too. */
  may: ('read' | 'put' | 'delete' | 'check' | 'batch')[];
  indexes?: readonly IndexName[];
  /** Whether it may write keys and mail templates. */
  administers?: boolean;
}

const ACTIONS = {
  read: ['GetItem', 'BatchGetItem', 'Query'],
  put: ['PutItem'],
  delete: ['DeleteItem'],
  check: ['ConditionCheckItem'],
  batch: ['BatchWriteItem'],
};

/** What must outlive everything else. Changing a construct id here would replace the resource. */
export class DataStack extends Stack {
  readonly table: ITable;
  readonly bucket: Bucket;

  constructor(scope: Construct, id: string, deployment: Deployment, props: StackProps) {
    super(scope, id, { ...props, terminationProtection: true });

    const table = new Table(this, 'Table', {
      partitionKey: { name: 'pk', type: AttributeType.STRING },
      sortKey: { name: 'sk', type: AttributeType.STRING },
      billingMode: BillingMode.PAY_PER_REQUEST,
      stream: StreamViewType.NEW_IMAGE,
      timeToLiveAttribute: 'ttl',
      pointInTimeRecoverySpecification: { pointInTimeRecoveryEnabled: true },
      deletionProtection: true,
      removalPolicy: RemovalPolicy.RETAIN,
    });
    for (const index of INDEXES) {
      table.addGlobalSecondaryIndex({
        indexName: index,
        partitionKey: { name: `${index}Pk`, type: AttributeType.STRING },
        sortKey: { name: `${index}Sk`, type: AttributeType.STRING },
        ...(index === 'list'
          ? { projectionType: ProjectionType.INCLUDE, nonKeyAttributes: ['summary'] }
          : { projectionType: ProjectionType.KEYS_ONLY }),
      });
    }

    const { restoredTable } = deployment.settings;
    this.table = restoredTable ? this.#replace(table, restoredTable.streamArn) : table;

    this.bucket = new Bucket(this, 'Files', {
      encryption: BucketEncryption.S3_MANAGED,
      blockPublicAccess: BlockPublicAccess.BLOCK_ALL,
      enforceSSL: true,
      lifecycleRules: [{ abortIncompleteMultipartUploadAfter: Duration.days(1) }],
      removalPolicy: RemovalPolicy.RETAIN,
    });
    acceptFinding(this.bucket, 'S1', 'Access logs would keep the names of files after their owner has been erased.');

    this.#addAlarmTopic(deployment);
    new CfnOutput(this, 'TableName', { value: this.table.tableName });
    new CfnOutput(this, 'BucketName', { value: this.bucket.bucketName });
  }

  /** No function is ever allowed to scan the table. */
  grantTable({ grantPrincipal }: IGrantable, { may, indexes = [], administers = false }: TableRights): void {
    const { tableArn } = this.table;
    const allow = (actions: string[], resources: string[]): void => {
      if (actions.length === 0 || resources.length === 0) return;
      grantPrincipal.addToPrincipalPolicy(
        new PolicyStatement({ actions: actions.map((action) => `dynamodb:${action}`), resources }),
      );
    };
    allow(
      may.flatMap((right) => ACTIONS[right]),
      [tableArn],
    );
    allow(
      ['Query'],
      indexes.map((index) => `${tableArn}/index/${index}`),
    );
    const writing = may.filter((right) => right !== 'read' && right !== 'check').flatMap((right) => ACTIONS[right]);
    if (administers || writing.length === 0) return;
    grantPrincipal.addToPrincipalPolicy(
      new PolicyStatement({
        effect: Effect.DENY,
        actions: writing.map((action) => `dynamodb:${action}`),
        resources: [tableArn],
        conditions: { 'ForAnyValue:StringEquals': { 'dynamodb:LeadingKeys': [KEYS_PARTITION, TEMPLATES_PARTITION] } },
      }),
    );
  }

  /** `actions` are S3 actions without their `s3:`, on the files in one folder of the bucket. */
  grantFiles(grantee: IGrantable & Construct, actions: string[], folder: string): void {
    const allow = (names: string[], resource: string): unknown =>
      grantee.grantPrincipal.addToPrincipalPolicy(
        new PolicyStatement({ actions: names.map((name) => `s3:${name}`), resources: [resource] }),
      );
    allow(actions, this.bucket.arnForObjects(`${folder}*`));
    // Without this, S3 reports a missing file as "access denied".
    if (actions.includes('GetObject')) allow(['ListBucket'], this.bucket.bucketArn);
    acceptFinding(grantee, 'IAM5', 'Files are named at run time, so the right covers one folder of the bucket.');
  }

  /** DynamoDB restores a backup into a new table, which CloudFormation does not own. The first table stays as it is. */
  #replace(first: Table, tableStreamArn: string): ITable {
    // The other stacks still import these until they have been updated, and an export in use cannot be removed.
    for (const value of [first.tableName, first.tableArn, first.tableStreamArn]) this.exportValue(value);
    return Table.fromTableAttributes(this, 'Restored', {
      tableArn: tableStreamArn.replace(/\/stream\/.*/, ''),
      tableStreamArn,
    });
  }

  /** It lives here because a mail subscription must be confirmed by hand, and should not need that twice. */
  #addAlarmTopic({ watch, settings }: Deployment): void {
    const topic = tlsTopic(this, 'Alarms', watch.topicName);
    topic.addToResourcePolicy(
      new PolicyStatement({
        principals: [new ServicePrincipal('cloudwatch.amazonaws.com')],
        actions: ['sns:Publish'],
        resources: [topic.topicArn],
        conditions: { StringEquals: { 'aws:SourceAccount': this.account } },
      }),
    );
    if (settings.alarmEmail) topic.addSubscription(new EmailSubscription(settings.alarmEmail));
  }
}
