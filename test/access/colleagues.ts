/** Colleagues in a console of its own. `ana` is Ana, at ana@example.com. */
import { ok } from '../support/stack.ts';

export const linkIn = ({ text }) => /\/sign-in\/link\?token=\w+/.exec(text)[0];

export const invite = (own, who, role) =>
  ok(own.staff('PUT', `/v1/staff/${who}@example.com`, { name: who[0].toUpperCase() + who.slice(1), role }));

export async function signedInAs(own, who, role) {
  await invite(own, who, role);
  const [browser, link] = [own.browser(), linkIn(own.letters.at(-1))];
  await browser.get(link);
  await browser.post(link);
  return browser;
}
