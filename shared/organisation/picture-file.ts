/**
 * What counts as a picture: PNG or JPEG, which pages, mails and PDFs can all show and which hold no script. A file is
 * judged by its content, and only the parts that draw it are kept, so comments, GPS positions and appended files go.
 */
import { inflateSync } from 'node:zlib';
import { Refusal } from '../platform/values/refusal.ts';
import { MAX_PICTURE_BYTES, type Picture } from './rules/picture.ts';

/** A PDF unpacks a picture in memory, however small its file is. */
const MAX_PIXELS = 16_000_000;

function unusable(detail: string): Refusal {
  return new Refusal('invalid-request', detail, [{ field: 'file', message: detail }]);
}

const damaged = (): Refusal => unusable('The picture is damaged or incomplete. Save it again, as PNG or JPEG.');

function checkSize(width: number, height: number): void {
  if (width * height === 0) throw damaged();
  if (width * height > MAX_PIXELS)
    throw unusable(`The picture has ${width} by ${height} pixels. Make it smaller: a width of 1200 is plenty.`);
}

const PNG_START = Buffer.from('89504e470d0a1a0a', 'hex');
const PNG_DRAWING = ['IHDR', 'PLTE', 'tRNS', 'gAMA', 'cHRM', 'sRGB', 'iCCP', 'IDAT', 'IEND'];
const PNG_CHANNELS: Record<number, number> = { 0: 1, 2: 3, 3: 1, 4: 2, 6: 4 };
/** Left, top, and steps across and down, of each pass of an interlaced PNG. */
const PNG_PASSES = [
  [0, 0, 8, 8],
  [4, 0, 8, 8],
  [0, 4, 4, 8],
  [2, 0, 4, 4],
  [0, 2, 2, 4],
  [1, 0, 2, 2],
  [0, 1, 1, 2],
];

/** Pixels that do not unpack would fail later, in every certificate that shows them. */
function checkPngRows(header: Buffer, packed: Buffer, width: number, height: number): void {
  const bits = header.readUInt8(8) * (PNG_CHANNELS[header.readUInt8(9)] ?? 0);
  const passes = header.readUInt8(12) === 1 ? PNG_PASSES : [[0, 0, 1, 1]];
  const rows = inflateSync(packed, { maxOutputLength: (width * 8 + 8) * height });
  let at = 0;
  for (const [left = 0, top = 0, across = 1, down = 1] of passes) {
    const pixels = Math.ceil((width - left) / across);
    for (let row = top; row < height && pixels > 0; row += down) {
      if (rows.readUInt8(at) > 4) throw damaged();
      at += 1 + Math.ceil((pixels * bits) / 8);
    }
  }
  if (bits === 0 || at !== rows.length) throw damaged();
}

function readPng(file: Buffer): Picture {
  const chunks: { type: string; whole: Buffer }[] = [];
  for (let at = PNG_START.length; chunks.at(-1)?.type !== 'IEND'; ) {
    const end = at + 12 + file.readUInt32BE(at);
    if (end > file.length) throw damaged();
    chunks.push({ type: file.toString('latin1', at + 4, at + 8), whole: file.subarray(at, end) });
    at = end;
  }
  const dataOf = (wanted: string): Buffer =>
    Buffer.concat(chunks.filter(({ type }) => type === wanted).map(({ whole }) => whole.subarray(8, -4)));
  const header = dataOf('IHDR');
  const [width, height] = [header.readUInt32BE(0), header.readUInt32BE(4)];
  checkSize(width, height);
  checkPngRows(header, dataOf('IDAT'), width, height);
  const kept = chunks.filter(({ type }) => PNG_DRAWING.includes(type)).map(({ whole }) => whole);
  return { contentType: 'image/png', bytes: Buffer.concat([PNG_START, ...kept]), width, height };
}

const JPEG = { start: 0xd8, end: 0xd9, scan: 0xda, exif: 0xe1, frames: [0xc0, 0xc1, 0xc2] };
/** Of the segments for applications: JFIF, the colour profile, and Adobe's note on how colours are stored. */
const JPEG_COLOUR_NOTES = /^(\xe0..JFIF|\xe2..ICC_PROFILE|\xee..Adobe)/s;

/** A phone stores a photo sideways and says so in its Exif data. This is an Exif segment that says only that. */
function orientationOnly(segment: Buffer): Buffer[] {
  if (segment.toString('latin1', 4, 8) !== 'Exif') return [];
  const little = segment.toString('latin1', 10, 12) === 'II';
  const entry = segment.indexOf(Buffer.from(little ? '1201030001000000' : '0112000300000001', 'hex'));
  const turn = entry < 0 ? 0 : (segment[entry + (little ? 8 : 9)] ?? 0);
  if (turn < 2 || turn > 8) return [];
  return [Buffer.from(`ffe100224578696600004d4d002a0000000800010112000300000001000${turn}000000000000`, 'hex')];
}

/** Within a scan's pixels, 0xff is followed only by zero or a restart marker. */
function endOfScan(file: Buffer, from: number): number {
  for (let at = file.indexOf(0xff, from); at >= 0; at = file.indexOf(0xff, at + 1)) {
    const next = file.readUInt8(at + 1);
    if (next !== 0 && (next < 0xd0 || next > 0xd7)) return at;
  }
  throw damaged();
}

function readJpeg(file: Buffer): Picture {
  const segments: { marker: number; whole: Buffer }[] = [];
  for (let at = 2; ; ) {
    while (file.readUInt16BE(at) === 0xffff) at += 1;
    const marker = file.readUInt16BE(at) - 0xff00;
    if (marker === JPEG.end) break;
    if (marker < 0xc0) throw damaged();
    const stated = at + 2 + file.readUInt16BE(at + 2);
    const end = marker === JPEG.scan ? endOfScan(file, stated) : stated;
    segments.push({ marker, whole: file.subarray(at, end) });
    at = end;
  }
  const frame = segments.find(({ marker }) => JPEG.frames.includes(marker))?.whole;
  if (!frame || !segments.some(({ marker }) => marker === JPEG.scan)) throw damaged();
  const [width, height] = [frame.readUInt16BE(7), frame.readUInt16BE(5)];
  checkSize(width, height);
  const kept = segments.flatMap(({ marker, whole }) => {
    if (marker === JPEG.exif) return orientationOnly(whole);
    return marker < 0xe0 || JPEG_COLOUR_NOTES.test(whole.toString('latin1', 1, 16)) ? [whole] : [];
  });
  const bytes = Buffer.concat([Buffer.of(0xff, JPEG.start), ...kept, Buffer.of(0xff, JPEG.end)]);
  return { contentType: 'image/jpeg', bytes, width, height };
}

export function readPicture(content: Uint8Array): Picture {
  const file = Buffer.from(content);
  if (file.length > MAX_PICTURE_BYTES)
    throw unusable(`The picture has ${Math.ceil(file.length / 1e5) / 10} MB, and the limit is 1 MB. Save it smaller.`);
  try {
    if (file.subarray(0, PNG_START.length).equals(PNG_START)) return readPng(file);
    if (file[0] === 0xff && file[1] === JPEG.start) return readJpeg(file);
  } catch (error) {
    // Reading past the end of a file throws, and so does unpacking what is not packed.
    throw error instanceof Refusal ? error : damaged();
  }
  throw unusable('The file is not a PNG or JPEG picture. Other kinds, such as SVG, WebP and HEIC, are not taken.');
}
