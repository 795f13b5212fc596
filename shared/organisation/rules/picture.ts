import * as z from 'zod';

export const MAX_PICTURE_BYTES = 1_000_000;

export const pictureNameSchema = z
  .string()
  .regex(/^[0-9a-f]{32}\.(png|jpg)$/, 'Must be the name that POST /v1/pictures gave')
  .describe('The name that `POST /v1/pictures` gave. The picture is at `/pictures/{name}`.');

export interface Picture {
  contentType: 'image/png' | 'image/jpeg';
  bytes: Uint8Array;
  width: number;
  height: number;
}
