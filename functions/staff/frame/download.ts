/** Hands a file from the API to the browser, to be saved rather than shown. */
export function download({ body, headers }: Response, fallbackName: string): Response {
  const disposition = headers.get('content-disposition') ?? '';
  return new Response(body, {
    headers: {
      'content-type': headers.get('content-type') ?? 'application/octet-stream',
      'content-disposition': disposition.startsWith('attachment')
        ? disposition
        : `attachment; filename="${fallbackName}"`,
    },
  });
}
