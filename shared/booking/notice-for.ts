import type { RecordedEvent } from '../platform/events/events.ts';
import type { Notice, TemplateName } from './notices.ts';

const TEMPLATES = {
  'registration.confirmed': 'confirmed',
  'registration.waitlisted': 'waitlisted',
  'registration.refused': 'refused',
  'registration.promoted': 'promoted',
  'registration.offered': 'offered',
  'registration.expired': 'expired',
  'registration.cancelled': 'cancelled',
} as const satisfies Partial<Record<RecordedEvent['type'], TemplateName>>;

/** The mail that an event causes, if any. */
export function noticeFor(event: RecordedEvent): Notice | undefined {
  switch (event.type) {
    case 'registration.notified':
      return event.data;
    case 'registration.confirmed':
    case 'registration.waitlisted':
    case 'registration.refused':
    case 'registration.promoted':
    case 'registration.offered':
    case 'registration.expired':
    case 'registration.cancelled': {
      const { confirmationNumber, offering, position, code } = event.data;
      if (code === 'erased') return undefined;
      const template = code === 'called-off' ? 'called-off' : TEMPLATES[event.type];
      return { template, confirmationNumber, offering, position, message: event.message };
    }
    default:
      return undefined;
  }
}
