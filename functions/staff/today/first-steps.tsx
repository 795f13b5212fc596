import type { FC } from 'hono/jsx';
import type { OfferingView } from '../../../shared/catalog/rules/offering.ts';
import { Card } from '../../../shared/platform/pages/content.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Badge } from '../../../shared/platform/pages/status.tsx';
import { REMOVE_SAMPLE } from '../catalog/sample.tsx';
import { areaLink } from '../frame/area.ts';
import { at, offeringAt } from '../frame/paths.ts';
import { MAIL } from '../mail/areas.ts';

interface FirstStepsProps {
  hasCourse: boolean;
  /** The office's own, not the sample's. */
  offering: OfferingView | undefined;
  hasSample: boolean;
}

export const FirstSteps: FC<FirstStepsProps> = ({ hasCourse, offering, hasSample }) => {
  const steps = [
    { done: hasCourse, label: 'Create a course', href: at('/new-course'), note: 'A title is enough.' },
    { done: offering, label: 'Give it a date', href: at('/new-offering'), note: 'A time, a place and the seats.' },
    offering?.draft
      ? { label: 'Publish it', href: offeringAt(offering.code, '/details'), note: 'Students cannot see a draft.' }
      : {
          label: 'Book a seat as a student would',
          href: href(offering ? `/offerings/${offering.code}` : '/'),
          note: 'This is the page to send to your students.',
        },
  ];
  return (
    <Card title="Steps to your first booking">
      <ol class="steps">
        {steps.map((step) => (
          <li>
            <a href={step.href}>{step.label}</a> {'done' in step && step.done && <Badge tone="good">Done</Badge>}
            <p class="hint">{step.note}</p>
          </li>
        ))}
      </ol>
      <p>
        If you have your dates in a spreadsheet, <a href={at('/import-catalog')}>import it</a> instead. If no mail
        arrives, <a href={areaLink(MAIL).href}>check the sender</a>.
      </p>
      {hasSample && <SampleNote />}
    </Card>
  );
};

export const SampleNote: FC = () => (
  <p>
    The catalog has sample courses to try things on. <a href={at(REMOVE_SAMPLE)}>Remove the sample catalog</a>
  </p>
);
