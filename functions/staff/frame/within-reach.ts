/**
 * Takes out of a page what its reader could not use, so that no page has to ask before each link. It reads only the
 * markup that we render, where users' text has no bare `<` or `"`, and where links and forms do not nest. It guards
 * nothing: a page that is asked for all the same is refused.
 */

export type CanReach = (method: string, address: string) => boolean;

const attribute = (tag: string, name: string): string => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1] ?? '';

export function withinReach(html: string, canReach: CanReach): string {
  const leadsIn = (tag: string): boolean => canReach('GET', attribute(tag, 'href'));
  return html
    .replace(/(<form [^>]*>).*?<\/form>/gs, (form, tag: string) =>
      canReach(attribute(tag, 'method').toUpperCase(), attribute(tag, 'action')) ? form : '',
    )
    .replace(/<nav .*?<\/nav>/gs, (nav) =>
      nav.replace(/<li>(<a [^>]*>).*?<\/li>/gs, (entry, tag: string) => (leadsIn(tag) ? entry : '')),
    )
    .replace(/(<a [^>]*>)(.*?)<\/a>/gs, (link, tag: string, words: string) => {
      if (leadsIn(tag)) return link;
      return attribute(tag, 'class').startsWith('button') ? '' : words;
    })
    .replace(/<div class="actions"><\/div>|<search><\/search>|<nav [^>]*><ul><\/ul><\/nav>/g, '');
}
