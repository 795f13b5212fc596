/** Gives this style's format for a time zone. Making a format costs a hundred times more than using one. */
export function zonedFormat(style: Intl.DateTimeFormatOptions): (timeZone: string) => Intl.DateTimeFormat {
  const formats = new Map<string, Intl.DateTimeFormat>();
  return (timeZone) => {
    const format = formats.get(timeZone) ?? new Intl.DateTimeFormat('en-GB', { ...style, timeZone });
    formats.set(timeZone, format);
    return format;
  };
}
