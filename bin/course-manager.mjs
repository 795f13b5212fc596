#!/usr/bin/env node
import { register } from 'tsx/esm/api';

// The SDK announces the end of its support for Node 20 on every run.
process.env.AWS_SDK_JS_NODE_VERSION_SUPPORT_WARNING_DISABLED ??= 'true';
register({ tsconfig: false });
const { main } = await import('../cli/main.ts');
await main(process.argv.slice(2));
