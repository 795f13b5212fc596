import { cancelRoute } from '../../../shared/booking/routes.ts';
import { completeRoute } from '../../../shared/desk/roster-routes.ts';
import { OfferingLead } from '../catalog/offering-heading.tsx';
import type { Pages } from '../frame/desk.tsx';
import { serveForm } from '../frame/form-page.tsx';
import { openRegistration } from './open-registration.ts';

export function serveRegistrationForms(pages: Pages): void {
  serveForm(pages, '/students/:number/remove', async (visit) => {
    const open = await openRegistration(visit);
    const { name, status } = open.registration;
    const loss = status === 'waitlisted' ? 'loses their place in line' : 'loses their seat to the next in line';
    return {
      title: 'Remove this student?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: (
        <p>
          <strong>{name}</strong> {loss}, and is told by mail. This cannot be undone: someone who registers again starts
          at the back.
        </p>
      ),
      button: 'Remove student',
      destroys: true,
      async submit() {
        const isQueued = (await visit.api.fetch(cancelRoute, { params: open.params })).status === 202;
        return visit.goTo(
          open.back,
          isQueued ? 'The offering is busy. The student will be removed in a moment.' : 'The student is removed.',
        );
      },
    };
  });

  serveForm(pages, '/students/:number/complete', async (visit) => {
    const open = await openRegistration(visit);
    return {
      title: 'Mark this student as completed?',
      trail: open.trail,
      lead: <OfferingLead {...open} />,
      content: (
        <p>
          <strong>{open.registration.name}</strong> gets a certificate by mail. This cannot be undone.
        </p>
      ),
      button: 'Mark as completed',
      async submit() {
        await visit.api.call(completeRoute, { params: open.params });
        return visit.goTo(open.back, 'The student is marked as completed. The certificate is on its way.');
      },
    };
  });
}
