export type Query = Record<string, string | number | null | undefined>;

/**
 * The address of one of our own pages, as a browser must ask for it. API Gateway strips its stage from the path before
 * a function sees it, so routes are written without the stage and every link and redirect gets it back here.
 */
export function href(path: string, query: Query = {}): string {
  const basePath = new URL(process.env.PUBLIC_URL ?? 'http://localhost').pathname.replace(/\/+$/, '');
  const search = new URLSearchParams();
  for (const [name, value] of Object.entries(query)) {
    if (value !== undefined && value !== null && value !== '') search.set(name, String(value));
  }
  return `${basePath}${path}${search.size > 0 ? `?${search}` : ''}`;
}
