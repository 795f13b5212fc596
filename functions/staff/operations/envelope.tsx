import type { Child, FC } from 'hono/jsx';
import * as z from 'zod';
import { Card, CodeBlock, Disclosure, Facts } from '../../../shared/platform/pages/content.tsx';
import { excerpt } from '../frame/wording.ts';

function jsonIn(body: string): unknown {
  try {
    return JSON.parse(body);
  } catch {
    return undefined;
  }
}

const eventSchema = z.object({ type: z.string(), subject: z.string().optional() });

/** An event goes by its type and subject, and anything else by how it begins. */
export function gistOf(body: string): string {
  const { data: event } = eventSchema.safeParse(jsonIn(body));
  return excerpt(event ? [event.type, event.subject].filter(Boolean).join(' · ') : body, 70).trim() || '(blank)';
}

interface EnvelopeProps {
  facts: [string, Child][];
  attributes: Record<string, string>;
  body: string;
}

/** A message or a dead letter, opened. */
export const Envelope: FC<EnvelopeProps> = ({ facts, attributes, body }) => {
  const json = jsonIn(body);
  return (
    <div class="split">
      <Card title="Body">
        <CodeBlock text={json === undefined ? body : JSON.stringify(json, null, 2)} />
        {json !== undefined && (
          <Disclosure summary="Exactly as sent">
            <CodeBlock text={body} />
          </Disclosure>
        )}
      </Card>
      <div class="stack">
        <Card title="Delivery">
          <Facts items={facts} />
        </Card>
        <Card title="Attributes">
          {Object.keys(attributes).length > 0 ? (
            <Facts items={Object.entries(attributes)} />
          ) : (
            <p class="muted">None</p>
          )}
        </Card>
      </div>
    </div>
  );
};
