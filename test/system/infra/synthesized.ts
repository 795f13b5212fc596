/** The app's templates in this process, without the bundles, which would take most of the time. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { App, Validations } from 'aws-cdk-lib';
import { AwsSolutionsChecks } from 'cdk-nag';
import { vi } from 'vitest';
import * as bundling from '../../../infra/bundle.ts';
import { CourseManager } from '../../../infra/course-manager.ts';

export function synthesized(partners, { nag = false, ...more } = {}) {
  vi.spyOn(bundling, 'bundle').mockReturnValue();
  // CDK's own template checks take seconds to load.
  vi.stubEnv('CDK_VALIDATION', 'false');
  const outdir = mkdtempSync(join(tmpdir(), 'course-manager-app-'));
  try {
    const app = new App({ outdir, stackTraces: false, treeMetadata: false });
    const settings = { stage: 'longeststage', organisation: 'N', sender: { address: 'a@example.com' }, partners };
    new CourseManager(app, more.stage ?? 'test', { settings: { ...settings, ...more } });
    if (nag) Validations.of(app).addPlugins(new AwsSolutionsChecks(app));
    return app.synth().stacks.map(({ stackName, template }) => ({ name: stackName, template }));
  } finally {
    rmSync(outdir, { recursive: true, force: true });
  }
}

export const resourcesOf = (stacks, type) =>
  stacks.flatMap(({ name, template }) =>
    Object.entries(template.Resources)
      .filter(([, { Type }]) => Type === `AWS::${type}`)
      .map(([id, { Properties }]) => ({ stack: name, id, ...Properties })),
  );
