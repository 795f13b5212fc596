const ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:!?)\]]|(?<![\w.+-])[\w.+-]{1,64}@[\w-]{1,63}(?:\.[\w-]{1,63})+)/;

/** A line in pieces, with a link for each web or mail address in it. */
export function piecesOf(line: string): { text: string; href: string | null }[] {
  return line.split(ADDRESS).map((piece, at) => {
    const href = piece.startsWith('http') && piece.includes('://') ? piece : `mailto:${piece}`;
    return { text: piece, href: at % 2 === 1 ? href : null };
  });
}
