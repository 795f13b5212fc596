import type { FC, PropsWithChildren } from 'hono/jsx';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Page } from '../../../shared/platform/pages/page.tsx';
import { digest } from '../../../shared/platform/values/ids.ts';
import type { Area } from './area.ts';
import { areaLink } from './area.ts';
import css from './console.css?raw';
import { at } from './paths.ts';

export const stylesheet = { css, path: '/console.css', version: digest(css).slice(0, 12) };

interface ShellProps {
  title: string;
  organisation: string;
  areas?: Area[];
  area?: Area;
  /** Absent before signing in. */
  account?: { name: string; csrf: string };
}

export const Shell: FC<PropsWithChildren<ShellProps>> = ({ title, organisation, areas, area, account, children }) => (
  <Page
    title={title}
    organisation={organisation}
    area="Console"
    home={at('')}
    width={account ? 'wide' : 'narrow'}
    head={<link rel="stylesheet" href={at(stylesheet.path, { v: stylesheet.version })} />}
    navigation={areas?.map((entry) => ({ ...areaLink(entry), current: entry === area }))}
    account={
      account && (
        <>
          <span>{account.name}</span>
          <Form action={at('/sign-out')} hidden={{ csrf: account.csrf }} layout="row">
            <Button kind="quiet" small>
              Sign out
            </Button>
          </Form>
        </>
      )
    }
    footer={
      <span class="actions">
        <a href={href('/')}>Public catalog</a>
        <a href={href('/docs')}>API reference</a>
      </span>
    }
  >
    {children}
  </Page>
);
