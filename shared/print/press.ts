import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { directionOf, type Language } from '../platform/values/language.ts';
import { total } from '../platform/values/money.ts';
import type { Style } from './font-files.ts';
import { fill, fit, LINE_SPACING, type Lines } from './lines.ts';
import { leftToRight, type Run, runsOf, spellingOf, textOf, widthOf } from './runs.ts';
import { TypeCase } from './type-case.ts';

export const A4 = { short: 595.28, long: 841.89 };
export const INK = '#1c2733';
export const GREY = '#55606b';

/** In points. `start` counts from the edge at which reading starts, so a page in Arabic is the mirror of one in English. */
export interface Box {
  start: number;
  top: number;
  width: number;
  height: number;
}

export interface Text {
  text: string;
  size: number;
  style?: Style;
  colour?: string;
  align?: 'start' | 'centre' | 'end';
  /** In a column: room between it and the text before. */
  above?: number;
}

/** Something that is measured, so that the caller can decide where it goes. */
export interface Block {
  height: number;
  draw(start: number, top: number): void;
}

export function stack(blocks: Block[]): Block {
  const heights = blocks.map(({ height }) => height);
  return {
    height: total(heights),
    draw(start, top) {
      for (const [at, block] of blocks.entries()) block.draw(start, top + total(heights.slice(0, at)));
    },
  };
}

export interface Job {
  title: string;
  author?: string;
  createdAt?: string;
  language?: Language;
  /** Tells which country's forms of ideographs are likeliest. */
  timeZone: string;
}

/** One PDF in the making, with its fonts embedded. */
export class Press {
  readonly document: PDFKit.PDFDocument;
  readonly #typeCase: TypeCase;
  readonly #isMirrored: boolean;

  constructor({ title, author = '', createdAt, language = 'en', timeZone }: Job) {
    this.#typeCase = new TypeCase(timeZone);
    this.#isMirrored = directionOf(language) === 'rtl';
    this.document = new PDFDocument({
      autoFirstPage: false,
      bufferPages: true,
      // PDFKit would otherwise start with Helvetica, from files that a bundle does not carry.
      font: '',
      lang: language,
      displayTitle: true,
      info: { Title: title, Author: author, CreationDate: new Date(createdAt ?? Date.now()) },
    });
  }

  addPage(width: number, height: number): void {
    this.document.addPage({ size: [width, height], margin: 0 });
  }

  /** The letters of a text that no font has. */
  missing(text: string): string[] {
    return this.#typeCase.pick(text, 'regular').missing;
  }

  leftOf({ start, width }: Pick<Box, 'start' | 'width'>): number {
    return this.#isMirrored ? this.document.page.width - start - width : start;
  }

  rect(box: Box): PDFKit.PDFDocument {
    return this.document.rect(this.leftOf(box), box.top, box.width, box.height);
  }

  /** Sets a text halfway down a box, smaller than its size if it would not fit. */
  write(text: Text, box: Box): void {
    const lines = fit(this.#typeCase.pick(text.text, text.style ?? 'regular').letters, box, text.size);
    this.#draw(text, lines, { ...box, top: box.top + (box.height - heightOf(lines)) / 2 });
  }

  /** Sets texts below one another, each on as many lines as it takes. */
  column(texts: Text[], width: number): Block {
    return stack(
      texts.map((text) => {
        const { above = 0 } = text;
        const lines = fill(this.#typeCase.pick(text.text, text.style ?? 'regular').letters, width, text.size);
        return {
          height: above + heightOf(lines) + 1,
          draw: (start, top) => this.#draw(text, lines, { start, width, top: top + above }),
        };
      }),
    );
  }

  /** As large as fits the box. */
  picture(bytes: Uint8Array, box: Box, align: 'start' | 'centre' | 'end'): void {
    // PDFKit embeds a picture once for all pages only if it is named by a string.
    this.document.image(`data:image;base64,${Buffer.from(bytes).toString('base64')}`, this.leftOf(box), box.top, {
      fit: [box.width, box.height],
      align: align === 'centre' ? 'center' : this.#isMirrored === (align === 'start') ? 'right' : undefined,
      valign: 'center',
    });
  }

  finish(): Promise<Buffer> {
    this.document.end();
    return buffer(this.document);
  }

  #draw({ colour = INK, align = 'start' }: Text, { size, lines }: Lines, box: Omit<Box, 'height'>): void {
    this.document.fillColor(colour);
    for (const [index, line] of lines.entries()) {
      const runs = leftToRight(runsOf(line)).map((run) => ({ run, width: widthOf(run) * size }));
      const width = total(runs.map((each) => each.width));
      const start = box.start + (box.width - width) * { start: 0, centre: 0.5, end: 1 }[align];
      const baseline = box.top + (index * LINE_SPACING + 1) * size;
      let left = this.leftOf({ start, width });
      for (const { run, width: advance } of runs) {
        this.#drawRun(run, size, left, baseline);
        left += advance;
      }
    }
  }

  #drawRun(run: Run, size: number, left: number, baseline: number): void {
    const { document } = this;
    const actual = spellingOf(run);
    const flip = (): PDFKit.PDFDocument => document.save().transform(1, 0, 0, -1, 0, document.page.height);
    // PDFKit turns the page over to draw text. Poppler misplaces a span that does not lie the same way up.
    if (actual) {
      flip().markContent('Span', { actual });
      flip();
    }
    // An empty list of features makes PDFKit shape the run whole, as it was measured, instead of word by word.
    document
      .font(run.font, size)
      .text(textOf(run), left, baseline, { baseline: 'alphabetic', lineBreak: false, features: [] });
    if (actual) document.restore().endMarkedContent().restore();
  }
}

function heightOf({ size, lines }: Lines): number {
  return lines.length * size * LINE_SPACING;
}
