import { Hono } from 'hono';
import type { Api, HttpEnv } from '../../shared/platform/http/api.ts';
import type { StaffEnvironment } from '../../shared/platform/http/environments.ts';
import { securityHeaders } from '../../shared/platform/pages/security-headers.ts';
import { serveKeyPages } from './access/keys.tsx';
import { serveSignIn } from './access/sign-in.tsx';
import { serveCourseForms } from './catalog/course-forms.tsx';
import { serveCoursePages } from './catalog/courses.tsx';
import { serveOfferingDetails } from './catalog/offering-details.tsx';
import { serveOfferingForms } from './catalog/offering-forms.tsx';
import { serveOfferingList } from './catalog/offerings.tsx';
import { serveCertificatePages } from './certificates/certificates.tsx';
import { serveRegistrationPage } from './desk/registration.tsx';
import { serveRegistrationForms } from './desk/registration-forms.tsx';
import { serveRosterPage } from './desk/roster.tsx';
import { serveRosterForms } from './desk/roster-forms.tsx';
import { serveSearch } from './desk/search.tsx';
import { Desk } from './frame/desk.tsx';
import { serveFailures } from './frame/failures.tsx';
import { at, ROOT } from './frame/paths.ts';
import { stylesheet } from './frame/shell.tsx';
import { serveExports } from './imports/exports.tsx';
import { serveImportReports } from './imports/reports.tsx';
import { serveUploads } from './imports/uploads.tsx';
import { serveMailPage } from './mail/mail.tsx';
import { servePreview } from './mail/preview.ts';
import { serveTemplateForms } from './mail/template-forms.tsx';
import { serveActivityPage } from './operations/activity.tsx';
import { serveDeadLetterPages } from './operations/dead-letters.tsx';
import { serveMessagePages } from './operations/messages.tsx';
import { serveOverviewPage } from './operations/overview.tsx';
import { serveQueueForms } from './operations/queue-forms.tsx';
import { serveQueueList } from './operations/queues.tsx';
import { servePartnerPages } from './partners/partners.tsx';
import { serveWebhookForms } from './partners/webhook-forms.tsx';
import { servePersonalDataPages } from './personal-data/personal-data.tsx';

export function serveConsole(api: Pick<Api, 'app'>, env: Pick<StaffEnvironment, 'ORGANISATION' | 'PUBLIC_URL'>): void {
  const app = new Hono<HttpEnv>().use(securityHeaders);
  const desk = new Desk(app, (path, init) => api.app.request(path, init), env.ORGANISATION, env.PUBLIC_URL);

  app.get(stylesheet.path, (c) =>
    c.body(stylesheet.css, 200, {
      'Content-Type': 'text/css; charset=utf-8',
      'Cache-Control': 'public, max-age=86400',
    }),
  );
  serveSignIn(desk);
  serveOverviewPage(desk.pages('Overview'));
  serveOfferingList(desk.pages('Offerings'));
  serveOfferingDetails(desk.pages('Offerings'));
  serveOfferingForms(desk.pages('Offerings'));
  serveRosterPage(desk.pages('Offerings'));
  serveRosterForms(desk.pages('Offerings'));
  serveCertificatePages(desk.pages('Offerings'));
  serveCoursePages(desk.pages('Courses'));
  serveCourseForms(desk.pages('Courses'));
  serveSearch(desk.pages('Students'));
  serveRegistrationPage(desk.pages('Students'));
  serveRegistrationForms(desk.pages('Students'));
  servePersonalDataPages(desk.pages('Students'));
  serveImportReports(desk.pages('Imports'));
  serveUploads(desk.pages('Imports'));
  serveExports(desk.pages('Imports'));
  serveMailPage(desk.pages('Mail'));
  serveTemplateForms(desk.pages('Mail'));
  servePreview(desk.pages('Mail'));
  serveQueueList(desk.pages('Queues'));
  serveMessagePages(desk.pages('Queues'));
  serveDeadLetterPages(desk.pages('Queues'));
  serveQueueForms(desk.pages('Queues'));
  servePartnerPages(desk.pages('Partners'));
  serveWebhookForms(desk.pages('Partners'));
  serveKeyPages(desk.pages('Keys'));
  serveActivityPage(desk.pages('Activity'));
  serveFailures(desk);
  api.app.get(`${ROOT}/`, (c) => c.redirect(at(''))).route(ROOT, app);
}
