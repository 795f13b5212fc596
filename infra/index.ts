/** What the package exports. */
export type { SettingsInput as CourseManagerSettings } from '../shared/platform/deployment/settings.ts';
export { CourseManager, type CourseManagerProps } from './course-manager.ts';
