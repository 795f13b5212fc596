import type { FC, PropsWithChildren } from 'hono/jsx';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { Page } from '../../../shared/platform/pages/page.tsx';
import { digest } from '../../../shared/platform/values/ids.ts';
import css from './console.css?raw';
import { at } from './paths.ts';

export const stylesheet = { css, path: '/console.css', version: digest(css).slice(0, 12) };

const AREAS = {
  Overview: '',
  Offerings: '/offerings',
  Courses: '/courses',
  Students: '/students',
  Imports: '/imports',
  Mail: '/mail',
  Queues: '/queues',
  Partners: '/partners',
  Keys: '/keys',
  Activity: '/activity',
};
export type Area = keyof typeof AREAS;

/** The first step of a breadcrumb trail. */
export function areaLink(area: Area): { label: string; href: string } {
  return { label: area, href: at(AREAS[area]) };
}

interface ShellProps {
  title: string;
  organisation: string;
  area?: Area;
  /** Absent before signing in. */
  account?: { name: string; csrf: string };
}

export const Shell: FC<PropsWithChildren<ShellProps>> = ({ title, organisation, area, account, children }) => (
  <Page
    title={title}
    organisation={organisation}
    area="Console"
    home={at('')}
    width={account ? 'wide' : 'narrow'}
    head={<link rel="stylesheet" href={at(stylesheet.path, { v: stylesheet.version })} />}
    navigation={
      account && Object.entries(AREAS).map(([label, path]) => ({ label, href: at(path), current: label === area }))
    }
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
