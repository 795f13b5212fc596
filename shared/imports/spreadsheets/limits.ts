export const MEGABYTE = 1024 * 1024;

export const FILE_LIMITS = {
  bytes: 20 * MEGABYTE,
  /** Lambda takes 6 MB a request, and base64 adds a third. */
  postedBytes: 4 * MEGABYTE,
  unpackedBytes: 50 * MEGABYTE,
  rows: 20_000,
  /** Rows that hold anything at all, on all sheets together. */
  workbookRows: 100_000,
  columns: 200,
  cellCharacters: 20_000,
  /** How many filled rows are searched for the header. */
  headerRows: 50,
} as const;
