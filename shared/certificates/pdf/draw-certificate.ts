import { type Say, speak } from '../../languages/speak.ts';
import type { Language } from '../../platform/values/language.ts';
import { courseDates, dateOf } from '../../print/dates.ts';
import type { Letterhead } from '../../print/letterhead.ts';
import { A4, GREY, INK, Press, type Text } from '../../print/press.ts';
import { isolated } from '../../print/type-case.ts';
import type { Undrawable } from '../certificate.ts';
import { drawDivider, drawFrame, drawQrCode, drawSeal, type Inks, inksOf } from './ornaments.ts';

export interface CertificateText {
  organisation: string;
  name: string;
  title: string;
  startsAt: string;
  endsAt: string;
  timeZone: string;
  location: string;
  issuedAt: string;
  verificationUrl: string;
  language?: Language;
}

type Field = Exclude<keyof CertificateText, 'language'>;

export type Drawing = { pdf: Buffer } | { undrawable: Undrawable[] };

/** A text, centred in a box. `size` is the largest it may be: a long text is set smaller. */
interface Line extends Text {
  field?: Field;
  top: number;
  height: number;
  /** From the edge at which reading starts. The middle of the page unless given. */
  centre?: number;
}

const MIDDLE = A4.long / 2;
const TEXT_WIDTH = 680;
const SIDE_COLUMN = 150;
const LOGO = { start: MIDDLE - 100, top: 44, width: 200, height: 42 };
const QR_CODE = { start: A4.long - SIDE_COLUMN - 36, top: 436, width: 72 };

function linesOf(certificate: CertificateText, hasLogo: boolean, { main }: Inks, say: Say): Line[] {
  const field = (name: Field): Pick<Line, 'field' | 'text'> => ({ field: name, text: certificate[name] });
  const label = (text: string): Omit<Text, 'size'> => ({ text, style: 'italic', colour: GREY });
  const issuedOn = dateOf(certificate.issuedAt, certificate.timeZone, say.locale);
  const masthead = hasLogo ? { size: 12, top: 88, height: 22 } : { size: 16, top: 58, height: 44 };
  return [
    { ...field('organisation'), style: 'bold', colour: main, ...masthead },
    { text: say('certificate.heading'), size: 36, colour: main, top: 108, height: 52 },
    { ...label(say('certificate.certifies')), size: 14, top: 186, height: 20 },
    { ...field('name'), size: 42, colour: INK, top: 206, height: 78 },
    { ...label(say('certificate.hasCompleted')), size: 14, top: 288, height: 20 },
    { ...field('title'), style: 'bold', size: 24, colour: main, top: 314, height: 56 },
    { text: courseDates(certificate, say.locale), size: 13, top: 376, height: 20 },
    { ...field('location'), size: 12, colour: GREY, top: 396, height: 34 },
    { ...label(say('certificate.issuedOn')), size: 10, top: 454, height: 16, centre: SIDE_COLUMN },
    { text: issuedOn, size: 13, top: 470, height: 20, centre: SIDE_COLUMN },
    { ...label(say('certificate.verifyAt')), size: 9, top: 516, height: 13 },
    { ...field('verificationUrl'), size: 8.5, top: 529, height: 13 },
  ];
}

/** A detail that cannot be drawn is left out, because it is no reason to hold back a certificate. */
function contactLine(press: Press, { address = '', contact = [] }: Letterhead, { dir }: Say): Line {
  const details = [...address.split('\n'), ...contact].filter(
    (text) => text.trim() && press.missing(text).length === 0,
  );
  const directionMark = dir === 'rtl' ? '\u200F' : '';
  return { text: directionMark + details.map(isolated).join(' · '), size: 8, colour: GREY, top: 545, height: 17 };
}

/** Draws an A4 landscape certificate with its fonts embedded, or says which letters stand in the way. */
export async function drawCertificate(certificate: CertificateText, letterhead: Letterhead = {}): Promise<Drawing> {
  const { title, organisation: author, issuedAt: createdAt, timeZone, language, verificationUrl } = certificate;
  const say = speak(language);
  const inks = inksOf(letterhead.colour);
  const press = new Press({ title: `${say('certificate.heading')}: ${title}`, author, createdAt, timeZone, language });
  const lines = linesOf(certificate, letterhead.logo !== undefined, inks, say);
  const undrawable = lines
    .map(({ field, text }) => ({ field: field ?? text, characters: press.missing(text) }))
    .filter(({ characters }) => characters.length > 0);
  if (undrawable.length > 0) return { undrawable };

  const { document } = press;
  press.addPage(A4.long, A4.short);
  drawFrame(document, inks);
  if (letterhead.logo) press.picture(letterhead.logo, LOGO, 'centre');
  drawDivider(document, inks, MIDDLE, 171, 110);
  drawSeal(document, inks, MIDDLE, 472, 37);
  drawQrCode(document, verificationUrl, press.leftOf(QR_CODE), QR_CODE.top, QR_CODE.width);
  for (const { top, height, centre = MIDDLE, ...text } of [...lines, contactLine(press, letterhead, say)])
    press.write({ ...text, align: 'centre' }, { start: centre - TEXT_WIDTH / 2, top, width: TEXT_WIDTH, height });
  document.link(press.leftOf(QR_CODE), QR_CODE.top, QR_CODE.width, QR_CODE.width, verificationUrl);
  document.link(MIDDLE - TEXT_WIDTH / 2, 516, TEXT_WIDTH, 26, verificationUrl);
  return { pdf: await press.finish() };
}
