import { expect, test } from 'vitest';
import { anOffering, aStudent, call, mailTo, ok, staff, unique } from '../support/stack.ts';

test('someone who has confirmed hears of a course’s first date', async () => {
  const [course, { email }] = [unique('course'), aStudent()];
  await ok(staff('PUT', `/v1/courses/${course}`, { title: 'Pottery' }));
  await ok(call('POST', `/v1/courses/${course}/interest`, { body: { email } }));
  const { text } = await mailTo(email, 'Please confirm');
  expect(await (await fetch(/http\S+confirm\S+/.exec(text)[0], { method: 'POST' })).text()).toContain('on the list');

  const { code } = await anOffering({ course });
  expect((await mailTo(email, 'You can book now')).text).toContain(`/offerings/${code}`);
});
