import type { TemplateName } from '../../../shared/booking/notices.ts';

export const TEMPLATES: Record<TemplateName, { name: string; sentWhen: string }> = {
  confirmed: { name: 'Confirmation', sentWhen: 'A student gets a seat' },
  waitlisted: { name: 'Wait list', sentWhen: 'A student joins the wait list' },
  refused: { name: 'Refusal', sentWhen: 'A request that had to wait its turn is refused' },
  promoted: { name: 'Moved up', sentWhen: 'A waiting student gets a seat' },
  offered: { name: 'Seat offer', sentWhen: 'A freed seat is held for a waiting student' },
  expired: { name: 'Offer ran out', sentWhen: 'An offered seat was not accepted in time' },
  cancelled: { name: 'Cancellation', sentWhen: 'A registration is cancelled' },
  changed: { name: 'Change', sentWhen: 'An offering’s time or location changes' },
  'called-off': { name: 'Called off', sentWhen: 'An offering is called off' },
  reminder: { name: 'Reminder', sentWhen: 'An offering with a reminder is about to start' },
  announcement: { name: 'Announcement', sentWhen: 'You write to an offering’s students' },
  link: { name: 'Lost link', sentWhen: 'A student asks for their link again' },
  certificate: { name: 'Certificate', sentWhen: 'A student has completed the course' },
};
