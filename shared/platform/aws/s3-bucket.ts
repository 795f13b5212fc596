import { DeleteObjectCommand, GetObjectCommand, NoSuchKey, PutObjectCommand, S3Client } from '@aws-sdk/client-s3';
import type { Bucket } from '../store/bucket.ts';
import { clientConfig } from './client-config.ts';

export function openBucket(name: string): Bucket {
  const client = new S3Client(clientConfig);
  return {
    async get(Key) {
      try {
        const { Body } = await client.send(new GetObjectCommand({ Bucket: name, Key }));
        return await Body?.transformToByteArray();
      } catch (error) {
        if (error instanceof NoSuchKey) return undefined;
        throw error;
      }
    },
    async put(Key, Body, ContentType) {
      await client.send(new PutObjectCommand({ Bucket: name, Key, Body, ContentType }));
    },
    async delete(Key) {
      await client.send(new DeleteObjectCommand({ Bucket: name, Key }));
    },
  };
}
