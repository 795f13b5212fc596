import { expect, test } from 'vitest';
import { deniedCalls } from './denied-calls.ts';

const table = 'arn:aws:dynamodb:us-east-1:000000000000:table/main';
const Statement = [
  {
    Effect: 'Allow',
    Action: 'dynamodb:PutItem',
    Resource: table,
    Condition: { 'ForAllValues:StringLike': { 'dynamodb:LeadingKeys': ['MAIL#*'] } },
  },
];
const policies = [{ name: 'own', policy: { Version: '2012-10-17', Statement } }];
const roles = new Map([['mailer', { arn: 'arn:aws:iam::000000000000:role/mailer', policies }]]);
const call = (action, key, resource = table) => ({
  caller: 'mailer',
  access: [{ action: `dynamodb:${action}`, resource, context: { 'dynamodb:LeadingKeys': [key] } }],
});

test('a call that the policy grants passes', async () => {
  expect(await deniedCalls([call('PutItem', 'MAIL#1')], roles)).toEqual([]);
});

test.for([
  ['action', call('DeleteItem', 'MAIL#1')],
  ['partition', call('PutItem', 'KEY#1')],
  ['table', call('PutItem', 'MAIL#1', `${table}-other`)],
])('a call with another %s is reported once', async ([, wrong]) => {
  expect(await deniedCalls([call('PutItem', 'MAIL#1'), wrong, wrong], roles)).toEqual([
    expect.stringContaining(`mailer may not ${wrong.access[0].action} on ${wrong.access[0].resource}`),
  ]);
});
