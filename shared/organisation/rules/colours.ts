/** From the provider's one colour to colours that can be read, by WCAG's measure of contrast. Each is `#rrggbb`. */

export const DEFAULT_COLOUR = '#14574a';

/** A little above WCAG's 4.5, so that no checker's rounding decides it. */
const READABLE = 4.6;
/** The darkest light surface and the lightest dark one in the stylesheet. */
const SURFACES = { light: '#e6e9e4', dark: '#323a37' };

export interface Colours {
  /** The colour as it was chosen, for bands and rules. Not for text. */
  fill: string;
  /** Text on `fill`. */
  onFill: string;
  /** Links and headings on the page: the nearest shade of the colour that can be read there. */
  text: string;
  /** A link under the pointer. */
  strong: string;
  /** Text on `text` or `strong`, as on a button. */
  onText: string;
}

function channelsOf(colour: string): number[] {
  return [1, 3, 5].map((at) => Number.parseInt(colour.slice(at, at + 2), 16));
}

function luminanceOf(colour: string): number {
  const [red = 0, green = 0, blue = 0] = channelsOf(colour)
    .map((channel) => channel / 255)
    .map((share) => (share <= 0.04045 ? share / 12.92 : ((share + 0.055) / 1.055) ** 2.4));
  return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
}

export function contrast(one: string, other: string): number {
  const both = [one, other].map((colour) => luminanceOf(colour) + 0.05);
  return Math.max(...both) / Math.min(...both);
}

export function mix(colour: string, other: string, shareOfOther: number): string {
  const others = channelsOf(other);
  const mixed = channelsOf(colour).map((channel, at) => channel + ((others[at] ?? 0) - channel) * shareOfOther);
  return `#${mixed.map((channel) => Math.round(channel).toString(16).padStart(2, '0')).join('')}`;
}

/** Mails and PDFs are `light`. */
export function coloursOf(fill = DEFAULT_COLOUR, scheme: keyof typeof SURFACES = 'light'): Colours {
  const [ink, paper] = scheme === 'light' ? ['#000000', '#ffffff'] : ['#ffffff', '#000000'];
  const shades = Array.from({ length: 50 }, (_, step) => mix(fill, ink, step / 50));
  const text = shades.find((shade) => contrast(shade, SURFACES[scheme]) >= READABLE) ?? ink;
  const onFill = contrast(fill, '#ffffff') >= contrast(fill, '#000000') ? '#ffffff' : '#000000';
  return { fill, onFill, text, strong: mix(text, ink, 0.3), onText: paper };
}
