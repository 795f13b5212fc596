import { expect, test } from 'vitest';
import { publishAsSes } from '../support/ses-events.ts';
import { anOffering, aStudent, eventually, everyItem, inbox, mailTo, ok, registered, staff } from '../support/stack.ts';

const report = (email, eventType, details) =>
  publishAsSes({
    eventType,
    mail: { destination: [email] },
    [eventType.toLowerCase()]: { ...details, timestamp: new Date().toISOString() },
  });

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
