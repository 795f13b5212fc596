import type { Desk } from '../frame/desk.tsx';
import { IMPORTS } from './areas.ts';
import { serveExports } from './exports.tsx';
import { serveImportReports } from './reports.tsx';
import { serveUploads } from './uploads.tsx';

export function serveImportsConsole(desk: Desk): void {
  serveImportReports(desk.pages(IMPORTS));
  serveUploads(desk.pages(IMPORTS));
  serveExports(desk.pages(IMPORTS));
}
