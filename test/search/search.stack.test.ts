import { expect, test } from 'vitest';
import { anOffering, aStudent, eventually, ok, registered, staff } from '../support/stack.ts';

test('a new student comes to be found by name, and the index says that it is complete', async () => {
  const { confirmationNumber } = await registered(await anOffering(), aStudent('Søren Wałęsa'));
  await eventually(async () =>
    expect(await ok(staff('GET', '/v1/registrations?q=walesa+sor'))).toEqual({
      items: expect.arrayContaining([expect.objectContaining({ confirmationNumber })]),
      next: null,
    }),
  );
});
