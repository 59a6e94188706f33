/** `npm test` takes the first fifth of a long run of cases. `npm run test:thorough` takes them all. */
import { range } from './random';

const SHARE = process.env.SOONEST_THOROUGH ? 1 : 1 / 5;

export const longRun = (cases) => cases.slice(0, Math.ceil(cases.length * SHARE));
export const seedsUpTo = (count) => longRun(range(count));
