/** A course's description is Markdown. HTML in it stays text, and a line break stays one, as in a plain description. */
import { raw } from 'hono/html';
import type { FC } from 'hono/jsx';
import MarkdownIt from 'markdown-it';

// An indented line is no program, and pictures from other sites would tell them who is reading.
const markdown = new MarkdownIt({ html: false, breaks: true, linkify: true }).disable(['code', 'image', 'lheading']);
markdown.validateLink = (url) => /^(https?:|mailto:|tel:|\/|#)/i.test(url);
markdown.linkify.set({ fuzzyLink: false });

markdown.core.ruler.push('fit_the_page', ({ tokens }) => {
  // The page has the one h1, and a screen reader wants no level skipped.
  const headings = tokens.filter(({ type }) => type.startsWith('heading_'));
  const top = headings[0]?.tag ?? 'h1';
  for (const heading of headings) heading.tag = heading.tag <= top ? 'h2' : 'h3';
  // A cell's alignment would be an inline style, which the pages forbid.
  for (const token of tokens) if (token.tag === 'th' || token.tag === 'td') token.attrs = null;
});

export const Description: FC<{ text: string }> = ({ text }) => (
  <div class="description" dir="auto">
    {raw(markdown.render(text))}
  </div>
);

/** The first paragraph without its formatting, cut at a word if it is long. */
export function summaryOf(description = ''): string {
  const tokens = markdown.parse(description, {});
  const first = tokens.findIndex(({ type }) => type === 'paragraph_open');
  const parts = first < 0 ? [] : (tokens[first + 1]?.children ?? []);
  const letters = [...parts.map(({ type, content }) => (type.endsWith('break') ? ' ' : content)).join('')];
  if (letters.length <= 220) return letters.join('');
  const start = letters.slice(0, 200).join('');
  return `${start.replace(/\s+\S{0,30}$/, '')}…`;
}
