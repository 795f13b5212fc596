import { inflateSync } from 'node:zlib';
import { getDocumentProxy } from 'unpdf';

/** Reads a page of a PDF with pdf.js: its text, where each piece of it lies, and its links. */
export async function readPdf(bytes: Uint8Array, pageNumber = 1) {
  const document = await getDocumentProxy(new Uint8Array(bytes));
  const page = await document.getPage(pageNumber);
  const { items } = await page.getTextContent();
  const pieces = items
    .filter((item) => 'str' in item)
    .filter((item) => item.str.trim() !== '')
    .map(({ str, transform, width, height }) => ({
      text: str,
      left: transform[4],
      bottom: transform[5],
      width,
      height,
    }));
  return {
    pages: document.numPages,
    size: page.view.slice(2).map(Math.round),
    pieces,
    text: items.map((item) => ('str' in item ? item.str + (item.hasEOL ? '\n' : '') : '')).join(''),
    language: (await document.getMetadata()).info.Language,
    links: (await page.getAnnotations()).map((annotation) => annotation.url),
  };
}

/** The instructions that draw the pages, and the other packed streams, unpacked. */
export function contentOf(bytes: Uint8Array): string {
  const streams = Buffer.from(bytes)
    .toString('latin1')
    .matchAll(/\nstream\n(.*?)\nendstream/gs);
  return Array.from(streams, ([, packed]) => inflateSync(Buffer.from(packed, 'latin1')).toString('latin1')).join('');
}
