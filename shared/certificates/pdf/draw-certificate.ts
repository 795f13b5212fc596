import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { calendar, courseDates } from '../course-dates.ts';
import { pathOf, serifFiles } from '../font-files.ts';
import { drawText } from './lines.ts';
import { colours, drawDivider, drawFrame, drawQrCode, drawSeal } from './ornaments.ts';
import { type Style, TypeCase } from './type-case.ts';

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
  const issuedOn = calendar(certificate.timeZone).format(Date.parse(certificate.issuedAt));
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
  const typeCase = new TypeCase(certificate.timeZone);
  const blocks = blocksOf(certificate).map((block) => ({ ...block, ...typeCase.pick(block.text, block.style) }));
  const undrawable = blocks.flatMap(({ field, text, missing }) =>
    missing.length > 0 ? { field: field ?? text, characters: missing } : [],
  );
  if (undrawable.length > 0) return { undrawable };

  const document = new PDFDocument({
    size: [page.width, page.height],
    margin: 0,
    // Without a font of ours to start with, PDFKit would load Helvetica from files that a bundle does not carry.
    font: pathOf(serifFiles.regular),
    lang: 'en',
    displayTitle: true,
    info: {
      Title: `Certificate of Completion: ${certificate.title}`,
      Author: certificate.organisation,
      CreationDate: new Date(certificate.issuedAt),
    },
  });
  drawFrame(document);
  drawDivider(document, middle, 168, 110);
  drawSeal(document, middle, 478, 40);
  drawQrCode(document, certificate.verificationUrl, qrCode.left, qrCode.top, qrCode.side);
  for (const { letters, colour, size, top, height, centre = middle } of blocks) {
    const box = { left: centre - textWidth / 2, top, width: textWidth, height };
    drawText(document.fillColor(colour), letters, box, size, 'centre');
  }
  document.link(qrCode.left, qrCode.top, qrCode.side, qrCode.side, certificate.verificationUrl);
  document.link(middle - textWidth / 2, 528, textWidth, 26, certificate.verificationUrl);
  document.end();
  return { pdf: await buffer(document) };
}
