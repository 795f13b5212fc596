export interface Parcel {
  /** Both in ASCII. */
  from: string;
  to: string;
  mime: Uint8Array;
  /** SES returns these with a bounce or complaint. */
  tags: Record<string, string>;
}

/** The port to SES. Throws `NotYet` when throttled and `Undeliverable` when the mail is refused for good. */
export interface Post {
  send(parcel: Parcel): Promise<void>;
}

export const REGISTRATION_TAG = 'registration';
export const MAIL_TAG = 'mail';
