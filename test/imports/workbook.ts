import { strToU8, zipSync } from 'fflate';

const escaped = (text) => text.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);

/** Cell styles of the workbooks below. */
export const STYLE = { date: 1, dateTime: 2, time: 3, threeDigits: 4, struckThrough: 5, code: 6, twoDecimals: 7 };

/** A string becomes a shared string, a number or boolean a cell of its type, and `{ value, style, type }` or `{ xml, type }` is written as given. */
export function workbookParts(sheets, { from1904 = false, calculation = '' } = {}) {
  const strings = [];
  const cell = (content, reference) => {
    if (content === undefined) return '';
    if (typeof content === 'string') return `<c r="${reference}" t="s"><v>${strings.push(content) - 1}</v></c>`;
    if (typeof content === 'boolean') return `<c r="${reference}" t="b"><v>${Number(content)}</v></c>`;
    const {
      value,
      xml = `<v>${value}</v>`,
      style = 0,
      type = 'n',
    } = typeof content === 'number' ? { value: content } : content;
    return `<c r="${reference}" s="${style}" t="${type}">${xml}</c>`;
  };
  const row = (cells, index, hidden) =>
    `<row r="${index + 1}" hidden="${hidden.includes(index + 1)}">${cells.map((content, column) => cell(content, `${String.fromCharCode(65 + column)}${index + 1}`)).join('')}</row>`;
  const worksheets = sheets.map(({ rows, extraRows = '', merged = [], hidden = [] }, index) => [
    `xl/worksheets/sheet${index}.xml`,
    `<worksheet><sheetData>${rows.map((cells, at) => row(cells, at, hidden)).join('')}${extraRows}</sheetData>` +
      `<mergeCells>${merged.map((range) => `<mergeCell ref="${range}"/>`).join('')}</mergeCells></worksheet>`,
  ]);
  const tabs = sheets.map(
    ({ name = 'Sheet1', state = 'visible' }, index) => `<sheet name="${name}" state="${state}" r:id="r${index}"/>`,
  );
  const links = sheets.map(
    (_, index) => `<Relationship Id="r${index}" Type="x/worksheet" Target="worksheets/sheet${index}.xml"/>`,
  );
  return {
    'xl/workbook.xml': `<workbook xmlns:r="r"><workbookPr date1904="${from1904}"/><sheets>${tabs.join('')}</sheets>${calculation}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>${links.join('')}</Relationships>`,
    'xl/styles.xml':
      '<styleSheet><numFmts><numFmt numFmtId="164" formatCode="dd/mm/yyyy\\ hh:mm"/><numFmt numFmtId="165" formatCode="000"/>' +
      '<numFmt numFmtId="166" formatCode="&quot;C&quot;\\-000_);@"/></numFmts><fonts><font/><font><strike/></font></fonts>' +
      `<cellXfs>${[0, 14, 164, 20, 165, 0, 166, 2].map((id, style) => `<xf numFmtId="${id}" fontId="${Number(style === STYLE.struckThrough)}"/>`).join('')}</cellXfs></styleSheet>`,
    'xl/sharedStrings.xml': `<sst>${strings.map((text) => `<si><t>${escaped(text)}</t></si>`).join('')}</sst>`,
    ...Object.fromEntries(worksheets),
  };
}

export function zipped(parts) {
  const files = Object.entries(parts).map(([path, xml]) => [path, strToU8(xml)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level: 1, mtime: '2027-01-01' }));
}

export const workbook = (sheets, options) => zipped(workbookParts(sheets, options));

/** A date cell that shows `local`, such as 2027-04-03T09:00. */
export function dateCell(local, style = STYLE.dateTime, epoch = '1899-12-30') {
  return { value: (Date.parse(`${local}Z`) - Date.parse(epoch)) / 86_400_000, style };
}
