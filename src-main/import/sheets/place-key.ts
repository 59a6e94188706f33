import { writtenKey } from '@shared/problem/names';
import { textOf, type Cell } from './sheet';

export const placeKey = (cell: Cell): string => writtenKey(textOf(cell));
