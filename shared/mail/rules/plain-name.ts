const WORD = /^[\p{L}\p{M}'’\p{Join_Control}-]{1,24}[.,]?$/u;
const PARTICLES = /^(van|von|der|den|de|del|della|di|da|dos|du|la|le|ten|ter|zu|bin|ibn|al|el|y|d['’].*|(al|el)-.*)$/;
/** Written without spaces, so that one "word" can be a sentence. */
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/gu;

/**
 * Whether a text can only be read as a name. A mail to an unproven address shows no other, because a stranger may have
 * typed it: nothing with a digit, an address or a domain in it, and nothing long enough to say something.
 */
export function isPlainName(text: string): boolean {
  const words = text.split(/[ \u3000・]+/);
  const own = words.filter((word) => !PARTICLES.test(word));
  const readsAsSentence = own.length > 2 && own.some((word) => /^\p{Ll}/u.test(word));
  return (
    text.length <= 48 &&
    own.length <= 4 &&
    words.every((word) => WORD.test(word)) &&
    !readsAsSentence &&
    (text.match(UNSPACED)?.length ?? 0) <= 10
  );
}

export function holdsALink(text: string): boolean {
  return /:\/\/|[\p{L}\d-]{2}[.。]\p{Ll}{2}/u.test(text);
}
