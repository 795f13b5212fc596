/** The public function serves these, and the console hands them out. */
export const EMBED = '/embed';
export const CALENDAR_FEED = '/calendar.ics';
