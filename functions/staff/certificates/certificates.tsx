import type { FC } from 'hono/jsx';
import type { CertificateView } from '../../../shared/certificates/certificate.ts';
import {
  certificatePdfRoute,
  getCertificateRoute,
  listCertificatesRoute,
  listUndrawableRoute,
  retryCertificatesRoute,
  rewordCertificateRoute,
} from '../../../shared/certificates/routes.ts';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { TextField } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Table } from '../../../shared/platform/pages/table.tsx';
import { counted } from '../../../shared/platform/values/counted.ts';
import { OfferingHeading, openOffering } from '../catalog/offering-heading.tsx';
import { openRegistration } from '../desk/open-registration.ts';
import { areaLink, OVERVIEW } from '../frame/area.ts';
import type { Pages } from '../frame/desk.tsx';
import { download } from '../frame/download.ts';
import { serveForm } from '../frame/form-page.tsx';
import { Pager } from '../frame/parts.tsx';
import { offeringAt, registrationAt } from '../frame/paths.ts';
import { CertificateActions, CertificateState } from './certificate-card.tsx';

const LABELS = { name: 'Name', title: 'Course title', location: 'Location' };

const CertificateTable: FC<{ certificates: CertificateView[]; empty: string }> = ({ certificates, empty }) => (
  <Table
    caption="Certificates"
    empty={empty}
    rows={certificates}
    columns={[
      {
        label: 'Made out to',
        cell: ({ confirmationNumber, name }) => <a href={registrationAt(confirmationNumber)}>{name}</a>,
      },
      { label: 'Course', cell: ({ offering, title }) => <a href={offeringAt(offering, '/certificates')}>{title}</a> },
      { label: 'State', cell: (certificate) => <CertificateState {...certificate} /> },
      { label: 'Actions', kind: 'actions', cell: (certificate) => <CertificateActions {...certificate} /> },
    ]}
  />
);

const CourseWording: FC = () => (
  <>
    <TextField name="title" label={LABELS.title} />
    <TextField name="location" label={LABELS.location} />
  </>
);

const failsForAll = ({ undrawable = [] }: CertificateView): boolean => undrawable.some(({ field }) => field !== 'name');

export function serveCertificatePages(pages: Pages): void {
  pages.get('/certificates', async (visit) => {
    const { items, next } = await visit.api.call(listUndrawableRoute, { query: { cursor: visit.query.cursor } });
    return visit.show(
      'Certificates to correct',
      <>
        <PageHeading
          title="Certificates to correct"
          trail={[areaLink(OVERVIEW)]}
          lead="These have letters that cannot be printed. They are held back until you give another spelling."
        />
        <CertificateTable certificates={items} empty="No certificate is held back" />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  pages.get('/offerings/:code/certificates', async (visit) => {
    const open = await openOffering(visit);
    const { code } = open.offering;
    const { items, next } = await visit.api.call(listCertificatesRoute, {
      params: { code },
      query: { cursor: visit.query.cursor },
    });
    return visit.show(
      `Certificates of ${code}`,
      <>
        <OfferingHeading {...open} tab="Certificates" />
        {items.some(failsForAll) && (
          <LinkButton href={offeringAt(code, '/certificates/respell')}>
            Respell the title or location for all
          </LinkButton>
        )}
        <CertificateTable certificates={items} empty="Students get a certificate when you mark them as completed" />
        <Pager visit={visit} next={next} />
      </>,
    );
  });

  serveForm(pages, '/offerings/:code/certificates/respell', async (visit) => {
    const { offering, title, trail } = await openOffering(visit);
    return {
      title: 'Respell for all',
      trail,
      lead: 'The certificates that are held back are made again with this wording. The catalog does not change.',
      labels: LABELS,
      values: { title, location: offering.location },
      content: <CourseWording />,
      button: 'Issue again',
      async submit(typed) {
        const body = { title: typed.title, location: typed.location };
        const { retried, more } = await visit.api.call(retryCertificatesRoute, {
          params: { code: offering.code },
          body,
        });
        const news = `${counted(retried, 'certificate is', 'certificates are')} being made again.`;
        return visit.goTo(
          offeringAt(offering.code, '/certificates'),
          more ? `${news} Repeat this for the rest.` : news,
        );
      },
    };
  });

  pages.get('/students/:number/certificate.pdf', async (visit) => {
    const file = await visit.api.fetch(certificatePdfRoute, { params: { confirmationNumber: visit.param('number') } });
    return download(file, `certificate-${visit.param('number')}.pdf`);
  });

  serveForm(pages, '/students/:number/certificate', async (visit) => {
    const { params, trail, back } = await openRegistration(visit);
    const certificate = await visit.api.call(getCertificateRoute, { params });
    return {
      title: 'Correct the certificate',
      trail,
      lead: 'The student and your print partner get the new edition. The registration and the catalog do not change.',
      labels: LABELS,
      values: { name: certificate.name, title: certificate.title, location: certificate.location },
      content: (
        <>
          <div>
            <CertificateState {...certificate} />
          </div>
          <TextField name="name" label={LABELS.name} />
          <CourseWording />
        </>
      ),
      button: 'Issue again',
      async submit({ name, title, location }) {
        await visit.api.call(rewordCertificateRoute, { params, body: { name, title, location } });
        return visit.goTo(back, 'The certificate is being made again.');
      },
    };
  });
}
