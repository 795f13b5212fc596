import { describe, expect, it } from 'vitest';
import { drawCertificate } from '../../shared/certificates/pdf/draw-certificate.ts';
import { courseDates } from '../../shared/print/dates.ts';
import { contentOf, readPdf } from '../print/read-pdf.ts';

const certificate = {
  organisation: 'Northwind Training',
  name: 'Ada Lovelace',
  title: 'Queues in Practice',
  startsAt: '2027-03-12T08:00:00Z',
  endsAt: '2027-03-14T16:00:00Z',
  timeZone: 'Europe/Berlin',
  location: 'Room 4',
  issuedAt: '2027-03-14T23:30:00Z',
  verificationUrl: 'https://courses.example.com/certificates/7K3M9QXD2HVT8BRW',
};

async function draw(changes, letterhead?) {
  const drawing = await drawCertificate({ ...certificate, ...changes }, letterhead);
  if (!('pdf' in drawing)) throw new Error(JSON.stringify(drawing));
  return { bytes: drawing.pdf, ...(await readPdf(drawing.pdf)) };
}

const unspaced = (text) => text.replace(/\s/gu, '');

describe('a certificate', { timeout: 30_000 }, () => {
  it('is one A4 landscape page that says who completed what, when and where, and links to its verification', async () => {
    const { pages, size, text, links } = await draw({});
    expect({ pages, size }).toEqual({ pages: 1, size: [842, 595] });
    expect(text.split('\n')).toEqual([
      'Northwind Training',
      'Certificate of Completion',
      'This certifies that',
      'Ada Lovelace',
      'has completed the course',
      'Queues in Practice',
      '12 – 14 March 2027',
      'Room 4',
      'Issued on',
      '15 March 2027',
      'Verify this certificate at',
      certificate.verificationUrl,
    ]);
    expect(links).toContain(certificate.verificationUrl);
  });

  it('prints every supported script, mixed and decomposed, from fonts cut down to what it uses', async () => {
    const fields = {
      name: 'Nguyễn Thị Ánh Ọ̀ṣun Łukasz Ζωή Ἀθηνᾶ Йосип Ґалаґан',
      title: '𠮷田 髙﨑 がくえん カタカナ',
      location: '김민준 똠방각하 陳美麗',
      organisation: '张伟 王䶮堃',
    };
    const decomposed = Object.entries(fields).map(([field, text]) => [field, text.normalize('NFD')]);
    const { text, bytes } = await draw(Object.fromEntries(decomposed));
    for (const expected of Object.values(fields)) expect(unspaced(text)).toContain(unspaced(expected.normalize('NFC')));
    expect(bytes.length).toBeLessThan(200_000);
  });

  it.each([
    ['words', 'Wolfeschlegel Bergerdorff '.repeat(8).slice(0, 200)],
    ['one word', 'W'.repeat(200)],
    ['ideographs', '数据结构与算法分析。'.repeat(20)],
  ])('fits 200 characters of %s in every field, inside the frame and clear of each other', async (_, long) => {
    const { pages, pieces, text } = await draw({ name: long, title: long, location: long, organisation: long });
    expect(pages).toBe(1);
    expect(unspaced(text).split(unspaced(long))).toHaveLength(5);
    for (const [index, piece] of pieces.entries()) {
      expect(piece.left).toBeGreaterThan(75);
      expect(piece.left + piece.width).toBeLessThan(842 - 75);
      expect(piece.height).toBeGreaterThan(6);
      const next = pieces[index + 1];
      if (next && next.bottom !== piece.bottom) expect(next.bottom + next.height).toBeLessThan(piece.bottom);
    }
  });

  it('can be copied from after an earlier one drew its letters only under accents', async () => {
    await draw({ name: 'ӜӝӞӟӴӵ' });
    expect((await draw({ name: 'ЖжЗзЧч' })).text).toContain('ЖжЗзЧч');
  });

  it('is mirrored in Arabic', async () => {
    const { language, pieces } = await draw({ language: 'ar', name: 'שרה כהן' });
    expect(language).toBe('ar');
    expect(pieces.map(({ text }) => text).join(' ')).toContain('שרה');
    expect(pieces.findLast(({ text }) => text.includes('2027')).left).toBeGreaterThan(600);
  });

  it('can be searched for a name whose glyphs change places', async () => {
    const { bytes } = await draw({ name: 'प्रिया' });
    expect(contentOf(bytes)).toContain(
      `/ActualText (\xfe\xff${Buffer.from('प्रिया', 'utf16le').swap16().toString('latin1').replaceAll('\t', '\\t')})`,
    );
  });

  it('leaves out a contact detail that it cannot draw', async () => {
    const { text } = await draw({}, { address: 'ঢাকা\nRoad 7', contact: ['northwind.example'] });
    expect(text.split('\n').at(-1)).toBe('Road 7 · northwind.example');
  });

  it('names the letters that it cannot draw, field by field', async () => {
    expect(await drawCertificate({ ...certificate, name: 'Ali অলক', title: 'Go 👩‍💻 ไทย' })).toEqual({
      undrawable: [
        { field: 'name', characters: ['অ', 'ল', 'ক'] },
        { field: 'title', characters: ['👩', '💻'] },
      ],
    });
  });

  it('does not print a name of invisible characters as a blank', async () => {
    expect(await drawCertificate({ ...certificate, name: '\u3164' })).toEqual({
      undrawable: [{ field: 'name', characters: ['\u3164'] }],
    });
  });
});

it.each([
  ['2027-03-12T23:30:00Z', '2027-03-13T05:00:00Z', 'Asia/Tokyo', '13 March 2027'],
  ['2027-03-12T17:00:00Z', '2027-03-12T23:00:00Z', 'Europe/Berlin', '12 March 2027'],
  ['2027-12-30T17:00:00Z', '2028-01-03T01:00:00Z', 'America/New_York', '30 December 2027 – 2 January 2028'],
])('dates a course from %s to %s in %s as %s', (startsAt, endsAt, timeZone, dates) => {
  expect(courseDates({ startsAt, endsAt, timeZone })).toBe(dates);
});
