import { Duration } from 'aws-cdk-lib';
import { Rule, RuleTargetInput, Schedule } from 'aws-cdk-lib/aws-events';
import { SqsQueue } from 'aws-cdk-lib/aws-events-targets';
import { Secret } from 'aws-cdk-lib/aws-secretsmanager';
import { Construct } from 'constructs';
import type * as z from 'zod';
import { paymentsEnvironment } from '../../shared/payments/environment.ts';
import { INVOICES_FOLDER, PAYMENTS, SWEEP_DUE } from '../../shared/payments/messages.ts';
import { INVOICE_YEARS, type moneyEnvironment, stripeSecretOf } from '../../shared/platform/deployment/payments.ts';
import { INSISTENT } from '../../shared/platform/queues/retry-policy.ts';
import { filesForDrawing } from '../../shared/print/font-files.ts';
import { acceptFinding } from '../accept-finding.ts';
import { Listener } from '../constructs/listener.ts';
import type { ServiceFunction } from '../constructs/service-function.ts';
import type { FeatureProps } from '../stacks/stacks.ts';

export class Payments extends Construct {
  constructor(scope: Construct, { deployment, stacks: { data, api, messaging } }: FeatureProps) {
    super(scope, 'Payments');
    const { settings, localUrl, queues, watch } = deployment;
    const payments = localUrl === undefined ? settings.payments : { ...settings.payments, cards: true };
    if (!payments) return;
    const { cards, keepInvoicesYears = INVOICE_YEARS } = payments;
    const secretName = stripeSecretOf(settings.stage);
    const money: z.input<typeof moneyEnvironment> = {
      PAYMENTS: cards ? 'cards' : 'invoices',
      INVOICE_YEARS: String(keepInvoicesYears),
      ...(cards && { STRIPE_SECRET: secretName }),
    };

    if (cards) {
      const secret = new Secret(data, 'StripeKeys', {
        secretName,
        description: "Stripe's secretKey and webhookSecret, as JSON",
        // Until the engineer fills it in, no signature can match.
        generateSecretString: { secretStringTemplate: '{"secretKey":""}', generateStringKey: 'webhookSecret' },
      });
      acceptFinding(secret, 'SMG4', 'Stripe issues these keys, and they are rolled in its dashboard.');
    }
    const letUseCards = (user: ServiceFunction): void => {
      // By name: an export that is in use would keep cards from ever being turned off.
      if (cards) Secret.fromSecretNameV2(user, 'StripeKeys', secretName).grantRead(user);
    };

    const cashier = new Listener(messaging, 'Payments', {
      deployment,
      name: 'payments',
      schema: paymentsEnvironment,
      environment: {
        ...money,
        TABLE_NAME: data.table.tableName,
        QUEUE_URL_PREFIX: queues.urlPrefix,
        BUCKET_NAME: data.bucket.bucketName,
        ORGANISATION: api.provider.ORGANISATION,
      },
      files: filesForDrawing(),
      memorySize: 1024,
      timeoutSeconds: 60,
      queues: [{ ...PAYMENTS, purpose: 'Bookings whose payment, refund or invoice is to be looked at.' }],
      retry: INSISTENT,
      // A call-off refunds everyone at once, and Stripe limits the requests a second.
      maxConcurrency: 4,
      lateAfterMinutes: 10,
    });
    data.grantTable(cashier, { may: ['read', 'put', 'delete', 'check'], indexes: ['owner', 'due'] });
    data.grantFiles(cashier, ['GetObject', 'PutObject'], INVOICES_FOLDER);
    letUseCards(cashier.worker);
    queues.grantSend(messaging.relay.worker, PAYMENTS);
    // An invoice's row is kept from the end of its year, and its file must not go sooner.
    data.bucket.addLifecycleRule({ prefix: INVOICES_FOLDER, expiration: Duration.days((keepInvoicesYears + 1) * 366) });

    new Rule(messaging, 'Sweep', {
      // Only a card payment has to be found before its seat is given away.
      schedule: Schedule.rate(Duration.minutes(cards ? 1 : 10)),
      targets: [new SqsQueue(cashier.queue(PAYMENTS.name).queue, { message: RuleTargetInput.fromObject(SWEEP_DUE) })],
    });
    watch.alarm(cashier, {
      runbook: 'payments-need-a-person',
      meaning:
        'A refund has failed or is owed by transfer, a payment is disputed, or Stripe cannot be asked about one.',
      metric: watch.metric('PaymentsNeedingAPerson', { statistic: 'Maximum', period: Duration.minutes(15) }),
      atLeast: 1,
    });

    api.onceServed((http) => {
      for (const user of [http.public, http.staff]) {
        for (const [name, value] of Object.entries(money)) user.function.addEnvironment(name, value);
        data.grantFiles(user, ['GetObject'], INVOICES_FOLDER);
      }
      // Staff only put a refund on record. The listener sends it.
      letUseCards(http.public);
      data.grantTable(http.public, { may: ['check'] });
    });
  }
}
