import { ScanCommand } from '@aws-sdk/client-dynamodb';
import { expect, test } from 'vitest';
import { identifyByKey } from '../../shared/access/identify.ts';
import { addKey, installFirstKey, listKeys, revokeKey } from '../../shared/access/key-ring.ts';
import { ownStore } from '../support/own-table.ts';

test('keys are stored hashed, and two staff revoking each other at once leave one key', async () => {
  const { store, client, name } = await ownStore();
  await installFirstKey(store, 'first-secret');
  await addKey(store, 'second-secret', { name: 'grace', createdBy: 'staff:admin' });
  expect(JSON.stringify((await client.send(new ScanCommand({ TableName: name }))).Items)).not.toContain('-secret');

  const outcomes = await Promise.allSettled(['admin', 'grace'].map((key) => revokeKey(store.table, key)));

  expect(outcomes.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  expect(await listKeys(store.table)).toHaveLength(1);
});

test('installing a new first key replaces the old one, and a removed partner’s key opens nothing', async () => {
  const { store } = await ownStore();
  for (const secret of ['old', 'new', 'new']) await installFirstKey(store, secret);
  await addKey(store, 'theirs', { name: 'shop', partner: 'shop', createdBy: 'staff:admin' });

  expect(await identifyByKey(store.table, [])('new')).toEqual({ role: 'staff', staffRole: 'admin', name: 'admin' });
  for (const secret of ['old', 'theirs'])
    await expect(identifyByKey(store.table, [])(secret)).rejects.toMatchObject({ code: 'unauthenticated' });
});
