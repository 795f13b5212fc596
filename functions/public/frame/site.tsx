import type { Context, Hono } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { MY_BOOKINGS } from '../../../shared/booking/passes.ts';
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
  groupForm: (code: string): string => `/offerings/${code}/group`,
  checkMail: (code: string): string => `/offerings/${code}/check-your-mail`,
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
    { label: 'My bookings', path: MY_BOOKINGS },
  ].map(({ label, path }) => ({ label, href: href(path), current: c.req.path === path }));
  const footer = (
    <span class="actions">
      <a href={`mailto:${contactAddress(provider)}`}>Contact us</a>
      <a href={href(paths.certificates)}>Check a certificate</a>
    </span>
  );
  return c.html(
    <Page {...frame} organisation={provider.organisation} navigation={navigation} footer={footer}>
      {content}
    </Page>,
    status,
  );
}

/** Room for one person's longest answers to the most questions, in a script that takes nine bytes a character. */
const BYTES_PER_PERSON = 128 * 1024;

export async function readForm(c: Context, people = 1): Promise<Record<string, string | undefined>> {
  const form = { mediaTypes: ['application/x-www-form-urlencoded'], maxBytes: people * BYTES_PER_PERSON };
  const text = new TextDecoder().decode(await readUpload(c.req.raw, form));
  // Browsers send each line break as two characters, but count it as one against a field's limit.
  return Object.fromEntries(
    [...new URLSearchParams(text)].map(([name, value]) => [name, value.replaceAll('\r\n', '\n')]),
  );
}
