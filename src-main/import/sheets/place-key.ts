import { writtenKey } from '@shared/problem/problem';
import { textOf, type Cell } from './sheet';

export const placeKey = (cell: Cell): string => writtenKey(textOf(cell));
