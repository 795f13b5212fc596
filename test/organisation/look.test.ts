import { readFileSync } from 'node:fs';
import { crc32, deflateSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPicture } from '../../shared/organisation/picture-file.ts';
import { coloursOf, contrast } from '../../shared/organisation/rules/colours.ts';

test('text can be read on every surface of the stylesheet, whatever the colour', () => {
  expect([contrast('#000000', '#ffffff'), contrast('#767676', '#ffffff').toFixed(2)]).toEqual([21, '4.54']);
  const [light, dark] = readFileSync('shared/platform/pages/styles/theme.css', 'utf8').split('@media');
  const colour = fc.integer({ min: 0, max: 0xffffff }).map((value) => `#${value.toString(16).padStart(6, '0')}`);
  for (const [scheme, css] of Object.entries({ light, dark })) {
    const surfaces = [...css.matchAll(/--(?:paper|surface|sunken|\w+-wash): (#\w{6})/g)].map(([, value]) => value);
    expect(surfaces.length).toBeGreaterThan(5);
    fc.assert(
      fc.property(colour, (chosen) => {
        const { fill, onFill, text, strong, onText } = coloursOf(chosen, scheme);
        const pairs = [...surfaces, onText].flatMap((ground) => [contrast(text, ground), contrast(strong, ground)]);
        expect(Math.min(contrast(fill, onFill), ...pairs)).toBeGreaterThanOrEqual(4.5);
      }),
    );
  }
  expect(coloursOf('#1d4f7c').text).toBe('#1d4f7c');
});

const hex = (text) => Buffer.from(text.replaceAll(' ', ''), 'hex');
const word = (number) => hex(number.toString(16).padStart(8, '0'));
function chunk(type, data) {
  const body = Buffer.concat([Buffer.from(type), Buffer.from(data)]);
  return Buffer.concat([word(data.length), body, word(crc32(body))]);
}
const png = ({ width = 2, height = 1, rows = hex('00 10 20'), interlaced = 0, extra = [] } = {}) =>
  Buffer.concat([
    hex('89504e470d0a1a0a'),
    chunk('IHDR', Buffer.concat([word(width), word(height), Buffer.of(8, 0, 0, 0, interlaced)])),
    ...extra,
    chunk('IDAT', deflateSync(rows)),
    chunk('IEND', ''),
  ]);
const segment = (marker, data) => Buffer.concat([Buffer.of(0xff, marker), word(data.length + 2).subarray(2), data]);
const jpeg = (...extra) =>
  Buffer.concat([
    hex('ffd8'),
    ...extra,
    segment(0xc0, hex('08 0002 0003 01 011100')),
    segment(0xda, hex('01 0100 003f00')),
    hex('12 ff00 34 ffd0 56 ffd9'),
  ]);
const SCRIPT = Buffer.from('<script>alert(1)</script>');

test('only what draws a picture is kept, and which way up it is', () => {
  const carrier = Buffer.concat([png({ extra: [chunk('tEXt', SCRIPT)] }), SCRIPT]);
  expect(readPicture(carrier)).toEqual({ contentType: 'image/png', bytes: png(), width: 2, height: 1 });
  expect(readPicture(png({ interlaced: 1, rows: hex('00 10 00 20') })).width).toBe(2);

  const exif = (tiff, ...rest) => segment(0xe1, Buffer.concat([Buffer.from('Exif\0\0'), hex(tiff), ...rest]));
  const fromPhone = exif('4949 2a00 08000000 0100 1201 0300 01000000 06000000 00000000', Buffer.from('52.52 N'));
  expect(readPicture(Buffer.concat([jpeg(fromPhone, segment(0xfe, SCRIPT)), SCRIPT]))).toEqual({
    contentType: 'image/jpeg',
    bytes: jpeg(exif('4d4d 002a 00000008 0001 0112 0003 00000001 00060000 00000000')),
    width: 3,
    height: 2,
  });
});

test.each([
  ['an SVG', Buffer.from('<svg xmlns="http://www.w3.org/2000/svg"/>'), 'not a PNG or JPEG'],
  ['an empty file', Buffer.of(), 'not a PNG or JPEG'],
  ['a page that starts like a PNG', Buffer.concat([png().subarray(0, 8), SCRIPT]), 'damaged'],
  ['a PNG with too few pixels', png({ height: 2 }), 'damaged'],
  ['a JPEG that breaks off', jpeg().subarray(0, -2), 'damaged'],
  ['a small file of a huge picture', png({ width: 50_000, height: 50_000 }), '50000 by 50000 pixels'],
  ['a large file', Buffer.concat([png(), Buffer.alloc(1_000_000)]), '1.1 MB, and the limit is 1 MB'],
])('%s is refused', (_, file, reason) => {
  expect(() => readPicture(file)).toThrow(reason);
});
