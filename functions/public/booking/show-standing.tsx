/** Answers with the page of a registration, or of its group, as it stands now. */
import type { Context } from 'hono';
import type { Child, FC } from 'hono/jsx';
import type { HttpEnv } from '../../../shared/platform/http/api.ts';
import { Notice, type Tone } from '../../../shared/platform/pages/status.tsx';
import { contactAddress, type Site, show } from '../frame/site.tsx';
import { organisationOf, sayOf, useOrganisation, useSay } from '../frame/visitor.ts';
import { readBill } from '../payments/bill.ts';
import { GroupView, groupWording, isJudgedWithGroup } from './group-view.tsx';
import { hasOtherDates } from './move-pages.tsx';
import { RegistrationView } from './registration-view.tsx';
import { registrationHref } from './standing.tsx';
import { membersOf, type Visit, visit } from './visit.ts';
import { weave } from './weave.tsx';
import { wordingOf } from './wording.tsx';

const SECONDS_TO_RECORD_A_PAYMENT = 3;

export async function showStanding(
  site: Site,
  c: Context<HttpEnv>,
  visited: Visit,
  notice?: Child,
  status?: 409 | 503,
): Promise<Response> {
  const { store, provider } = site;
  const { standing } = visited;
  const say = sayOf(c);
  const back = c.req.query('checkout');
  const asGroup =
    isJudgedWithGroup(standing) || (standing.booker && (c.req.path.endsWith('/group') || back !== undefined));
  const [members, canMove, bill] = await Promise.all([
    membersOf(store, visited),
    !asGroup && hasOtherDates(site, standing),
    readBill(site, c, visited),
  ]);
  // Once only: a page that keeps reloading cannot be read.
  if (bill.checking && back === 'left')
    c.header(
      'Refresh',
      `${SECONDS_TO_RECORD_A_PAYMENT}; url=${registrationHref(standing.registration, '', { checkout: 'checking' })}`,
    );
  const paying = { standing, members, bill };
  const { headline } = asGroup ? groupWording(say, paying) : wordingOf(say, standing, bill.checking);
  const view = asGroup ? (
    <GroupView {...paying} />
  ) : (
    <RegistrationView {...paying} canMove={canMove} contact={contactAddress(provider, organisationOf(c))} />
  );
  return show(site, c, { title: headline, width: 'narrow', status }, [notice, view]);
}

/** After a change was refused, how things stand says why. */
export async function showRefused(site: Site, c: Context<HttpEnv>, failure: string): Promise<Response> {
  const notice = (
    <Notice tone="bad" title={failure}>
      <p>{sayOf(c)('booking.failed.changed')}</p>
    </Notice>
  );
  return showStanding(site, c, await visit(site.store, c), notice, 409);
}

interface AdviceProps {
  site: Site;
  tone: Tone;
  title: string;
  text: 'booking.failed.file-advice' | 'pay.failed-advice';
}

/** A notice that says whom to write to. */
export const Advice: FC<AdviceProps> = ({ site, tone, title, text }) => {
  const say = useSay();
  const contact = contactAddress(site.provider, useOrganisation());
  return (
    <Notice tone={tone} title={title}>
      <p>{weave((slot) => say(text, { contact: slot(contact) }))}</p>
    </Notice>
  );
};
