import type { FC } from 'hono/jsx';
import { eraseRoute, exportPersonalDataRoute, getErasureRoute } from '../../../shared/personal-data/routes.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { foldEmail } from '../../../shared/platform/values/fields.ts';
import { invalidFields } from '../../../shared/platform/values/refusal.ts';
import { findRegistrationsRoute } from '../../../shared/search/routes.ts';
import { STUDENTS } from '../desk/areas.ts';
import { areaLink } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { serveForm } from '../frame/form-page.tsx';
import { onceFinished } from '../frame/once-finished.ts';
import { CheckAgain, PostButton } from '../frame/parts.tsx';
import { at } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';
import { actorName } from '../frame/wording.ts';
import { InvoicesStay, KeptInvoices } from '../payments/kept-invoices.tsx';

export const PersonalDataCard: FC<{ visit: Visit; email: string }> = ({ visit, email }) => (
  <Card title="Personal data">
    <p>If this person asks, you can hand them everything that is held about the address, or erase it.</p>
    <Actions>
      <PostButton visit={visit} action={at('/personal-data')} hidden={{ email }}>
        Export their data
      </PostButton>
      <LinkButton kind="danger" href={at('/erase', { email })}>
        Erase their data
      </LinkButton>
    </Actions>
  </Card>
);

function showParts(visit: Visit, { email, parts }: { email: string; parts: number }): Promise<Response> {
  const title = 'Export their data';
  return visit.show(
    title,
    <>
      <PageHeading
        title={title}
        trail={[areaLink(STUDENTS)]}
        lead={`There is too much for one file. Save all ${parts}.`}
      />
      <Actions>
        {Array.from({ length: parts }, (_, index) => (
          <PostButton visit={visit} action={at('/personal-data')} hidden={{ email, part: String(index + 1) }}>
            File {index + 1}
          </PostButton>
        ))}
      </Actions>
    </>,
  );
}

export function servePersonalDataPages(pages: Pages): void {
  pages.post('/personal-data', async (visit) => {
    const { email, part } = visit.typed;
    const data = await visit.api.call(exportPersonalDataRoute, { body: { email, part: Number(part ?? 1) } });
    if (data.parts > 1 && part === undefined) return showParts(visit, data);
    const file = new Response(JSON.stringify(data, null, 2), { headers: { 'content-type': 'application/json' } });
    return download(file, data.parts > 1 ? `personal-data-${data.part}.json` : 'personal-data.json');
  });

  serveForm(pages, '/erase', async (visit) => {
    const { email = '' } = visit.query;
    const { items, next } = await visit.api.call(findRegistrationsRoute, { query: { email } });
    return {
      title: 'Erase this person’s data?',
      trail: [areaLink(STUDENTS), { label: email, href: at('/students', { q: email }) }],
      labels: { email: 'Email address' },
      content: (
        <>
          <p>
            Everything held about <strong>{email}</strong> is erased: {next && 'over '}
            {counted(items.length, 'registration', 'registrations')} with timeline and certificate, and any dead letter
            or import file with the address. The person gets no mail, and their seats go to the next in line. This
            cannot be undone.
          </p>
          <p>
            Students booked under this address, such as children, are erased too. Those with an address of their own
            stay.
          </p>
          <InvoicesStay registrations={items} />
          <TextField
            name="email"
            label="Email address"
            hint="Type it again to confirm."
            type="email"
            autocomplete="off"
          />
        </>
      ),
      button: 'Erase for good',
      destroys: true,
      async submit(typed) {
        if (foldEmail(typed.email ?? '') !== foldEmail(email))
          throw invalidFields([{ field: 'email', message: `Must be ${email}` }]);
        const { id } = await visit.api.call(eraseRoute, { body: { email } });
        return visit.goTo(at(`/erasures/${id}`));
      },
    };
  });

  pages.get('/erasures/:id', async (visit) => {
    const erasure = await onceFinished(() => visit.api.call(getErasureRoute, { params: { id: visit.param('id') } }));
    const title = erasure.status === 'done' ? 'The data is erased' : 'The data is being erased';
    return visit.show(
      title,
      <>
        <PageHeading
          title={title}
          trail={[areaLink(STUDENTS)]}
          lead="This record does not hold the address. Keep its reference with the person’s request."
        />
        <div class="sheet stack">
          <Card>
            <Facts
              items={[
                ['Reference', <code>{erasure.id}</code>],
                ['Ordered by', actorName(erasure.requestedBy)],
                ['Ordered', <Time at={erasure.requestedAt} precision="second" />],
                ['Finished', erasure.finishedAt && <Time at={erasure.finishedAt} precision="second" />],
              ]}
            />
          </Card>
          <KeptInvoices numbers={erasure.keptInvoices} />
          {erasure.waitingFor && (
            <p>
              What was stored is deleted. Mail or bookings that were already on their way could still name this person,
              so the erasure finishes by itself once they have been dealt with.
            </p>
          )}
          {erasure.status === 'running' && <CheckAgain visit={visit} />}
        </div>
      </>,
    );
  });
}
