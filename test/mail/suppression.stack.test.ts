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

/** The emulator sends no bounces or complaints, so this publishes one where SES would. */
async function report(email, eventType, details) {
  const sns = new SNSClient(emulatorClientConfig(stack.awsEndpoint));
  const { Topics } = await sns.send(new ListTopicsCommand({}));
  const { TopicArn } = Topics.find((topic) => topic.TopicArn.endsWith(MAIL_EVENTS_TOPIC));
  const event = {
    eventType,
    mail: { destination: [email] },
    [eventType.toLowerCase()]: { ...details, timestamp: new Date().toISOString() },
  };
  await sns.send(new PublishCommand({ TopicArn, Message: JSON.stringify(event) }));
}

test.each([
  ['Bounce', { bounceType: 'Permanent', bounceSubType: 'General' }, { kind: 'bounce', detail: 'Permanent: General' }],
  ['Complaint', { complaintFeedbackType: 'abuse' }, { kind: 'complaint', detail: 'abuse' }],
])('a %s stops mail to the address, and staff see why and allow it again', async (eventType, details, why) => {
  const { name, email } = aStudent();
  const [offering] = await Promise.all([anOffering(), report(email, eventType, details)]);
  await eventually(async () =>
    expect(await everyItem('/v1/mail/suppressions')).toContainEqual(expect.objectContaining({ email, ...why })),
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
