import { join } from 'node:path';
import { App, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import * as z from 'zod';
import { CourseManager } from './course-manager.ts';
import { PROJECT_ROOT } from './project-root.ts';
import { readSettings, SettingsError } from './settings-file.ts';

// The bundler is a Go program, which by default spends a third of its time collecting garbage.
process.env.GOGC ??= '400';

try {
  const app = new App();
  const settings = readSettings(process.env.COURSE_MANAGER_SETTINGS || join(PROJECT_ROOT, 'course-manager.json'));
  const localUrl = z.string().optional().parse(app.node.tryGetContext('localUrl'));
  new CourseManager(app, settings.stage, { settings, localUrl });
  // The checks guard what goes to AWS, and would only slow the local stack's start.
  if (localUrl === undefined) Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
} catch (error) {
  if (!(error instanceof SettingsError)) throw error;
  console.error(error.message);
  process.exit(1);
}
