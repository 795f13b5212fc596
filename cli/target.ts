import { CloudFormationClient } from '@aws-sdk/client-cloudformation';
import { SecretsManagerClient } from '@aws-sdk/client-secrets-manager';
import { messageOf } from '../shared/platform/values/refusal.ts';
import { readDeployment } from './deployment.ts';
import { Failure } from './failure.ts';
import { isLoopback } from './local/isolation.ts';
import { readStackFile } from './local/stack-file.ts';
import { findHome, findSettingsFile } from './project.ts';
import { loadSettings } from './settings.ts';
import { type StaffAccess, type StaffApi, staffApi } from './staff-api.ts';

/** Which deployment a command works on. With neither option it is the local stack. */
export interface Target {
  /** The stage in the settings, found with the machine's AWS credentials. */
  aws?: boolean;
  url?: string;
}

export function awsFailure(error: unknown): Failure {
  if (error instanceof Failure) return error;
  const advice = 'Check AWS_PROFILE and AWS_REGION, and that you are signed in.';
  return new Failure('unavailable', `AWS could not be asked: ${messageOf(error) || 'no answer'}\n${advice}`);
}

async function onAws(key: string | undefined): Promise<StaffAccess> {
  const { stage } = loadSettings(findSettingsFile());
  try {
    const { url, readAdminKey } = await readDeployment(new CloudFormationClient(), new SecretsManagerClient(), stage);
    return { url, key: key ?? (await readAdminKey()) };
  } catch (error) {
    throw awsFailure(error);
  }
}

function atUrl(url: string, key: string | undefined): StaffAccess {
  if (!URL.canParse(url) || !(url.startsWith('https://') || isLoopback(url))) {
    throw new Failure(
      'usage',
      `The address must start with https://, so that the key is not sent in the clear: ${url}`,
    );
  }
  if (!key) throw new Failure('usage', `Set COURSE_MANAGER_KEY to a staff key of ${url}.`);
  return { url, key };
}

export async function findAccess({ aws, url }: Target): Promise<StaffAccess> {
  // Not an option, because those show in the shell's history and in the list of processes.
  const key = process.env.COURSE_MANAGER_KEY?.trim() || undefined;
  if (aws) return onAws(key);
  if (url) return atUrl(url, key);
  const home = findHome();
  const stack = await readStackFile(home);
  if (stack) return { url: stack.url, key: stack.adminKey };
  throw new Failure(
    'unavailable',
    `No local stack is running in ${home}. Run course-manager start, or name a deployment with --aws or --url.`,
  );
}

export async function connect(target: Target): Promise<StaffApi> {
  return staffApi(await findAccess(target));
}
