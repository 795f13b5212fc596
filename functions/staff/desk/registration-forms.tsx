/** The dialogs that change where one student stands. */

import { acceptRoute, cancelRoute, verifyRoute } from '../../../shared/booking/routes.ts';
import { isLive } from '../../../shared/booking/rules/registration.ts';
import { admitRoute, completeRoute, reopenRoute } from '../../../shared/desk/roster-routes.ts';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { Refusal } from '../../../shared/platform/values/refusal.ts';
import { OfferingLead } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { offeringAt, registrationAt } from '../frame/paths.ts';
import { cancellationMoney } from '../payments/consequences.tsx';
import { hasEnded, whatRemovalDoes, whoGetsTheCertificate, whoIsMailed } from './consequences.ts';
import { NotBegun, ReasonField, Sentences } from './form-parts.tsx';
import { openRegistration } from './open-registration.ts';

const changedMeanwhile = (): Refusal =>
  new Refusal('wrong-status', 'Nobody was removed: this registration has just changed. Read again what will happen.');

export function serveRegistrationForms(pages: Pages): void {
  serveForm(pages, '/students/:number/remove', async (visit) => {
    const open = await openRegistration(visit);
    const { registration, offering, params } = open;
    const { status } = registration;
    const isWaiting = registration.position !== undefined;
    const money = await cancellationMoney(visit, registration);
    return {
      title: isWaiting ? 'Remove from the wait list?' : 'Remove this student?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      hidden: { status, offering: offering.code },
      labels: money.labels,
      content: isLive(registration) ? (
        <>
          <Sentences items={[...whatRemovalDoes(offering, registration), 'This cannot be undone.']} />
          {money.content}
          {status === 'confirmed' && hasEnded(offering) && (
            <Notice>
              If they did not come, record that under <a href={offeringAt(offering.code, '/attendance')}>Attendance</a>{' '}
              instead.
            </Notice>
          )}
        </>
      ) : (
        <p>This registration has already ended.</p>
      ),
      button: 'Remove student',
      destroys: true,
      async submit(seen) {
        if (isLive(registration) && (seen.status !== status || seen.offering !== offering.code))
          throw changedMeanwhile();
        const query = { status, fee: money.feeIn(seen) };
        const answer = await visit.api.fetch(cancelRoute, { params, query }).catch((error: unknown) => {
          throw error instanceof Refusal && error.code === 'wrong-status' ? changedMeanwhile() : error;
        });
        return visit.goTo(
          open.back,
          answer.status === 202
            ? 'The offering is busy. The student will be removed in a moment.'
            : 'The student is removed.',
        );
      },
    };
  });

  serveForm(pages, '/students/:number/seat', async (visit) => {
    const open = await openRegistration(visit);
    const { registration, offering, params } = open;
    const isExtra = registration.position !== undefined && offering.seats.free === 0;
    return {
      title: 'Give this student a seat?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      labels: { reason: 'Reason' },
      content: (
        <>
          <Sentences
            items={[
              `${registration.name} gets a seat now${isExtra ? `, over the capacity of ${offering.capacity}` : ''}.`,
              isExtra
                ? 'The others keep their order. The wait list moves again once a seat is free within the capacity.'
                : 'The others keep their order.',
              whoIsMailed(registration),
            ]}
          />
          <ReasonField name="reason" />
        </>
      ),
      button: 'Give a seat',
      async submit({ reason }) {
        await visit.api.call(admitRoute, { params, body: { reason } });
        return visit.goTo(open.back, 'The student has a seat.');
      },
    };
  });

  serveForm(pages, '/students/:number/complete', async (visit) => {
    const open = await openRegistration(visit);
    const { registration } = open;
    const { name, attendance = [] } = registration;
    return {
      title: 'Mark this student as completed?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: (
        <>
          <NotBegun offering={open.offering} />
          {attendance.length > 0 && attendance.every(({ present }) => !present) && (
            <Notice tone="warning">This student is recorded as absent.</Notice>
          )}
          <Sentences
            items={[
              `A certificate is made out to ${name}.`,
              whoGetsTheCertificate(registration),
              'You can undo this on the student’s page.',
            ]}
          />
        </>
      ),
      button: 'Mark as completed',
      async submit() {
        await visit.api.call(completeRoute, { params: open.params });
        return visit.goTo(open.back, 'The student is marked as completed. The certificate is being made.');
      },
    };
  });

  serveForm(pages, '/students/:number/undo-completion', async (visit) => {
    const open = await openRegistration(visit);
    return {
      title: 'Undo this completion?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: (
        <Sentences
          items={[
            `${open.registration.name} keeps their seat, and is no longer marked as completed.`,
            'The certificate can no longer be downloaded, and whoever checks its number sees that it was withdrawn.',
            'If a print partner has an order for it, they are told.',
            'The student gets no mail about this. If you complete them again, they get a new certificate.',
          ]}
        />
      ),
      button: 'Undo completion',
      destroys: true,
      async submit() {
        await visit.api.fetch(reopenRoute, { params: open.params });
        return visit.goTo(open.back, 'The completion is undone, and the certificate is withdrawn.');
      },
    };
  });

  for (const [path, route, news] of [
    ['acceptance', acceptRoute, 'The offer is accepted, and the seat is confirmed.'],
    ['verification', verifyRoute, 'The registration is now firm.'],
  ] as const) {
    pages.post(`/students/:number/${path}`, async (visit) => {
      const confirmationNumber = visit.param('number');
      const { status } = await visit.api.fetch(route, { params: { confirmationNumber } });
      return visit.goTo(
        registrationAt(confirmationNumber),
        status === 202 ? 'The place is safe. The offering is busy, so this shows in a moment.' : news,
      );
    });
  }
}
