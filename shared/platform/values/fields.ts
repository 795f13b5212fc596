import { domainToASCII } from 'node:url';
import * as z from 'zod';

/** A moment in UTC as `Date.toISOString` writes it, so that text order is time order. */
export type Instant = string;

export function plusSeconds(instant: Instant, seconds: number): Instant {
  return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

export function earliest(...instants: (Instant | undefined)[]): Instant | undefined {
  return instants.filter((instant) => instant !== undefined).sort()[0];
}

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export const instantSchema = z.iso
  .datetime({ offset: true, error: 'Must be an RFC 3339 time with an offset, such as 2031-07-01T09:00:00+02:00' })
  .refine((text) => text >= '1971' && text < '3000', 'Must be in the years 1971 to 2999')
  .transform((text): Instant => new Date(text).toISOString());

export const codeSchema = z
  .string()
  .regex(
    /^[A-Za-z0-9][A-Za-z0-9._-]{0,39}$/,
    'Must be 1 to 40 letters, digits, ".", "_" or "-", starting with a letter or digit',
  );

/** Codes keep the spelling staff first gave them, and are compared in this form. */
export function foldCode(code: string): string {
  return code.toLowerCase();
}

/** Refuses control characters other than tabs and line breaks, and the two non-characters that SQS and SNS reject. */
export function isPlainText(text: string): boolean {
  return !/(?![\t\r\n])[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(text);
}

/** The start of a text, without what SQS refuses: control characters, and half a surrogate pair. */
export function printable(text: string, maxLength: number): string {
  return text.slice(0, maxLength).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, ' ');
}

/** A partner's request id comes back in every reply, so it must be text that SQS can carry. */
export const requestIdSchema = z
  .string()
  .min(1)
  .max(200)
  .refine((id) => !/[\p{Cc}\p{Cs}\ufffe\uffff]/u.test(id), 'Must not have control characters');

/** One line of text. It reaches mail headers, so line breaks and other control characters are refused. */
export function lineSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .min(1, 'Must not be empty')
    .max(maxLength, `Must be at most ${maxLength} characters`)
    .refine(
      (text) => isPlainText(text) && !/[\t\r\n\u2028\u2029]/.test(text),
      'Must be one line, without control characters',
    );
}

export function paragraphsSchema(maxLength: number): z.ZodString {
  return z
    .string()
    .trim()
    .max(maxLength, `Must be at most ${maxLength} characters`)
    .refine(isPlainText, 'Must not contain control characters');
}

const LOCAL_PART = /^(?=.{1,64}$)[\w!#$%&'*+/=?^`{|}~-]+(\.[\w!#$%&'*+/=?^`{|}~-]+)*$/;
const DOMAIN = /^([a-z0-9]([a-z0-9-]{0,61}[a-z0-9])?\.)+[a-z][a-z0-9-]{0,61}[a-z0-9]$/;

/** The address as SES takes it: an ASCII local part and a Punycode domain. Undefined if it has no such form. */
export function asciiAddress(email: string): string | undefined {
  const [local = '', domain = '', ...rest] = email.split('@');
  if (rest.length > 0 || !LOCAL_PART.test(local) || !/^[\p{L}\p{M}\p{N}.-]+$/u.test(domain)) return undefined;
  const ascii = domainToASCII(domain);
  return DOMAIN.test(ascii) ? `${local}@${ascii}` : undefined;
}

export const emailSchema = z
  .string()
  .trim()
  .max(254, 'Must be at most 254 characters')
  .refine(
    (email) => asciiAddress(email) !== undefined,
    'Must be one email address, such as ada@example.com, without accents before the @',
  )
  .meta({ example: 'ada@example.com' });

/** Two addresses with the same folded form are one person. */
export function foldEmail(email: string): string {
  return (asciiAddress(email.trim()) ?? email.trim()).toLowerCase();
}

/** Asking the runtime is slow. Only real zones are kept, in one letter case, so no input can make this grow. */
const knownZones = new Set<string>();

function isTimeZone(name: string): boolean {
  // Newer runtimes also accept "+02:00", which knows nothing of clock changes.
  if (!/^[A-Za-z][\w/+-]*$/.test(name)) return false;
  if (knownZones.has(name.toLowerCase())) return true;
  try {
    new Intl.DateTimeFormat('en', { timeZone: name });
    knownZones.add(name.toLowerCase());
    return true;
  } catch {
    return false;
  }
}

/** Abbreviations that name one place and follow its clock changes. */
const SAFE_ABBREVIATIONS = ['UTC', 'UCT', 'GMT', 'CET', 'MET', 'EET', 'WET', 'HST', 'PRC', 'ROC', 'ROK'];

const LIKELY_ZONES: [RegExp, string][] = [
  [/^BST$/, 'Europe/London'],
  [/^IST$/, 'Asia/Kolkata, Europe/Dublin or Asia/Jerusalem'],
  [/^(CEST|ME?SZ|MEZ)$/, 'Europe/Berlin or Europe/Paris'],
  [/^E[SD]?T$/, 'America/New_York'],
  [/^C[SD]?T$/, 'America/Chicago or Asia/Shanghai'],
  [/^M[SD]?T$/, 'America/Denver or America/Phoenix'],
  [/^P[SD]?T$/, 'America/Los_Angeles'],
  [/^A[SD]T$/, 'America/Halifax or Asia/Riyadh'],
  [/^AE[SD]?T$/, 'Australia/Sydney'],
  [/^JST$/, 'Asia/Tokyo'],
];

/** The runtime takes many abbreviations, but not as they are meant: BST is Bangladesh, and EST has no summer time. */
function timeZoneFault(name: string): string | undefined {
  const letters = name.toUpperCase();
  const likely = LIKELY_ZONES.find(([pattern]) => pattern.test(letters))?.[1];
  if (!likely && !isTimeZone(name)) return 'Must be an IANA time zone, such as Europe/Berlin';
  if (!likely && (!/^[A-Z]{3}$/.test(letters) || SAFE_ABBREVIATIONS.includes(letters))) return undefined;
  return `${letters} is ambiguous. Must be an IANA time zone, such as ${likely ?? 'Europe/Berlin'}`;
}

export const timeZoneSchema = z
  .string()
  .max(64)
  .refine((name) => timeZoneFault(name) === undefined, { error: ({ input }) => timeZoneFault(String(input)) })
  .meta({ example: 'Europe/Berlin' });
