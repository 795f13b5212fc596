/** What colleagues and staff keys may do. Each route and each console page lists the roles that it admits. */

export const STAFF_ROLES = ['admin', 'office', 'trainer', 'viewer'] as const;
export type StaffRole = (typeof STAFF_ROLES)[number];

export const ADMINS = ['admin'] as const;

/** Those who run courses, students and money. */
export const OFFICE = ['admin', 'office'] as const;

/** Those who read every roster, and the reports. */
export const READERS = ['admin', 'office', 'viewer'] as const;

/** Those who can open one offering's roster, or one student on it. */
export const ROSTER_READERS = [...READERS, 'its-trainer'] as const;

/** Those who take one offering's attendance, and write to its students. */
export const ROSTER_KEEPERS = [...OFFICE, 'its-trainer'] as const;

export function isStaffRole(name: string): name is StaffRole {
  return STAFF_ROLES.some((role) => role === name);
}
