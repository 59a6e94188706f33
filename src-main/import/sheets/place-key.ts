import { nameKey } from '@shared/problem/problem';
import { textOf, type Cell } from './sheet';

/** Programs write the number 7 as 7.0 in one file and as 7 in the next. 7.00 and 07 are codes, and stay apart. */
export const placeKey = (cell: Cell): string => nameKey(textOf(cell)).replace(/^(0|[1-9]\d*)\.0$/, '$1');
