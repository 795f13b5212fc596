/** The public pages over a table of their own, for tests that set the time or need no listener to be running. */

import { servePages } from '../../functions/public/pages.ts';
import { identifyByKey } from '../../shared/access/identify.ts';
import { saveCourse } from '../../shared/catalog/courses.ts';
import { saveOffering } from '../../shared/catalog/offerings.ts';
import { offeringDetailsSchema } from '../../shared/catalog/rules/offering-details.ts';
import { organisationRow } from '../../shared/organisation/organisation.ts';
import { Api } from '../../shared/platform/http/api.ts';
import { put } from '../../shared/platform/store/table.ts';
import { ownMail } from './own-mail.ts';
import { ownStore } from './own-table.ts';
import { SUMMER } from './stack.ts';

/** `till` makes the till from the store. Nothing is remembered between requests unless `keepSeconds` says so. */
export async function ownSite(publicUrl = 'http://localhost', { till, keepSeconds = 0 } = {}) {
  const own = await ownStore();
  const api = new Api(own.store, identifyByKey(own.store.table, []));
  servePages(
    api,
    { ORGANISATION: 'Northlight', PUBLIC_URL: publicUrl, SENDER: { address: 'courses@example.com' } },
    { till: till?.(own.store), keepSeconds },
  );
  const organisation = (fields) => own.store.table.commit([put(organisationRow, fields, 'any')]);
  const course = (code, details = { title: code }) => saveCourse(own.store, code, details, own.origin('staff:admin'));
  const offering = (code, fields) =>
    saveOffering(
      own.store,
      code,
      offeringDetailsSchema.parse({ ...SUMMER, capacity: 1, ...fields }),
      own.origin('staff:admin'),
    );
  return { ...own, ...ownMail(own), api, course, offering, organisation };
}
