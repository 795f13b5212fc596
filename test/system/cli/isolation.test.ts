import { afterEach, describe, expect, it, vi } from 'vitest';
import { attachEmulator } from '../../../cli/local/emulator.ts';
import { findAccess } from '../../../cli/target.ts';

afterEach(() => {
  vi.unstubAllGlobals();
  vi.unstubAllEnvs();
});

describe('addresses that the command line will not use', () => {
  it.each([
    'https://aws.example',
    'http://localhost.example:4566',
    'http://127.0.0.1.example',
    'http://localhost@aws.example',
    'localhost:4566',
  ])('refuses %s as an emulator without calling it', async (url) => {
    vi.stubGlobal('fetch', vi.fn());
    await expect(attachEmulator(url)).rejects.toThrow('must be an address on this machine');
    expect(fetch).not.toHaveBeenCalled();
  });

  it('sends a key in the clear only to this machine', async () => {
    vi.stubEnv('COURSE_MANAGER_KEY', 'key');
    await expect(findAccess({ url: 'http://courses.example' })).rejects.toThrow('must start with https://');
    expect(await findAccess({ url: 'http://localhost:3000' })).toEqual({ url: 'http://localhost:3000', key: 'key' });
  });
});
