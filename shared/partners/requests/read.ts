/** The steps that turn a message into a request that can be decided. */
import * as z from 'zod';
import type { Partner } from '../../platform/deployment/partner-settings.ts';
import type { Origin } from '../../platform/events/events.ts';
import { Undeliverable } from '../../platform/queues/failures.ts';
import type { Delivery } from '../../platform/queues/listener.ts';
import type { Store } from '../../platform/store/table.ts';
import { requestIdSchema } from '../../platform/values/fields.ts';
import { invalidFields, parseJson, parseOrRefuse } from '../../platform/values/refusal.ts';
import type { ReplyAddress } from '../../platform/values/reply-address.ts';
import { queuesTo, requestQueueOf } from '../queue-names.ts';
import { type PartnerRequest, partnerRequestSchema } from './messages.ts';
import { requestDigest } from './outcomes.ts';

type Fields = Record<string, unknown>;

/** Enough is known to answer it. */
export interface Parsed {
  store: Store;
  partner: Partner;
  origin: Origin & { reply: ReplyAddress };
  fields: Fields;
}

export interface Valid extends Parsed {
  message: PartnerRequest;
}

const fieldsSchema = z.record(z.string(), z.unknown());

function ownQueue(partner: Partner, nameOrUrl: unknown): string | undefined {
  if (typeof nameOrUrl !== 'string') return undefined;
  const name = /^https?:.*\/course-manager-[a-z0-9]+-([\w-]+)$/.exec(nameOrUrl)?.[1] ?? nameOrUrl;
  return queuesTo(partner).find((queue) => queue === name);
}

export function parse(
  store: Store,
  partners: Partner[],
  body: string,
  { queue, attributes, sentAt }: Pick<Delivery, 'queue' | 'attributes' | 'sentAt'>,
): Parsed {
  const partner = partners.find((candidate) => requestQueueOf(candidate) === queue.name);
  if (!partner) throw new Error(`No booking partner has the queue ${queue.name}`);
  const event = fieldsSchema.safeParse(parseJson(body)).data;
  const requestId = requestIdSchema.safeParse(event?.id).data;
  if (requestId === undefined) {
    throw new Undeliverable(
      'A request must be a CloudEvent whose id is 1 to 200 characters of text, or it cannot be answered.',
    );
  }
  const replyto = event?.replyto ?? attributes.replyto;
  const reply = { partner: partner.name, requestId, replyTo: ownQueue(partner, replyto) };
  // The id may name a person, and a correlation id goes into logs and onto the catalog topic.
  const correlationId = requestDigest(reply).slice(0, 32);
  const origin = { actor: `partner:${partner.name}`, correlationId, requestedAt: sentAt, reply };
  return { store, partner, origin, fields: { ...event, replyto } };
}

/** Many serialisers write an absent field as null. */
function keepKnown(fields: Fields, { shape }: z.ZodObject): Fields {
  return Object.fromEntries(
    Object.entries(fields).filter(([name, value]) => Object.hasOwn(shape, name) && value !== null),
  );
}

/** What a partner sends beyond the contract, a card number say, reaches no later step and is stored nowhere. */
export function dropUnknownFields(request: Parsed): Parsed {
  const schema = partnerRequestSchema.options.find(({ shape }) => shape.type.safeParse(request.fields.type).success);
  if (!schema) return request;
  const fields = keepKnown(request.fields, schema);
  const data = fieldsSchema.safeParse(fields.data).data;
  const known = 'unwrap' in schema.shape.data ? schema.shape.data.unwrap() : schema.shape.data;
  return { ...request, fields: data ? { ...fields, data: keepKnown(data, known) } : fields };
}

export function validate(request: Parsed): Valid {
  const message = parseOrRefuse(partnerRequestSchema, request.fields);
  if (message.replyto !== undefined && request.origin.reply.replyTo === undefined) {
    throw invalidFields([{ field: 'replyto', message: `Must be one of: ${queuesTo(request.partner).join(', ')}` }]);
  }
  return { ...request, message };
}
