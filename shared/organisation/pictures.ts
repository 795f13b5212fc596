/**
 * Logos and course pictures, named by their content. They are in the table, so that a backup of it has them and
 * whatever draws a PDF can read them. One that is replaced stays, because mails that were sent still show it.
 */
import { createHash } from 'node:crypto';
import * as z from 'zod';
import { type Key, type Kind, put, type Table } from '../platform/store/table.ts';
import { invalidFields } from '../platform/values/refusal.ts';
import { readPicture } from './picture-file.ts';
import type { Picture } from './rules/picture.ts';

/** A row holds 400 KB. */
const PART_BYTES = 350_000;

const partSchema = z.object({
  name: z.string(),
  part: z.int(),
  width: z.int(),
  height: z.int(),
  bytes: z.instanceof(Uint8Array),
});

function partKey(name: string, part: number): Key {
  return { pk: `PICTURE#${name}`, sk: `PART#${part}` };
}

const parts: Kind<z.infer<typeof partSchema>> = {
  schema: partSchema,
  place: ({ name, part }) => ({ key: partKey(name, part) }),
};

export function picturePath(name: string): string {
  return `/pictures/${name}`;
}

export async function savePicture(table: Table, file: Uint8Array): Promise<Picture & { name: string }> {
  const picture = readPicture(file);
  const { bytes, contentType, width, height } = picture;
  const hash = createHash('sha256').update(bytes).digest('hex').slice(0, 32);
  const name = `${hash}.${contentType === 'image/png' ? 'png' : 'jpg'}`;
  await table.commit(
    Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, part) => {
      const share = new Uint8Array(bytes.subarray(part * PART_BYTES, (part + 1) * PART_BYTES));
      return put(parts, { name, part, width, height, bytes: share }, 'any');
    }),
  );
  return { ...picture, name };
}

export async function getPicture(table: Table, name: string): Promise<Picture | undefined> {
  const { items } = await table.query(parts, { pk: partKey(name, 0).pk });
  if (!items[0]) return undefined;
  const { width, height } = items[0].value;
  const bytes = Buffer.concat(items.map(({ value }) => value.bytes));
  return { contentType: name.endsWith('.png') ? 'image/png' : 'image/jpeg', bytes, width, height };
}

export async function refuseUnknownPicture(table: Table, field: string, name?: string | null): Promise<void> {
  if (name && !(await table.get(parts, partKey(name, 0))))
    throw invalidFields([{ field, message: `There is no picture ${name}. Upload it first` }]);
}
