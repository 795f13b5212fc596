/** Checks messages as a partner would: with the CloudEvents library, and against the published AsyncAPI document. */
import { HTTP } from 'cloudevents';
import { expect } from 'vitest';
import * as z from 'zod';
import { asyncApiDocument } from '../../shared/reference/asyncapi.ts';

const { channels, components } = JSON.parse(
  JSON.stringify(asyncApiDocument()).replaceAll('#/components/schemas/', '#/definitions/'),
);

/** Returns the event, having checked that this channel may carry it. */
export function onChannel(channel, event) {
  const headers = { 'content-type': 'application/cloudevents+json' };
  expect(HTTP.toEvent({ headers, body: JSON.stringify(event) }).validate()).toBe(true);
  expect(Object.keys(channels[channel].messages)).toContain(event.type);
  const schema = { ...components.messages[event.type].payload, definitions: components.schemas };
  z.fromJSONSchema(schema, { defaultTarget: 'draft-7' }).parse(event);
  return event;
}
