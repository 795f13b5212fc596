import { LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { CodeBlock } from '../../../shared/platform/pages/content.tsx';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { Notice } from '../../../shared/platform/pages/status.tsx';
import { type Area, areaLink } from './area.ts';
import type { Visit } from './visit.tsx';

interface Secret {
  title: string;
  area: Area;
  secret: string;
  /** Follows "If it is lost,". */
  ifLost: string;
}

/** Answers the post itself, with no redirect: a secret must not pass through an address or a cookie. */
export function showSecret(visit: Visit, { title, area, secret, ifLost }: Secret): Promise<Response> {
  return visit.show(
    title,
    <>
      <PageHeading title={title} trail={[areaLink(area)]} />
      <div class="sheet stack">
        <Notice tone="warning" title="Copy it now">
          <p>It is shown only this once. Hand it over as you would a password. If it is lost, {ifLost}.</p>
        </Notice>
        <CodeBlock text={secret} />
        <LinkButton href={areaLink(area).href}>Done</LinkButton>
      </div>
    </>,
    201,
  );
}
