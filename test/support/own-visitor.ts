/** Someone at the pages of `ownSite`, who keeps cookies, follows redirects, and sends only the forms that a page has. */

import { getRegistration } from '../../shared/booking/registration-rows.ts';

const unescaped = (text) => text.replaceAll('&amp;', '&');
const textOf = (html) => html.replace(/<[^>]+>/g, '').replace(/\s+/g, ' ');

/** What a form's fields hold when the page opens. */
function fieldsOf(form) {
  const inputs = [...form.matchAll(/<input [^>]*>/g)]
    .map(([tag]) => tag)
    .filter((tag) => !/type="(checkbox|radio)"/.test(tag) || tag.includes(' checked'))
    .map((tag) => [/ name="([^"]*)"/.exec(tag)[1], / value="([^"]*)"/.exec(tag)?.[1] ?? '']);
  const others = [
    ...form.matchAll(/<textarea [^>]*name="([^"]*)"[^>]*>\n([^<]*)/g),
    ...form.matchAll(/<select [^>]*name="([^"]*)"(?:(?!<\/select>).)*?<option value="([^"]*)" selected/g),
  ].map(([, name, value]) => [name, value]);
  return Object.fromEntries([...inputs, ...others]);
}

export function ownVisitor(site, sent = {}) {
  const cookies = new Map();

  async function open(address, form = undefined) {
    const { pathname, search } = new URL(address, 'http://localhost');
    const response = await site.api.app.request(pathname + search, {
      headers: { ...sent, cookie: [...cookies].map((pair) => pair.join('=')).join('; ') },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    const { status, headers } = response;
    for (const cookie of headers.getSetCookie()) cookies.set(...cookie.split(';')[0].split('='));
    if (status === 307) return open(headers.get('location'), form);
    if (status === 303) return open(headers.get('location'));
    const html = await response.text();
    const links = [...html.matchAll(/<a [^>]*href="([^"]*)"[^>]*>(.*?)<\/a>/g)];
    const forms = [...html.matchAll(/<form [^>]*action="([^"]*)".*?<\/form>/gs)];
    return {
      ...{ status, headers, html, address: pathname + search },
      text: textOf(html),
      heading: textOf(/<h1>(.*?)<\/h1>/.exec(html)?.[1] ?? ''),
      fields: fieldsOf(forms[0]?.[0] ?? ''),
      follow(label) {
        const link = links.find(([, , inner]) => textOf(inner).startsWith(label));
        if (!link) throw new Error(`No link "${label}" in: ${textOf(html)}`);
        return open(unescaped(link[1]));
      },
      press(label, typed = {}) {
        const button = new RegExp(`<button [^>]*?(?: name="(\\w+)" value="(\\w+)")?>${label}</button>`);
        const found = forms.find(([whole]) => button.test(whole));
        if (!found) throw new Error(`No button "${label}" in: ${textOf(html)}`);
        const [, name, value] = button.exec(found[0]);
        return open(unescaped(found[1]), { ...fieldsOf(found[0]), ...typed, ...(name && { [name]: value }) });
      },
    };
  }
  return open;
}

/** The link in the last mail to an address, once all queued mail is out. */
export async function mailedLink(site, email, path = '/registrations/') {
  await site.mail();
  const { text } = site.sent.findLast(({ to }) => to === email);
  return text.match(/https:\S+/g).find((link) => link.includes(path));
}

export async function registrationAt(site, address) {
  return (await getRegistration(site.store.table, /registrations\/([\w-]+)/.exec(address)[1])).value;
}
