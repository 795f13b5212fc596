/** The provider's colour and pictures. An address names its content, so browsers keep each for a year. */
import { getPicture, picturePath } from '../../../shared/organisation/pictures.ts';
import { coloursOf } from '../../../shared/organisation/rules/colours.ts';
import { pictureNameSchema } from '../../../shared/organisation/rules/picture.ts';
import { notFound } from '../../../shared/platform/values/refusal.ts';
import type { Site } from './site.tsx';

const FOR_GOOD = 'public, max-age=31536000, immutable';

function variablesOf(colour: string, scheme: 'light' | 'dark'): string {
  const { fill, text, strong, onText } = coloursOf(colour, scheme);
  return `:root{--brand:${fill};--accent:${text};--accent-strong:${strong};--on-accent:${onText}}`;
}

export function serveLook({ app, store }: Site): void {
  // A stylesheet of its own, because the pages allow no inline style.
  app.get('/colours/:file{[0-9a-f]{6}\\.css}', (c) => {
    const colour = `#${c.req.param('file').slice(0, 6)}`;
    const css = `${variablesOf(colour, 'light')}@media screen and (prefers-color-scheme:dark){${variablesOf(colour, 'dark')}}`;
    return c.body(css, 200, { 'Content-Type': 'text/css; charset=utf-8', 'Cache-Control': FOR_GOOD });
  });

  app.get(picturePath(':name'), async (c) => {
    const name = pictureNameSchema.safeParse(c.req.param('name')).data;
    const picture = name && (await getPicture(store.table, name));
    if (!picture) throw notFound('such picture');
    return c.body(new Uint8Array(picture.bytes), 200, {
      'Content-Type': picture.contentType,
      'Cache-Control': FOR_GOOD,
      'Content-Security-Policy': "default-src 'none'; sandbox",
    });
  });
}
