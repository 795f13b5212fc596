import { ListTopicsCommand, PublishCommand, SNSClient } from '@aws-sdk/client-sns';
import { expect, test } from 'vitest';
import { emulatorClientConfig } from '../../cli/local/isolation.ts';
import { MAIL_EVENTS_TOPIC } from '../../shared/mail/feedback-messages.ts';
import {
  anOffering,
  aStudent,
  eventually,
  everyItem,
  inbox,
  mailTo,
  ok,
  registered,
  stack,
  staff,
} from '../support/stack.ts';

/** The emulator sends no bounces, so this publishes one where SES would. */
async function bounce(email) {
  const sns = new SNSClient(emulatorClientConfig(stack.awsEndpoint));
  const { Topics } = await sns.send(new ListTopicsCommand({}));
  const { TopicArn } = Topics.find((topic) => topic.TopicArn.endsWith(MAIL_EVENTS_TOPIC));
  const report = {
    eventType: 'Bounce',
    mail: { destination: [email] },
    bounce: { bounceType: 'Permanent', bounceSubType: 'General', timestamp: new Date().toISOString() },
  };
  await sns.send(new PublishCommand({ TopicArn, Message: JSON.stringify(report) }));
}

test('a hard bounce stops mail to the address, and staff see why and allow it again', async () => {
  const { name, email } = aStudent();
  const [offering] = await Promise.all([anOffering(), bounce(email)]);
  await eventually(async () =>
    expect(await everyItem('/v1/mail/suppressions')).toContainEqual(
      expect.objectContaining({ email, kind: 'bounce', detail: 'Permanent: General' }),
    ),
  );
  const student = await registered(offering, { name, email });
  await eventually(async () =>
    expect((await everyItem(`${student.path}/timeline`))[0].mail).toMatchObject({ withheld: 'suppressed' }),
  );

  await ok(staff('POST', '/v1/mail/suppressions/clearance', { email }));
  await student.cancel();

  await mailTo(email, /cancelled/);
  expect(await inbox(email)).toHaveLength(1);
  expect((await staff('POST', '/v1/mail/suppressions/lookup', { email })).status).toBe(404);
});
