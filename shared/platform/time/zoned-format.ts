export const DEFAULT_LOCALE = 'en-GB';

/**
 * Gives this style's format for a time zone and a locale. Making a format costs a hundred times more than using one.
 * The calendar is Gregorian also where the locale has another, because offerings are planned in it.
 */
export function zonedFormat(
  style: Intl.DateTimeFormatOptions,
): (timeZone: string, locale?: string) => Intl.DateTimeFormat {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (timeZone, locale = DEFAULT_LOCALE) => {
    const key = `${locale} ${timeZone}`;
    const format = formats.get(key) ?? new Intl.DateTimeFormat(locale, { ...style, timeZone, calendar: 'gregory' });
    formats.set(key, format);
    return format;
  };
}
