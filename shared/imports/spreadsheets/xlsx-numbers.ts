/** What a cell's number format makes of its number. A number here is the width that zeros pad a code to. */
export type NumberFormat = 'date' | 'date-time' | 'time' | 'plain' | number;

const SECONDS_A_DAY = 86_400;

/** `code` is the workbook's own definition of format `id`. Built-in formats have none. */
export function numberFormat(id: number, code: string | undefined): NumberFormat {
  if (code === undefined) {
    const within = (from: number, to: number) => id >= from && id <= to;
    if (id === 22) return 'date-time';
    if (within(18, 21) || within(32, 35) || within(45, 47)) return 'time';
    return within(14, 17) || within(27, 36) || within(50, 58) ? 'date' : 'plain';
  }
  if (/^0{2,40}$/.test(code)) return code.length;
  const letters = code.slice(0, 255).replace(/"[^"]*"|\[[^\]]*\]|[\\_*].|general/gi, '');
  const hasTime = /[hs]/i.test(letters);
  if (/[dy]/i.test(letters)) return hasTime ? 'date-time' : 'date';
  return hasTime ? 'time' : 'plain';
}

/** A number cell as text. Dates come out in ISO order, so that no one has to ask which part is the day. */
export function numberText(value: number, format: NumberFormat, from1904: boolean): string {
  if (typeof format === 'number') return String(value).padStart(format, '0');
  if (format === 'plain' || !(value >= 0 && value < 2_900_000)) return String(Number(value.toPrecision(15)));
  const epoch = from1904 ? Date.UTC(1904, 0, 1) : Date.UTC(1899, 11, 30);
  const iso = new Date(epoch + Math.round(value * SECONDS_A_DAY) * 1000).toISOString();
  const [date, time] = [iso.slice(0, 10), iso.slice(11, 19).replace(/:00$/, '')];
  if (value < 1) return time;
  return format === 'date' && time === '00:00' ? date : `${date} ${time}`;
}
