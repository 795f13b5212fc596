/** The provider's face on paper. */
export interface Letterhead {
  /** As it was chosen, for bands and rules. */
  fill: string;
  /** The nearest shade that can be read on white. */
  text: string;
  logo?: Uint8Array;
  /** Website, address for mail and telephone number, as far as they are given. */
  contact: string[];
}

export const PLAIN: Letterhead = { fill: '#14574a', text: '#14574a', contact: [] };
