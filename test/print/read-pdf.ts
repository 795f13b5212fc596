import { getDocumentProxy } from 'unpdf';

/** Reads a one-page PDF with pdf.js: its text, where each piece of it lies, and its links. */
export async function readPdf(bytes: Uint8Array) {
  const document = await getDocumentProxy(new Uint8Array(bytes));
  const page = await document.getPage(1);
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
    links: (await page.getAnnotations()).map((annotation) => annotation.url),
  };
}
