import { encode } from 'uqr';
import { coloursOf, mix } from '../../organisation/rules/colours.ts';
import { INK } from '../../print/press.ts';

type Document = PDFKit.PDFDocument;

export interface Inks {
  /** Dark enough for text. */
  main: string;
  frame: string;
  ornament: string;
}

export function inksOf(colour: string | undefined): Inks {
  if (!colour) return { main: '#17324d', frame: '#17324d', ornament: '#a67c2e' };
  const { fill, text } = coloursOf(colour);
  return { main: text, frame: fill, ornament: mix(text, '#ffffff', 0.25) };
}

/** A double rule, far enough from the edge for an office printer, so that a print shop needs no bleed. */
export function drawFrame(document: Document, inks: Inks): void {
  const { width, height } = document.page;
  const [outer, inner, notch] = [22, 29, 14];
  document
    .lineWidth(2.5)
    .rect(outer, outer, width - 2 * outer, height - 2 * outer)
    .stroke(inks.frame);

  const [right, bottom] = [width - inner, height - inner];
  const corner = (x: number, y: number): string => `A ${notch} ${notch} 0 0 0 ${x} ${y}`;
  document
    .lineWidth(0.7)
    .path(
      `M ${inner + notch} ${inner} H ${right - notch} ${corner(right, inner + notch)} ` +
        `V ${bottom - notch} ${corner(right - notch, bottom)} H ${inner + notch} ${corner(inner, bottom - notch)} ` +
        `V ${inner + notch} ${corner(inner + notch, inner)} Z`,
    )
    .stroke(inks.ornament);
  for (const x of [inner + 3, right - 3]) for (const y of [inner + 3, bottom - 3]) drawDiamond(document, inks, x, y, 3);
}

export function drawDivider(document: Document, inks: Inks, x: number, y: number, reach: number): void {
  document.lineWidth(0.6);
  for (const side of [-1, 1]) document.moveTo(x + side * 10, y).lineTo(x + side * reach, y);
  document.stroke(inks.ornament);
  drawDiamond(document, inks, x, y, 3.5);
}

/** A rosette of interlaced waves, as on banknotes, around a tick. */
export function drawSeal(document: Document, inks: Inks, x: number, y: number, radius: number): void {
  const [strands, waves, steps] = [5, 12, 240];
  document.lineWidth(0.35);
  for (let strand = 0; strand < strands; strand++) {
    const points = Array.from({ length: steps }, (_, step) => {
      const angle = (2 * Math.PI * step) / steps;
      const distance = radius * (0.82 + 0.18 * Math.cos(waves * angle + (2 * Math.PI * strand) / strands));
      return [x + distance * Math.sin(angle), y - distance * Math.cos(angle)];
    });
    document.polygon(...points).stroke(inks.ornament);
  }
  document.circle(x, y, radius * 0.57).fill(inks.main);
  document
    .lineWidth(0.5)
    .circle(x, y, radius * 0.5)
    .stroke('white');
  document
    .lineWidth(radius * 0.06)
    .moveTo(x - radius * 0.22, y)
    .lineTo(x - radius * 0.06, y + radius * 0.16)
    .lineTo(x + radius * 0.23, y - radius * 0.16)
    .stroke('white');
}

export function drawQrCode(document: Document, text: string, left: number, top: number, side: number): void {
  const { data, size } = encode(text, { ecc: 'M', border: 0 });
  const module = side / size;
  for (const [row, modules] of data.entries()) {
    for (const [column, dark] of modules.entries()) {
      if (dark) document.rect(left + column * module, top + row * module, module, module);
    }
  }
  document.fill(INK);
}

function drawDiamond(document: Document, inks: Inks, x: number, y: number, radius: number): void {
  document.polygon([x, y - radius], [x + radius, y], [x, y + radius], [x - radius, y]).fill(inks.ornament);
}
