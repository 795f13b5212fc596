import * as z from 'zod';
import { resourcePrefix, withPrefix } from '../platform/deployment/names.ts';
import { CHANNELS, type Channel, type Message } from './channels.ts';

const SERVERS = {
  sqs: { host: 'sqs.{region}.amazonaws.com', protocol: 'sqs', variables: { region: {} } },
  sns: { host: 'sns.{region}.amazonaws.com', protocol: 'sns', variables: { region: {} } },
  webhook: { host: '{host}', protocol: 'https', variables: { host: { description: "The partner's own." } } },
};

const PARAMETERS = {
  stage: { description: '`stage` in the settings.', default: 'main' },
  partner: { description: "The partner's name in the settings." },
};

const ref = (...path: string[]): { $ref: string } => ({ $ref: `#/${path.join('/')}` });

function mapValues<From, To>(record: Record<string, From>, to: (value: From, key: string) => To): Record<string, To> {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, to(value, key)]));
}

/** Zod puts named schemas under `definitions`, where a reference from inside a larger document would not find them. */
function payloadOf(schema: z.ZodType, named: Record<string, unknown>): unknown {
  // As input: it is what a sender writes, and it leaves objects open, so that a new field breaks no receiver.
  const text = JSON.stringify(z.toJSONSchema(schema, { target: 'draft-7', io: 'input' }));
  const {
    $schema: _,
    definitions,
    ...payload
  } = JSON.parse(text.replaceAll('"#/definitions/', '"#/components/schemas/'));
  Object.assign(named, definitions);
  return payload;
}

function describeMessage({ summary, schema }: Message, named: Record<string, unknown>): object {
  const isEvent = schema instanceof z.ZodObject && 'specversion' in schema.shape;
  return {
    summary,
    contentType: isEvent ? 'application/cloudevents+json' : 'application/json',
    ...(isEvent && { correlationId: { location: '$message.payload#/correlationid' } }),
    payload: payloadOf(schema, named),
  };
}

function describeChannel({ via, at, description, sends, receives }: Channel): object {
  const address = at ? withPrefix(resourcePrefix('{stage}'), at) : null;
  return {
    address,
    description,
    servers: [ref('servers', via)],
    ...(address && {
      parameters: Object.fromEntries(Object.entries(PARAMETERS).filter(([name]) => address.includes(`{${name}}`))),
    }),
    messages: mapValues({ ...sends, ...receives }, (_, name) => ref('components', 'messages', name)),
  };
}

function operationsOn(id: string, { sends, receives }: Channel): [string, object][] {
  return Object.entries({ send: sends, receive: receives }).flatMap(([action, messages]): [string, object][] => {
    if (!messages) return [];
    const operation = {
      action,
      channel: ref('channels', id),
      messages: Object.keys(messages).map((name) => ref('channels', id, 'messages', name)),
      ...(id === 'partnerRequests' && { reply: { channel: ref('channels', 'partnerReplies') } }),
    };
    return [[`${id}.${action}`, operation]];
  });
}

/** It names no partner, so anyone may read it. */
export function asyncApiDocument(): { asyncapi: string } & Record<string, unknown> {
  const channels = Object.entries(CHANNELS);
  const all = Object.fromEntries(
    channels.flatMap(([, { sends, receives }]) => Object.entries({ ...sends, ...receives })),
  );
  const schemas: Record<string, unknown> = {};
  const messages = mapValues(all, (message) => describeMessage(message, schemas));
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Course Manager',
      version: '1',
      description:
        'Events are CloudEvents 1.0 in JSON. Each may arrive twice, late or out of order: keep the highest `data.version`.',
    },
    servers: SERVERS,
    channels: mapValues(CHANNELS, describeChannel),
    operations: Object.fromEntries(channels.flatMap(([id, channel]) => operationsOn(id, channel))),
    components: { messages, schemas },
  };
}
