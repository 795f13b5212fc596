/** Who is writing. */
export interface Provider {
  organisation: string;
  publicUrl: string;
  sender: { address: string; name?: string; replyTo?: string };
}
