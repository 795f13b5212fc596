/** The port to the deployment's S3 bucket. */
export interface Bucket {
  get(key: string): Promise<Uint8Array | undefined>;
  put(key: string, content: Uint8Array, contentType: string): Promise<void>;
  /** Deleting what is not there succeeds. */
  delete(key: string): Promise<void>;
}
