import type { Child } from 'hono/jsx';

/** No message has this character, and what fills a slot never passes through the message. */
const SEAM = '\0';

/** A message with markup in its slots. Plain text in a slot is someone's own, so it keeps its own direction. */
export function weave(write: (slot: (content: Child) => string) => string): Child {
  const slots: Child[] = [];
  const text = write((content) => {
    const at = slots.push(typeof content === 'string' ? <bdi>{content}</bdi> : content) - 1;
    return `${SEAM}${at}${SEAM}`;
  });
  return text.split(SEAM).map((piece, at) => (at % 2 === 0 ? piece : slots[Number(piece)]));
}

/** A name, a title or a place as it was typed, in whichever direction that runs. */
export function ownText(text: string | undefined): Child {
  return text && <bdi>{text}</bdi>;
}
