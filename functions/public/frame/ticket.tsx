import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import { Card } from '../../../shared/platform/pages/content.tsx';
import type { Tone } from '../../../shared/platform/pages/status.tsx';

interface TicketProps {
  tone: Tone;
  label: string;
  number: string;
  badge: Child;
  title: Child;
}

/** A card headed by a number that someone may have to read out. */
export const Ticket: FC<PropsWithChildren<TicketProps>> = ({ tone, label, number, badge, title, children }) => (
  <div class={`ticket ${tone}`}>
    <div class="ticket-stub">
      <p>
        <span class="eyebrow">{label}</span> <span class="ticket-number">{number}</span>
      </p>
      {badge}
    </div>
    <Card title={<bdi>{title}</bdi>}>{children}</Card>
  </div>
);
