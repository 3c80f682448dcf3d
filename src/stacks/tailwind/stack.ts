import type { Stack } from '../stack.js';
import { buildFinder } from './builds/find-builds.js';
import { TAILWIND_CHECKS } from './checks/theme.js';
import { setup } from './setup.js';
import { compiler } from './theme/compiler.js';

export const stack: Stack = { compiler, builds: buildFinder, checks: TAILWIND_CHECKS, setup };
