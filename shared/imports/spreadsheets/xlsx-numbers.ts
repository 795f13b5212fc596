/** What a cell's number format makes of its number. */
export type NumberFormat = 'date' | 'date-time' | 'time' | 'plain' | Mask;

/** The pieces of a format such as "C-"000: `0`, `#`, `.` and `%`, and text in quotation marks. */
type Mask = string[];

const BUILT_IN_MASKS = new Map([
  [2, '0.00'],
  [9, '0%'],
  [10, '0.00%'],
]);

const SECONDS_A_DAY = 86_400;

/** `code` is the workbook's own definition of format `id`. Built-in formats have none. */
export function numberFormat(id: number, code = BUILT_IN_MASKS.get(id)): NumberFormat {
  if (code === undefined) {
    const within = (from: number, to: number) => id >= from && id <= to;
    if (id === 22) return 'date-time';
    if (within(18, 21) || within(32, 35) || within(45, 47)) return 'time';
    return within(14, 17) || within(27, 36) || within(50, 58) ? 'date' : 'plain';
  }
  const letters = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  const hasTime = /[hs]/i.test(letters);
  if (/[dy]/i.test(letters)) return hasTime ? 'date-time' : 'date';
  return hasTime ? 'time' : maskOf(code.slice(0, 255));
}

function maskOf(code: string): NumberFormat {
  const all = (code.match(/"[^"]*"|\[[^\]]*\]|[\\_*].|./g) ?? []).filter((piece) => !/^[[_*]/.test(piece));
  const pieces = all.includes(';') ? all.slice(0, all.indexOf(';')) : all;
  if (!pieces.includes('0') || pieces.some((piece) => /^[,?eE@]$/.test(piece))) return 'plain';
  return pieces.map((piece) => (/^([0#.%]$|")/.test(piece) ? piece : `"${piece.at(-1)}"`));
}

/** The number as the cell shows it, unless that would round it. */
function masked(number: number, mask: Mask): string | undefined {
  const value = Number((mask.includes('%') ? number * 100 : number).toPrecision(15));
  const isDigit = (piece: string): boolean => piece === '0' || piece === '#';
  const point = mask.includes('.') ? mask.indexOf('.') : mask.length;
  const text = value.toFixed(Math.min(20, mask.slice(point).filter((piece) => piece === '0').length));
  if (Number(text) !== value || !/^\d+(\.\d+)?$/.test(text)) return undefined;
  const [whole = [], fraction = []] = text.split('.').map((digits) => [...digits]);
  const first = mask.findIndex(isDigit);
  const shown = mask.map((piece, at) => {
    if (isDigit(piece)) return at > point ? (fraction.shift() ?? '') : '';
    return piece === '.' && !text.includes('.') ? '' : piece.replaceAll('"', '');
  });
  for (let at = point - 1; at >= first; at--) {
    if (!isDigit(mask[at] ?? '')) continue;
    shown[at] = (at === first ? whole.splice(0).join('') : whole.pop()) || (mask[at] === '0' ? '0' : '');
  }
  return whole.length === 0 ? shown.join('') : undefined;
}

/** A number cell as text. Dates come out in ISO order, so that no one has to ask which part is the day. */
export function numberText(value: number, format: NumberFormat, from1904: boolean): string {
  const plain = String(Number(value.toPrecision(15)));
  if (typeof format !== 'string') return masked(value, format) ?? plain;
  if (format === 'plain' || !(value >= 0 && value < 2_900_000)) return plain;
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round(value * SECONDS_A_DAY) * 1000).toISOString();
  const [date, time] = [iso.slice(0, 10), iso.slice(11, 19).replace(/:00$/, '')];
  if (value < 1) return time;
  return format === 'date' && time === '00:00' ? date : `${date} ${time}`;
}
