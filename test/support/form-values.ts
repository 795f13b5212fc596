const unescaped = (text) =>
  text.replace(/&(quot|#39|lt|gt|amp);/g, (_, name) => ({ quot: '"', '#39': "'", lt: '<', gt: '>', amp: '&' })[name]);

const attribute = (tag, name) => new RegExp(` ${name}="([^"]*)"`).exec(tag)?.[1];

/** What a browser would post from the page's form if nobody touched it. */
export function formValues(html) {
  const controls = html.slice(html.indexOf('<main')).matchAll(/<input[^>]*>|<(select|textarea)[^>]*>(.*?)<\/\1>/gs);
  const values = [...controls].flatMap(([tag, kind, inside]) => {
    if (attribute(tag, 'type') === 'checkbox' && !/ checked/.test(tag)) return [];
    const chosen = kind === 'select' ? (/<option[^>]* selected[^>]*>/.exec(inside)?.[0] ?? inside) : tag;
    const value = kind === 'textarea' ? inside.slice(1) : (attribute(chosen, 'value') ?? '');
    return [[attribute(tag, 'name'), unescaped(value)]];
  });
  return Object.fromEntries(values);
}
