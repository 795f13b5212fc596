/** The activity log keeps each route's summary, which is written for programmers. These are the office's words. */

/** By method and path, without the version and with `*` for a code or a number. */
const DEEDS = Object.entries({
  'PUT courses/*': 'Saved a course',
  'DELETE courses/*': 'Removed a course',
  'PUT offerings/*': 'Saved an offering',
  'POST offerings/*/cancellation': 'Called an offering off',
  'POST offerings/*/registrations': 'Added a student',
  'POST offerings/*/bookings': 'Booked for a group',
  'POST offerings/*/announcements': 'Wrote to students',
  'POST offerings/*/completion': 'Marked students as completed',
  'POST offerings/*/imports': 'Imported a roster',
  'POST imports/catalog': 'Imported a catalog',
  'POST imports/*/application': 'Imported a file after its preview',
  'POST imports/*/*': 'Previewed a file again',
  'PATCH registrations/*': 'Changed a student’s details or note',
  'DELETE registrations/*': 'Removed a student',
  'POST registrations/*/move': 'Moved a student',
  'POST registrations/*/admission': 'Seated a student out of turn',
  'POST registrations/*/acceptance': 'Accepted a seat for a student',
  'POST registrations/*/verification': 'Confirmed a student’s address',
  'PUT registrations/*/attendance': 'Recorded attendance',
  'PUT registrations/*/contact': 'Corrected a group’s contact',
  'POST registrations/*/completion': 'Marked a student as completed',
  'DELETE registrations/*/completion': 'Undid a completion',
  'POST registrations/*/certificate/wording': 'Corrected a certificate',
  'POST registrations/*/certificate/printed': 'Marked a certificate as printed',
  'POST registrations/*/mails': 'Sent a mail again',
  'POST link-requests': 'Mailed someone a link to their bookings',
  'PUT mail/templates/*': 'Reworded a mail',
  'DELETE mail/templates/*': 'Went back to a mail’s standard wording',
  'POST mail/templates/*/test': 'Sent a test mail',
  'POST mail/suppressions/clearance': 'Allowed mail to an address again',
  'POST personal-data-exports': 'Exported someone’s data',
  'POST erasures': 'Erased someone’s data',
  'POST keys': 'Gave someone access',
  'DELETE keys/*': 'Took someone’s access away',
  '* partners/*/.+': 'Worked on a partner’s connection',
  '* (queues/.+|replays)': 'Did technical upkeep',
}).map(([pattern, deed]) => ({ pattern: new RegExp(`^${pattern.replaceAll('*', '[^/]+')}$`), deed }));

export function deedOf({ method, path, action }: { method: string; path: string; action: string }): string {
  if (action.endsWith('(dry run)')) return 'Previewed a file';
  return DEEDS.find(({ pattern }) => pattern.test(`${method} ${path.replace('/v1/', '')}`))?.deed ?? action;
}
