import { posix } from 'node:path';
import { NO_RESULT } from './cell-text.ts';
import { FILE_LIMITS } from './limits.ts';
import { PackedRow, type Sheet, type SheetRow, tooManyRows } from './sheet.ts';
import { damagedWorkbook, openArchive, unpacksTooLarge, type VisitPart } from './xlsx-archive.ts';
import { type NumberFormat, numberFormat, numberText } from './xlsx-numbers.ts';

// The XLSX libraries on npm unpack without a bound or fill the whole grid up to the last cell, so that a file of a few
// kilobytes can exhaust a function's memory. This reader keeps only cells that hold something, and counts as it goes.

interface Style {
  format: NumberFormat;
  struckThrough: boolean;
}

const isOn = (attribute: string | undefined): boolean => attribute === '1' || attribute === 'true';

interface Workbook {
  strings: string[];
  struckStrings: Set<number>;
  styles: Style[];
  from1904: boolean;
  /** Programs that write formulas without working them out store 0 as each result. */
  calculated: boolean;
  /** What has been read so far. Shared strings and merged cells can repeat one long text without growing the file. */
  used: { rows: number; characters: number };
}

/** Sheets that are not `wanted` come back without rows. */
export async function readXlsxSheets(
  bytes: Buffer,
  wanted: (name: string, hidden: boolean) => boolean,
): Promise<Sheet[]> {
  const visit = await openArchive(bytes);
  const path = (await relations(visit, '')).find(({ type }) => type === 'officeDocument')?.path ?? 'xl/workbook.xml';
  const parts = await relations(visit, path);
  const pathOf = (type: string) => parts.find((part) => part.type === type)?.path ?? `xl/${type}.xml`;
  const pathsById = new Map(parts.map((part) => [part.id, part.path]));

  const tabs: { name: string; path: string; hidden: boolean }[] = [];
  let from1904 = false;
  let calculated = false;
  await visit(path, {
    open(element, attributes) {
      if (element === 'workbookPr') from1904 ||= isOn(attributes.date1904);
      if (element === 'calcPr') calculated = !isOn(attributes.fullCalcOnLoad);
      if (element !== 'sheet') return;
      const id = Object.entries(attributes).find(([name]) => name.endsWith(':id'))?.[1];
      const hidden = /hidden/i.test(attributes.state ?? '');
      tabs.push({ name: attributes.name ?? '', path: pathsById.get(id) ?? '', hidden });
    },
  });
  if (tabs.length === 0) throw damagedWorkbook();

  const workbook: Workbook = {
    ...(await sharedStrings(visit, pathOf('sharedStrings'))),
    styles: await cellStyles(visit, pathOf('styles')),
    from1904,
    calculated,
    used: { rows: 0, characters: 0 },
  };
  const sheets: Sheet[] = [];
  for (const tab of tabs) {
    sheets.push({
      name: tab.name,
      hidden: tab.hidden,
      rows: wanted(tab.name, tab.hidden) ? await sheetRows(visit, tab.path, workbook) : [],
    });
  }
  return sheets;
}

async function relations(visit: VisitPart, owner: string): Promise<{ id?: string; type: string; path: string }[]> {
  const folder = posix.dirname(owner);
  const found: { id?: string; type: string; path: string }[] = [];
  await visit(posix.join(folder, '_rels', `${posix.basename(owner)}.rels`), {
    open(element, { Id, Type = '', Target = '' }) {
      if (element !== 'Relationship') return;
      found.push({ id: Id, type: posix.basename(Type), path: posix.resolve('/', folder, Target).slice(1) });
    },
  });
  return found;
}

async function sharedStrings(visit: VisitPart, path: string): Promise<Pick<Workbook, 'strings' | 'struckStrings'>> {
  const strings: string[] = [];
  const struckStrings = new Set<number>();
  let runs = '';
  await visit(path, {
    open(element, { val = '1' }) {
      if (element === 'strike' && isOn(val)) struckStrings.add(strings.length);
    },
    close(element, text, parent) {
      if (isVisibleText(element, parent)) runs += text;
      if (element !== 'si') return;
      strings.push(unescaped(runs));
      runs = '';
    },
  });
  return { strings, struckStrings };
}

/** Japanese Excel stores the pronunciation beside the text. */
function isVisibleText(element: string, parent: string | undefined): boolean {
  return element === 't' && parent !== 'rPh';
}

function unescaped(text: string): string {
  return text
    .replace(/_x([\da-f]{4})_/gi, (_, hex: string) => String.fromCharCode(Number.parseInt(hex, 16)))
    .replaceAll('\0', '');
}

async function cellStyles(visit: VisitPart, path: string): Promise<Style[]> {
  const codes = new Map<number, string | undefined>();
  const struckFonts: boolean[] = [];
  const styles: Style[] = [];
  let inFonts = false;
  await visit(path, {
    open(element, { numFmtId = '0', fontId = '0', formatCode, val = '1' }, parent) {
      const id = Number(numFmtId);
      if (element === 'numFmt' && parent === 'numFmts') codes.set(id, formatCode);
      if (element === 'font') inFonts = parent === 'fonts';
      if (element === 'font' && inFonts) struckFonts.push(false);
      if (element === 'strike' && inFonts) struckFonts[struckFonts.length - 1] = isOn(val);
      if (element === 'xf' && parent === 'cellXfs') {
        styles.push({ format: numberFormat(id, codes.get(id)), struckThrough: struckFonts[Number(fontId)] ?? false });
      }
    },
  });
  return styles;
}

