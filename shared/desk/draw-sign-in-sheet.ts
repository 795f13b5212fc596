import { coloursOf, mix } from '../organisation/rules/colours.ts';
import { localPeriod } from '../platform/time/in-words.ts';
import { zonedFormat } from '../platform/time/zoned-format.ts';
import { chunks } from '../platform/values/chunks.ts';
import type { Style } from '../print/font-files.ts';
import { A4, type Box, Press } from '../print/press.ts';
import { SESSIONS_PER_PAGE, type SignInSheet } from './sign-in-sheet.ts';

const MARGIN = 40;
const HEADING = 72;
const ROW = 30;
const NAME = 200;
const NUMBER = 70;
const LOGO = 120;
const SPARE_ROWS = 3;

const day = zonedFormat({ weekday: 'short', day: 'numeric', month: 'short' });

interface Page {
  sessions: SignInSheet['sessions'];
  students: SignInSheet['students'];
}

/** A text with a letter that no font has gives way to `otherwise`, because half a name would mislead. */
type Write = (text: string, box: Box, size: number, style?: Style, otherwise?: string) => void;

function whenAndWhere({ timeZone, allDay }: SignInSheet, sessions: Page['sessions']): [string, string] {
  const period = { startsAt: sessions[0]?.startsAt ?? '', endsAt: sessions.at(-1)?.endsAt ?? '', timeZone };
  const places = new Set(sessions.map(({ location }) => location));
  return [localPeriod({ ...period, allDay: allDay || sessions.length > 1 }), [...places].join(' · ')];
}

function drawTable({ document }: Press, write: Write, sheet: SignInSheet, page: Page, rows: number): void {
  const signature = (document.page.width - 2 * MARGIN - NAME - NUMBER) / page.sessions.length;
  const cell = (row: number, column: number): Box => ({
    start: MARGIN + (column > 0 ? NAME : 0) + (column > 1 ? NUMBER + (column - 2) * signature : 0),
    top: MARGIN + HEADING + row * ROW,
    width: [NAME, NUMBER][column] ?? signature,
    height: ROW,
  });
  const inside = (row: number, column: number): Box => {
    const { start, top, width, height } = cell(row, column);
    return { start: start + 6, top: top + 1, width: width - 12, height: height - 2 };
  };
  const signatures = page.sessions.map(({ number, startsAt }) =>
    sheet.sessions.length > 1 ? `${number}: ${day(sheet.timeZone).format(Date.parse(startsAt))}` : 'Signature',
  );
  const band = mix(coloursOf(sheet.letterhead?.colour).fill, '#ffffff', 0.88);
  document.rect(MARGIN, MARGIN + HEADING, document.page.width - 2 * MARGIN, ROW).fill(band);
  for (const [column, label] of ['Name', 'Number', ...signatures].entries()) {
    for (let row = 0; row <= rows; row += 1) {
      const { start, top, width, height } = cell(row, column);
      document.rect(start, top, width, height);
    }
    document.lineWidth(0.5).stroke('#777777');
    write(label, inside(0, column), 9, 'bold');
  }
  for (const [at, { name, confirmationNumber }] of page.students.entries()) {
    write(name, inside(at + 1, 0), 11, 'regular', 'Please write your name:');
    write(confirmationNumber, inside(at + 1, 1), 8.5);
  }
}

export function drawSignInSheet(sheet: SignInSheet): Promise<Buffer> {
  const [width, height] = sheet.sessions.length > 2 ? [A4.long, A4.short] : [A4.short, A4.long];
  const rows = Math.floor((height - 2 * MARGIN - HEADING) / ROW) - 1;
  const lists = Array.from({ length: Math.ceil((sheet.students.length + SPARE_ROWS) / rows) }, (_, at) =>
    sheet.students.slice(at * rows, (at + 1) * rows),
  );
  const pages = chunks(sheet.sessions, SESSIONS_PER_PAGE).flatMap((sessions) =>
    lists.map((students) => ({ sessions, students })),
  );
  const press = new Press({ title: `Sign-in sheet: ${sheet.code}`, timeZone: sheet.timeZone });
  const write: Write = (text, box, size, style = 'regular', otherwise = '') => {
    if (press.missing(text).length === 0) press.write({ text, size, style }, box);
    else press.write({ text: otherwise, size: size * 0.6, style: 'italic' }, box);
  };
  const logo = sheet.letterhead?.logo;
  const measure = width - 2 * MARGIN - (logo ? LOGO + 12 : 0);
  const line = (top: number, tall: number): Box => ({ start: MARGIN, top, width: measure, height: tall });

  for (const [at, page] of pages.entries()) {
    press.addPage(width, height);
    if (logo) press.picture(logo, { start: width - MARGIN - LOGO, top: MARGIN, width: LOGO, height: 44 }, 'end');
    const [when, where] = whenAndWhere(sheet, page.sessions);
    write(sheet.title, line(MARGIN, 28), 18, 'bold', sheet.code);
    write(when, line(MARGIN + 30, 16), 10);
    write(where, line(MARGIN + 46, 16), 10);
    drawTable(press, write, sheet, page, rows);
    write(`Sign-in sheet · ${sheet.code} · Page ${at + 1} of ${pages.length}`, line(height - MARGIN, 14), 8);
  }
  return press.finish();
}
