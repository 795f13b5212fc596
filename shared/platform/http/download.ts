import { FileBody } from './api.ts';

export interface TextFile {
  name: string;
  content: string;
}

export function download({ name, content }: TextFile): {
  status: 200;
  headers: Record<string, string>;
  body: FileBody;
} {
  const headers = { 'content-disposition': `attachment; filename="${name}"` };
  return { status: 200, headers, body: new FileBody('text/csv; charset=utf-8', content) };
}
