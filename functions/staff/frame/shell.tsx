import type { FC, PropsWithChildren } from 'hono/jsx';
import { Button } from '../../../shared/platform/pages/buttons.tsx';
import { Form, TextField } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import type { Link } from '../../../shared/platform/pages/page.tsx';
import { Page, Tabs } from '../../../shared/platform/pages/page.tsx';
import { digest } from '../../../shared/platform/values/ids.ts';
import type { Area } from './area.ts';
import { areaLink, ENGINEERS } from './area.ts';
import css from './console.css?raw';
import { ACCOUNT, at, SEARCH } from './paths.ts';

export const stylesheet = { css, path: '/console.css', version: digest(css).slice(0, 12) };

interface ShellProps {
  title: string;
  organisation: string;
  areas?: Area[];
  area?: Area;
  /** Absent before signing in. */
  account?: { name: string; csrf: string };
}

const SearchBox: FC = () => (
  <search>
    <Form id="search" action={at(SEARCH)} method="get" layout="row">
      <TextField
        name="q"
        type="search"
        label={<span class="visually-hidden">Search</span>}
        placeholder="Name, email, number or course"
        spellcheck={false}
      />
      <Button kind="quiet" small>
        Search
      </Button>
    </Form>
  </search>
);

const entryOf = (area: Area): Area => area.within ?? area;

function linksTo(areas: Area[], current: Area | undefined): Link[] {
  return [...new Set(areas)].map((area) => ({ ...areaLink(area), current: area === current }));
}

export const Shell: FC<PropsWithChildren<ShellProps>> = ({ title, organisation, areas, area, account, children }) => (
  <Page
    title={title}
    organisation={organisation}
    area="Console"
    home={at('')}
    width={account ? 'wide' : 'narrow'}
    head={<link rel="stylesheet" href={at(stylesheet.path, { v: stylesheet.version })} />}
    navigation={areas && linksTo(areas.map(entryOf), area && entryOf(area))}
    search={account && <SearchBox />}
    account={
      account && (
        <>
          <a href={at(ACCOUNT)}>{account.name}</a>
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
        {area?.within === ENGINEERS && <a href={href('/docs')}>API reference</a>}
      </span>
    }
  >
    {areas && area?.within && (
      <Tabs
        label={area.within.label}
        links={linksTo(
          areas.filter(({ within }) => within === area.within),
          area,
        )}
      />
    )}
    {children}
  </Page>
);
