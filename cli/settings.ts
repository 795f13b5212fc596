import { readSettings, SettingsError } from '../infra/settings-file.ts';
import type { Settings } from '../shared/platform/deployment/settings.ts';
import { Failure } from './failure.ts';

/** The settings, checked as the CDK app checks them. */
export function loadSettings(file: string): Settings {
  try {
    return readSettings(file);
  } catch (error) {
    throw error instanceof SettingsError ? new Failure('usage', error.message) : error;
  }
}
