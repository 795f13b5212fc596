import { courseDates, dateOf } from '../../print/dates.ts';
import type { Style } from '../../print/font-files.ts';
import { Press } from '../../print/press.ts';
import { colours, drawDivider, drawFrame, drawQrCode, drawSeal } from './ornaments.ts';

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
}

/** The letters of one field that no font has. */
export interface Undrawable {
  field: string;
  characters: string[];
}

export type Drawing = { pdf: Buffer } | { undrawable: Undrawable[] };

/** A text, centred in a box. `size` is the largest it may be: a long text is set smaller. */
interface Block {
  field?: keyof CertificateText;
  text: string;
  style: Style;
  size: number;
  colour: string;
  top: number;
  height: number;
  /** From the left edge. The middle of the page unless given. */
  centre?: number;
}

const page = { width: 841.89, height: 595.28 };
const middle = page.width / 2;
const textWidth = 680;
const sideColumn = 150;
const qrCode = { left: page.width - sideColumn - 36, top: 442, side: 72 };

function blocksOf(certificate: CertificateText): Block[] {
  const { ink, gold, grey } = colours;
  const field = (name: keyof CertificateText) => ({ field: name, text: certificate[name] });
  const issuedOn = dateOf(certificate.issuedAt, certificate.timeZone);
  return [
    { ...field('organisation'), style: 'bold', size: 16, colour: gold, top: 54, height: 44 },
    { text: 'Certificate of Completion', style: 'regular', size: 36, colour: ink, top: 98, height: 56 },
    { text: 'This certifies that', style: 'italic', size: 14, colour: grey, top: 186, height: 20 },
    { ...field('name'), style: 'regular', size: 42, colour: ink, top: 206, height: 78 },
    { text: 'has completed the course', style: 'italic', size: 14, colour: grey, top: 288, height: 20 },
    { ...field('title'), style: 'bold', size: 24, colour: ink, top: 310, height: 64 },
    { text: courseDates(certificate), style: 'regular', size: 13, colour: ink, top: 376, height: 20 },
    { ...field('location'), style: 'regular', size: 12, colour: grey, top: 396, height: 34 },
    { text: 'Issued on', style: 'italic', size: 10, colour: grey, top: 460, height: 16, centre: sideColumn },
    { text: issuedOn, style: 'regular', size: 13, colour: ink, top: 476, height: 20, centre: sideColumn },
    { text: 'Verify this certificate at', style: 'italic', size: 9, colour: grey, top: 528, height: 13 },
    { ...field('verificationUrl'), style: 'regular', size: 8.5, colour: ink, top: 541, height: 13 },
  ];
}

/** Draws an A4 landscape certificate with its fonts embedded, or says which letters stand in the way. */
export async function drawCertificate(certificate: CertificateText): Promise<Drawing> {
  const { title, organisation: author, issuedAt: createdAt, timeZone } = certificate;
  const press = new Press({ title: `Certificate of Completion: ${title}`, author, createdAt, timeZone });
  const blocks = blocksOf(certificate);
  const undrawable = blocks
    .map(({ field, text }) => ({ field: field ?? text, characters: press.missing(text) }))
    .filter(({ characters }) => characters.length > 0);
  if (undrawable.length > 0) return { undrawable };

  const { document } = press;
  press.addPage(page.width, page.height);
  drawFrame(document);
  drawDivider(document, middle, 168, 110);
  drawSeal(document, middle, 478, 40);
  drawQrCode(document, certificate.verificationUrl, qrCode.left, qrCode.top, qrCode.side);
  for (const { top, height, centre = middle, ...text } of blocks)
    press.write({ ...text, align: 'centre' }, { start: centre - textWidth / 2, top, width: textWidth, height });
  document.link(qrCode.left, qrCode.top, qrCode.side, qrCode.side, certificate.verificationUrl);
  document.link(middle - textWidth / 2, 528, textWidth, 26, certificate.verificationUrl);
  return { pdf: await press.finish() };
}
