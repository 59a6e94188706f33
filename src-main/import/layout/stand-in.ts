/**
 * Makes a table of times that has only names. If the files hold no times, their tables are matched against this
 * stand-in.
 */
import { sequence } from '@shared/arrays';
import type { Side } from '@shared/problem/fields';
import type { Measure } from '@shared/problem/problem';
import { ListedRows } from '../sheets/rows';
import type { Sheet } from '../sheets/sheet';
import { rangeOf, type Matrix } from './table';

export function standInFor(
  { suppliers, consumers }: Record<Side, readonly string[]>,
  measure: Measure = 'time',
): Matrix {
  const rows = [['', ...consumers], ...suppliers.map((name) => [name])];
  const sheet: Sheet = { file: '', name: null, rows: new ListedRows(rows), width: consumers.length + 1 };
  const block = { sheet, rows: sequence(0, suppliers.length), columns: sequence(0, consumers.length) };
  const heading = { mentions: [] };
  const about = { name: { position: 0, heading, basis: 'label' } } as const;
  return {
    kind: 'matrix',
    block,
    sheet,
    range: rangeOf(block),
    captions: [],
    heading,
    layer: null,
    subject: measure,
    measure: measure === 'time' ? undefined : measure,
    isChosen: false,
    rowSide: 'suppliers',
    down: { places: block.rows.slice(1), about },
    across: { places: block.columns.slice(1), about },
    understood: { rows: [], columns: [] },
    notices: [],
    faults: [],
  };
}
