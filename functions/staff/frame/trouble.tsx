import type { FC } from 'hono/jsx';
import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { type Area, areaLink, OVERVIEW } from './area.ts';

export const Trouble: FC<{ title: string; detail: string; area?: Area }> = ({ title, detail, area = OVERVIEW }) => (
  <>
    <PageHeading title={title} lead={detail} />
    <p>
      <LinkButton kind="quiet" href={areaLink(area).href}>
        Go to {area.label}
      </LinkButton>
    </p>
  </>
);
