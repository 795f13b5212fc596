import { FileBody } from './api.ts';

export interface TextFile {
  name: string;
  content: string | Uint8Array;
  /** CSV, if absent. */
  contentType?: string;
}

export function download({ name, content, contentType = 'text/csv; charset=utf-8' }: TextFile): {
  status: 200;
  headers: Record<string, string>;
  body: FileBody;
} {
  const headers = { 'content-disposition': `attachment; filename="${name}"` };
  return { status: 200, headers, body: new FileBody(contentType, content) };
}
