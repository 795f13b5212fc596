/** Mail scanners open every link, so opening one changes nothing. Only a button's POST does. */
import type { Context } from 'hono';
import type { Child } from 'hono/jsx';
import type { ContentfulStatusCode } from 'hono/utils/http-status';
import { courseKey, courses } from '../../../shared/catalog/catalog-rows.ts';
import { getCourse } from '../../../shared/catalog/courses.ts';
import { inLanguage } from '../../../shared/catalog/rules/course.ts';
import {
  askForNextDate,
  confirmInterest,
  interestPaths,
  type Link,
  openLink,
  withdrawInterest,
} from '../../../shared/interest/interests.ts';
import { KEPT_DAYS } from '../../../shared/interest/rules/interest.ts';
import { originOfRequest } from '../../../shared/platform/http/api.ts';
import { Button, LinkButton } from '../../../shared/platform/pages/buttons.tsx';
import { Form, type FormState } from '../../../shared/platform/pages/forms.tsx';
import { href } from '../../../shared/platform/pages/links.ts';
import { PageHeading } from '../../../shared/platform/pages/page.tsx';
import { emailSchema } from '../../../shared/platform/values/fields.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import { codeInPath } from '../catalog/course-page.tsx';
import { paths, readForm, type Site, show } from '../frame/site.tsx';
import { sayOf } from '../frame/visitor.ts';
import { InterestForm } from './interest-form.tsx';

const sentPath = (code: string): string => `${interestPaths.ask(code)}/sent`;

const linkIn = (c: Context): Link => ({ course: codeInPath(c), token: c.req.query('token') });
const addressOf = (page: 'confirm' | 'leave', { course, token }: Link): string =>
  href(interestPaths[page](course), { token });

interface Words {
  title: string;
  lead?: string;
  status?: ContentfulStatusCode;
}

export function serveInterestPages(site: Site): void {
  const { app, store } = site;

  /** The way out also works for a course that has been removed. */
  async function tell(c: Context, { title, lead, status }: Words, content?: Child): Promise<Response> {
    const say = sayOf(c);
    const course = (await store.table.get(courses, courseKey(codeInPath(c))))?.value;
    if (!course) throw notFound('such course');
    const trail = [{ label: say('catalog.allCourses'), href: href('/') }];
    const label = inLanguage(course, say.language).details.title;
    if (!course.removed) trail.push({ label, href: href(paths.course(course.code)) });
    return show(
      site,
      c,
      { title: status === 422 ? say('booking.error-title', { title }) : title, width: 'narrow', status },
      <>
        <PageHeading trail={trail} title={title} lead={lead} />
        {content}
      </>,
    );
  }

  async function showForm(c: Context, state?: FormState): Promise<Response> {
    const { code, details } = inLanguage((await getCourse(store.table, codeInPath(c))).value, sayOf(c).language);
    return tell(c, { title: details.title, status: state && 422 }, <InterestForm course={code} state={state} />);
  }

  function showGone(c: Context): Promise<Response> {
    const say = sayOf(c);
    return tell(c, { title: say('interest.gone.title'), lead: say('interest.gone') });
  }

  app.get(interestPaths.ask(':code'), (c) => showForm(c));

  app.post(interestPaths.ask(':code'), async (c) => {
    const say = sayOf(c);
    const values = await readForm(c);
    const { data: email } = emailSchema.safeParse(values.email);
    if (email === undefined) return showForm(c, { values, errors: { email: say('booking.lost.invalid') } });
    const wish = { email, course: codeInPath(c), language: say.language };
    await askForNextDate(store, wish, originOfRequest(c, { role: 'anyone' }));
    return c.redirect(href(sentPath(wish.course)), 303);
  });

  app.get(sentPath(':code'), (c) => {
    const say = sayOf(c);
    return tell(c, {
      title: say('booking.check-mail.title'),
      lead: say('interest.sent', { days: KEPT_DAYS.unverified }),
    });
  });

  app.get(interestPaths.confirm(':code'), async (c) => {
    const say = sayOf(c);
    const link = linkIn(c);
    const status = (await openLink(store, link))?.value.status;
    if (!status) {
      return tell(
        c,
        { title: say('interest.expired.title'), lead: say('interest.expired'), status: 404 },
        <p>
          <LinkButton href={href(interestPaths.ask(link.course))}>{say('interest.expired.button')}</LinkButton>
        </p>,
      );
    }
    return tell(
      c,
      { title: say(`interest.${status}.title`), lead: say(`interest.${status}`) },
      status === 'unverified' ? (
        <Form action={addressOf('confirm', link)}>
          <Button>{say('interest.unverified.button')}</Button>
        </Form>
      ) : (
        <Form action={addressOf('leave', link)}>
          <Button kind="quiet">{say('interest.leave.button')}</Button>
        </Form>
      ),
    );
  });

  app.post(interestPaths.confirm(':code'), async (c) => {
    await confirmInterest(store, linkIn(c), originOfRequest(c, { role: 'anyone' }));
    return c.redirect(addressOf('confirm', linkIn(c)), 303);
  });

  app.get(interestPaths.leave(':code'), async (c) => {
    const say = sayOf(c);
    if (!(await openLink(store, linkIn(c)))) return showGone(c);
    return tell(
      c,
      { title: say('interest.leave.title'), lead: say('interest.leave') },
      <Form action={addressOf('leave', linkIn(c))}>
        <Button>{say('interest.leave.button')}</Button>
      </Form>,
    );
  });

  // A mail program's own button posts here too. RFC 8058 allows it either form encoding, and forbids a redirect.
  app.post(interestPaths.leave(':code'), async (c) => {
    await withdrawInterest(store, linkIn(c));
    return showGone(c);
  });
}
