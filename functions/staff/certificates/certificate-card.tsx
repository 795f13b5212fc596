import type { Child, FC } from 'hono/jsx';
import { type CertificateView, hasPdf } from '../../../shared/certificates/certificate.ts';
import { getCertificateRoute } from '../../../shared/certificates/routes.ts';
import { Actions, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { Time } from '../../../shared/platform/pages/time.tsx';
import { Aside, Unseen } from '../frame/parts.tsx';
import { registrationAt } from '../frame/paths.ts';
import type { Visit } from '../frame/visit.tsx';

const STATES = {
  drawing: ['info', 'Being made'],
  undrawable: ['bad', 'Needs another spelling'],
  issued: ['good', 'Issued'],
  printed: ['good', 'Printed'],
  withdrawn: ['neutral', 'Withdrawn'],
} as const;

export const CertificateState: FC<CertificateView> = ({ status, undrawable = [] }) => (
  <>
    <Badge tone={STATES[status][0]}>{STATES[status][1]}</Badge>
    {undrawable.map(({ field, characters }) => (
      <Aside>
        Cannot print {characters.join(' ')} in the {field}
      </Aside>
    ))}
  </>
);

export const CertificateActions: FC<CertificateView> = ({ confirmationNumber, name, status }) => (
  <>
    {hasPdf({ status }) && (
      <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/certificate.pdf')}>
        Download<Unseen>the certificate of {name}</Unseen>
      </LinkButton>
    )}
    <LinkButton kind="quiet" small href={registrationAt(confirmationNumber, '/certificate')}>
      Correct<Unseen>the certificate of {name}</Unseen>
    </LinkButton>
  </>
);

export async function certificateCard(visit: Visit, confirmationNumber: string): Promise<Child> {
  const certificate = await visit.api.find(getCertificateRoute, { params: { confirmationNumber } });
  if (!certificate)
    return (
      <Card title="Certificate">
        <p>It is being made. Reload in a moment.</p>
      </Card>
    );
  const { id, name, verificationUrl, printedAt } = certificate;
  return (
    <Card title="Certificate">
      <Facts
        items={[
          ['State', <CertificateState {...certificate} />],
          ['Made out to', name],
          ['Verification page', verificationUrl && <a href={verificationUrl}>{id}</a>],
          ['Printed', printedAt && <Time at={printedAt} precision="date" />],
        ]}
      />
      <Actions>
        <CertificateActions {...certificate} />
      </Actions>
    </Card>
  );
}
