import type { Context, Hono } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import type { HttpEnv } from '../../../shared/platform/http/api.ts';
import { readUpload } from '../../../shared/platform/http/request-body.ts';
import type { Provider } from '../../../shared/platform/mail/provider.ts';
import { href } from '../../../shared/platform/pages/links.ts';
import { Page, type PageProps } from '../../../shared/platform/pages/page.tsx';
import type { Store } from '../../../shared/platform/store/table.ts';

interface Frame extends Pick<PageProps, 'title' | 'width' | 'indexed' | 'head'> {
  status?: ContentfulStatusCode;
}

/** What every page is served with. */
export interface Site {
  app: Hono<HttpEnv>;
  /** The JSON API of the same function. */
  api: Pick<Hono, 'request'>;
  store: Store;
  provider: Provider;
}

export const paths = {
  course: (code: string): string => `/courses/${code}`,
  offering: (code: string): string => `/offerings/${code}`,
  lostLink: '/lost-link',
  certificates: '/certificates',
};

export function contactAddress({ sender }: Provider): string {
  return sender.replyTo ?? sender.address;
}

export function show(
  { provider }: Site,
  c: Context,
  { status, ...frame }: Frame,
  content: Child,
): Response | Promise<Response> {
  const navigation = [
    { label: 'Courses', path: '/' },
    { label: 'My registration', path: paths.lostLink },
  ].map(({ label, path }) => ({ label, href: href(path), current: c.req.path === path }));
  const footer = (
    <span class="actions">
      <a href={`mailto:${contactAddress(provider)}`}>Contact us</a>
      <a href={href(paths.certificates)}>Check a certificate</a>
      <a href={href('/docs')}>API reference</a>
    </span>
  );
  return c.html(
    <Page {...frame} organisation={provider.organisation} navigation={navigation} footer={footer}>
      {content}
    </Page>,
    status,
  );
}

/** Room for the longest answers to the most questions, in a script that takes nine bytes a character. */
const FORM = { mediaTypes: ['application/x-www-form-urlencoded'], maxBytes: 128 * 1024 };

export async function readForm(c: Context): Promise<Record<string, string | undefined>> {
  const text = new TextDecoder().decode(await readUpload(c.req.raw, FORM));
  // Browsers send each line break as two characters, but count it as one against a field's limit.
  return Object.fromEntries(
    [...new URLSearchParams(text)].map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]),
  );
}