type OpenRow = Omit<SheetRow, 'cells'> & { cells: (string | undefined)[] };

async function sheetRows(visit: VisitPart, path: string, workbook: Workbook): Promise<SheetRow[]> {
  const rows: SheetRow[] = [];
  const mergedDownTo = new Map<string, number>();
  let row: OpenRow = { number: 0, cells: [] };
  let cell: StoredCell & { column: number } = { column: -1 };
  await visit(path, {
    open(element, { r, t, s, ref = '', hidden, val = '1' }) {
      if (element === 'row') {
        row = { number: /^[1-9]\d{0,6}$/.test(r ?? '') ? Number(r) : row.number + 1, cells: [] };
        if (isOn(hidden)) row.hidden = true;
        cell = { column: -1 };
      } else if (element === 'c') {
        cell = { column: position(r)?.column ?? cell.column + 1, type: t, style: s };
      } else if (element === 'strike' && isOn(val)) {
        row.struckThrough = true;
      } else if (element === 'mergeCell') {
        const [first, last] = ref.split(':', 2).map(position);
        if (first && last) mergedDownTo.set(`${first.row}:${first.column}`, last.row);
      }
    },
    close(element, text, parent) {
      if (element === 'v') cell.value = text;
      if (isVisibleText(element, parent)) cell.inline = (cell.inline ?? '') + text;
      if (element === 'f') cell.hasFormula = true;
      if (element === 'c' && cell.column < FILE_LIMITS.columns) {
        put(row, cell.column, cellText(cell, workbook), workbook);
        if (row.cells[cell.column] && isStruckThrough(cell, workbook)) row.struckThrough = true;
      }
      if (element === 'row' && row.cells.length > 0) {
        rows.push(new PackedRow(row));
        if (++workbook.used.rows > FILE_LIMITS.workbookRows) throw tooManyRows();
      }
    },
  });
  return mergedDownTo.size > 0 ? withMergedCells(rows, mergedDownTo, workbook) : rows;
}

/** People merge a course's cell over the rows of its offerings, and the file then has the value in the first only. */
function withMergedCells(rows: SheetRow[], mergedDownTo: Map<string, number>, workbook: Workbook): SheetRow[] {
  const merges = new Map<number, { text: string; lastRow: number }>();
  return rows.map((packed) => {
    const row = { ...packed, cells: [...packed.cells] };
    for (const [column, { text, lastRow }] of merges) {
      if (row.number > lastRow) merges.delete(column);
      else put(row, column, text, workbook);
    }
    row.cells.forEach((text, column) => {
      const lastRow = mergedDownTo.get(`${row.number}:${column}`);
      if (text && lastRow) merges.set(column, { text, lastRow });
    });
    return new PackedRow(row);
  });
}

function put(row: OpenRow, column: number, text: string, { used }: Workbook): void {
  if (text === '') return;
  used.characters += text.length;
  if (used.characters > FILE_LIMITS.unpackedBytes) throw unpacksTooLarge();
  row.cells[column] = text;
}

function position(reference: string | undefined): { row: number; column: number } | undefined {
  const [, letters, digits] = /^([A-Z]{1,3})(\d{1,7})$/.exec(reference ?? '') ?? [];
  if (!letters) return undefined;
  return {
    row: Number(digits),
    column: [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1,
  };
}

interface StoredCell {
  type?: string;
  style?: string;
  value?: string;
  inline?: string;
  hasFormula?: boolean;
}

function isStruckThrough({ type, style = '0', value }: StoredCell, { styles, struckStrings }: Workbook): boolean {
  return styles[Number(style)]?.struckThrough || (type === 's' && struckStrings.has(Number(value)));
}

function cellText({ type = 'n', style = '0', value, inline, hasFormula }: StoredCell, workbook: Workbook): string {
  if (inline !== undefined) return unescaped(inline);
  // A formula that was never calculated is not an empty cell, and not 0.
  if (value === undefined || (value.trim() === '' && type !== 'str')) return hasFormula ? NO_RESULT : '';
  if (hasFormula && value === '0' && !workbook.calculated) return NO_RESULT;
  switch (type) {
    case 's':
      return workbook.strings[Number(value)] ?? '#REF!';
    case 'b':
      return value === '0' ? 'FALSE' : 'TRUE';
    case 'd':
      // A spreadsheet shows the clock time as stored, with or without the Z that some programs add.
      return value
        .replace(/(?<=T\d\d:\d\d)(:00(\.0+)?)?Z?$/, '')
        .replace(/Z$/, '')
        .replace('T', ' ');
    case 'n':
      if (!Number.isFinite(Number(value))) return value;
      return numberText(Number(value), workbook.styles[Number(style)]?.format ?? 'plain', workbook.from1904);
    default:
      return unescaped(value);
  }
}
