/** Test files share a process, so each puts back the environment variables that it has set, such as the time zone. */
import { afterAll, vi } from 'vitest';

afterAll(() => vi.unstubAllEnvs());
