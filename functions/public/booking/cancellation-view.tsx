import type { FC } from 'hono/jsx';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Card, Facts } from '../../../shared/platform/pages/content.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { useSay } from '../frame/visitor.ts';
import { chargeOf } from '../payments/bill.ts';
import { CostOfCancelling, feeNow } from '../payments/consequences.tsx';
import { whenAndWhere } from './offering-facts.tsx';
import { registrationHref, type Standing, type WayOut } from './standing.tsx';
import { ownText } from './weave.tsx';
import { eyebrowOf } from './wording.tsx';

export const CancellationView: FC<{ standing: Standing; from: WayOut }> = ({ standing, from }) => {
  const say = useSay();
  const { course, offering, registration, booker } = standing;
  const fee = chargeOf(standing) && String(feeNow(standing));
  return (
    <>
      <PageHeading
        eyebrow={eyebrowOf(say, standing)}
        title={say(`booking.leave.${from}.question`)}
        lead={say(`booking.leave.${from}.consequence`)}
      />
      <CostOfCancelling {...standing} />
      <Card title={ownText(course.details.title)}>
        <Facts items={[...whenAndWhere(say, offering), [say('booking.name'), ownText(registration.name)]]} />
        {booker && <p class="hint">{say('booking.group.others-stay')}</p>}
      </Card>
      <Form action={registrationHref(registration, '/cancellation')} hidden={{ status: from, fee }} layout="row">
        <Button kind="danger">{say(`booking.leave.${from}.action`)}</Button>
        <LinkButton href={registrationHref(registration)} kind="quiet">
          {say(`booking.leave.${from}.keep`)}
        </LinkButton>
      </Form>
    </>
  );
};
