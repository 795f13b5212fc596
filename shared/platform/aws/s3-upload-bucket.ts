import {
  DeleteObjectCommand,
  GetObjectCommand,
  HeadObjectCommand,
  S3Client,
  S3ServiceException,
} from '@aws-sdk/client-s3';
import type { ImportBucket } from '../store/upload-bucket.ts';
import { clientConfig } from './client-config.ts';

/** Turns "gone" and "overwritten since" into undefined. A newer object brings a notice of its own. */
async function unlessReplaced<Result>(call: Promise<Result>): Promise<Result | undefined> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof S3ServiceException && [404, 412].includes(error.$metadata.httpStatusCode ?? 0))
      return undefined;
    throw error;
  }
}

export function openImportBucket(name: string): ImportBucket {
  const client = new S3Client(clientConfig);
  return {
    async open(Key, maxBytes) {
      const head = await unlessReplaced(client.send(new HeadObjectCommand({ Bucket: name, Key })));
      if (!head) return undefined;
      const thisVersion = { Bucket: name, Key, IfMatch: head.ETag };
      const discard = async (): Promise<void> => {
        await unlessReplaced(client.send(new DeleteObjectCommand(thisVersion)));
      };
      const upload = { metadata: head.Metadata ?? {}, discard };
      if ((head.ContentLength ?? 0) > maxBytes) return { ...upload, bytes: undefined };
      const object = await unlessReplaced(client.send(new GetObjectCommand(thisVersion)));
      return object && { ...upload, bytes: await object.Body?.transformToByteArray() };
    },
  };
}
