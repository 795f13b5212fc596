import { type Environment, Stack, type StackProps } from 'aws-cdk-lib';
import { Construct } from 'constructs';
import { resourcePrefix } from '../shared/platform/deployment/names.ts';
import type { SettingsInput } from '../shared/platform/deployment/settings.ts';
import { addPublicSite } from './constructs/public-site.ts';
import type { Deployment } from './deployment.ts';
import { Access } from './features/access.ts';
import { Booking } from './features/booking.ts';
import { Certificates } from './features/certificates.ts';
import { Imports } from './features/imports.ts';
import { Mail } from './features/mail.ts';
import { Operations } from './features/operations.ts';
import { Partners } from './features/partners.ts';
import { Payments } from './features/payments.ts';
import { PersonalData } from './features/personal-data.ts';
import { Search } from './features/search.ts';
import { QueueBook } from './queue-book.ts';
import { checkSettings, refuseSampleSender } from './settings-file.ts';
import { ApiStack } from './stacks/api-stack.ts';
import { DataStack } from './stacks/data-stack.ts';
import { MessagingStack } from './stacks/messaging-stack.ts';
import type { Stacks } from './stacks/stacks.ts';
import { Watch } from './watch.ts';

export interface CourseManagerProps {
  settings: SettingsInput;
  /** The account and region. Those of your credentials, if absent. */
  env?: Environment;
  /** Set by the local stack: the address it serves on. */
  localUrl?: string;
}

/** In the order in which their queues are listed. */
const FEATURES = [Access, Booking, Mail, Partners, Imports, Certificates, Payments, Search, PersonalData];

/** One deployment of Course Manager: four stacks, to be placed in an app or a stage. */
export class CourseManager extends Construct {
  readonly stacks: Stacks;

  constructor(scope: Construct, id: string, { env, localUrl, ...props }: CourseManagerProps) {
    super(scope, id);
    // Set here rather than in cdk.json, so that they also hold inside someone else's app.
    this.node.setContext('@aws-cdk/core:defaultCrossStackReferences', 'strong');
    this.node.setContext('@aws-cdk/aws-iam:minimizePolicies', true);
    const settings = checkSettings(props.settings, 'The settings');
    if (localUrl === undefined) refuseSampleSender(settings, env?.account ?? process.env.CDK_DEFAULT_ACCOUNT);

    const prefix = resourcePrefix(settings.stage);
    const deployment: Deployment = {
      settings,
      localUrl,
      prefix,
      queues: new QueueBook(prefix),
      watch: new Watch(prefix),
    };
    const named = (name: string, holds: string): StackProps => ({
      env,
      stackName: `${prefix}${name}`,
      description: `Course Manager: ${holds}`,
    });

    const data = new DataStack(this, 'data', deployment, named('data', 'the table, the files and the first key'));
    const api = new ApiStack(this, 'api', deployment, data, named('api', 'the HTTP API and the pages'));
    const messaging = new MessagingStack(
      this,
      'messaging',
      deployment,
      data,
      named('messaging', 'the relay, the queues and their listeners'),
    );
    const mail = new Stack(this, 'mail', named('mail', 'the mailbox and the mailer'));
    this.stacks = { data, api, messaging, mail };

    for (const Feature of FEATURES) new Feature(this, { deployment, stacks: this.stacks });
    addPublicSite(deployment, api);
    api.serve();
    new Operations(messaging, 'Operations', deployment, this.stacks);
  }
}
