import type { TemplateName } from '../booking/notices.ts';
import type { Template } from '../platform/mail/template.ts';
import announcement from './templates/announcement.liquid?raw';
import calledOff from './templates/called-off.liquid?raw';
import cancelled from './templates/cancelled.liquid?raw';
import certificate from './templates/certificate.liquid?raw';
import changed from './templates/changed.liquid?raw';
import confirmed from './templates/confirmed.liquid?raw';
import expired from './templates/expired.liquid?raw';
import link from './templates/link.liquid?raw';
import offered from './templates/offered.liquid?raw';
import promoted from './templates/promoted.liquid?raw';
import refused from './templates/refused.liquid?raw';
import reminder from './templates/reminder.liquid?raw';
import waitlisted from './templates/waitlisted.liquid?raw';

const FILES: Record<TemplateName, string> = {
  announcement,
  'called-off': calledOff,
  cancelled,
  certificate,
  changed,
  confirmed,
  expired,
  link,
  offered,
  promoted,
  refused,
  reminder,
  waitlisted,
};

/** A template file is a `Subject:` line, an empty line and the body. */
export function defaultTemplate(name: TemplateName): Template {
  const [, subject, body] = /^Subject: (.+)\n\n([\s\S]+)$/.exec(FILES[name].replace(/^\ufeff|\r/g, '')) ?? [];
  if (subject === undefined || body === undefined) {
    throw new Error(`${name}.liquid must start with a "Subject:" line and an empty line`);
  }
  return { subject, body: body.trim() };
}
