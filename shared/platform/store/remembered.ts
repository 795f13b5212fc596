/**
 * Keeps what `read` gave for some seconds of a warm function. A failure is not kept. Lambda gives a function one
 * request at a time, and freezes it in between, so there is no reading ahead.
 */
export function remembered<Value>(seconds: number, read: () => Promise<Value>): () => Promise<Value> {
  let kept: { value: Value; until: number } | undefined;
  return async () => {
    const now = Date.now();
    if (kept && now < kept.until) return kept.value;
    const value = await read();
    kept = { value, until: now + seconds * 1000 };
    return value;
  };
}
