export interface Upload {
  /** Undefined if it is too large to fetch. */
  bytes: Uint8Array | undefined;
  /** The object's user metadata, with names in lower case. */
  metadata: Record<string, string>;
  /** Deletes it, unless it has been overwritten since. */
  discard(): Promise<void>;
}

/** The port to the bucket that staff and their systems upload to. */
export interface ImportBucket {
  /** Undefined if the object is gone. */
  open(key: string, maxBytes: number): Promise<Upload | undefined>;
}
