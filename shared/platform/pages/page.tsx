import { raw } from 'hono/html';
import type { Child, FC, PropsWithChildren } from 'hono/jsx';
import { href } from './links.ts';
import { stylesheetPath } from './stylesheet.ts';
import { ENGLISH, PageWords, useWords, type Words } from './words.ts';

export interface Link {
  label: string;
  href: string;
  current?: boolean;
}

// Inline, because a browser would ask for /favicon.ico outside the stage path.
const icon = `data:image/svg+xml,${encodeURIComponent(
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><rect width="16" height="16" rx="3" fill="#14574a"/><path d="M5 3h6v10l-3-2.5L5 13z" fill="#fff"/></svg>',
)}`;

export interface PageProps {
  title: string;
  organisation: string;
  /** The address of a picture that stands before the organisation's name. */
  logo?: string;
  words?: Words;
  /** Shown beside the organisation's name, such as "Console". */
  area?: string;
  home?: string;
  navigation?: Link[];
  search?: Child;
  /** The choice of language. */
  switcher?: Child;
  /** The far end of the masthead: who is signed in, and the way out. */
  account?: Child;
  width?: 'narrow' | 'normal' | 'wide';
  /** Search engines are kept out unless a page asks for them. */
  indexed?: boolean;
  head?: Child;
  footer?: Child;
}

export const Page: FC<PropsWithChildren<PageProps>> = ({ words = ENGLISH, ...page }) => (
  <PageWords.Provider value={words}>
    {raw('<!doctype html>')}
    <html lang={words.language} dir={words.dir}>
      <head>
        <meta charset="utf-8" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>{`${page.title} · ${page.organisation}`}</title>
        {!page.indexed && <meta name="robots" content="noindex" />}
        <link rel="stylesheet" href={href(stylesheetPath)} />
        <link rel="icon" href={page.logo ?? icon} />
        {page.head}
      </head>
      <body class={page.width}>
        <a class="skip" href="#main">
          {words.skip}
        </a>
        <header class="masthead">
          <div class="frame">
            <a class="brand" href={page.home ?? href('/')}>
              {page.logo && <img src={page.logo} alt="" />}
              {page.organisation} {page.area && <span>{page.area}</span>}
            </a>
            {page.search}
            {page.account && <div class="account">{page.account}</div>}
            {page.navigation && <Links class="navigation" label={words.mainNavigation} links={page.navigation} />}
            {page.switcher}
          </div>
        </header>
        <main id="main" class="frame">
          {page.children}
        </main>
        <footer class="colophon">
          <div class="frame">{page.footer ?? <span>{page.organisation}</span>}</div>
        </footer>
      </body>
    </html>
  </PageWords.Provider>
);

const Links: FC<{ class: string; label: string; links: Link[] }> = (props) => (
  <nav class={props.class} aria-label={props.label}>
    <ul>
      {props.links.map((link) => (
        <li>
          <a href={link.href} aria-current={link.current ? 'page' : undefined}>
            {link.label}
          </a>
        </li>
      ))}
    </ul>
  </nav>
);

export const Tabs: FC<{ label: string; links: Link[] }> = (props) => <Links class="tabs" {...props} />;

export const PageHeading: FC<{ title: Child; trail?: Link[]; eyebrow?: Child; lead?: Child; actions?: Child }> = (
  props,
) => (
  <div class="page-heading">
    <div>
      {props.trail && <Links class="trail" label={useWords().breadcrumb} links={props.trail} />}
      {props.eyebrow && <p class="eyebrow">{props.eyebrow}</p>}
      <h1>{props.title}</h1>
      {props.lead && <p class="lead">{props.lead}</p>}
    </div>
    {props.actions && <div class="actions">{props.actions}</div>}
  </div>
);

export const Section: FC<PropsWithChildren<{ title: Child; id?: string; actions?: Child }>> = (props) => (
  <section class="section" id={props.id}>
    <div class="section-heading">
      <h2>{props.title}</h2>
      {props.actions && <div class="actions">{props.actions}</div>}
    </div>
    {props.children}
  </section>
);

/** Lists are paged by cursor, so there is a way on and a way back to the start, but no page numbers. */
export const Pagination: FC<{ next?: string | null; first?: string | null }> = ({ next, first }) =>
  next || first ? (
    <nav class="pagination" aria-label={useWords().pages}>
      {first && (
        <a class="button quiet" href={first}>
          {useWords().firstPage}
        </a>
      )}
      {next && (
        <a class="button quiet" href={next} rel="next">
          {useWords().nextPage}
        </a>
      )}
    </nav>
  ) : null;
