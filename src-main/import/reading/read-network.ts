/** Reads the legs and the hubs. */
import { address } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { Refusal } from '@shared/errors';
import { listed, quoted, say } from '@shared/messages/say';
import type { Entry } from '@shared/problem/entries';
import type { Hub, Leg } from '@shared/problem/network';
import { SIDES, type Side } from '@shared/problem/fields';
import { UNNAMED_PRODUCT, type Problem } from '@shared/problem/problem';
import { fixedName, writtenKey } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { hubsOf } from '@shared/times/chains';
import { headingOf } from '../layout/headings';
import { describeColumn } from '../layout/lists/list-draft';
import type { FoundNetwork, HubList } from '../layout/sources/network';
import { crossing, lineOf, modeOf, type Block, type Line, type Table } from '../layout/table';
import { cellAt, sheetLocation, textOf } from '../sheets/sheet';
import type { Findings, SheetCellRef } from './findings';
import type { Notation } from './notation';
import { patchesOf, type Patch } from './patches';
import { marksOff } from './places';

const COLUMN_OF = { time: 'time', distance: 'km', cost: 'cost' } as const;
const isLegField = (field: string): field is keyof typeof COLUMN_OF => field in COLUMN_OF;

const handlingOf = ({ block, rows, handling }: HubList, like: Table): Patch[] =>
  handling
    ? [
        {
          table: { ...like, block, sheet: block.sheet },
          field: 'time',
          heading: handling.heading,
          rows,
          columns: [handling.position],
        },
      ]
    : [];

/** The cells of the legs and of the hubs' handling times, which count in deciding how the numbers are written. */
export const patchesOfNetwork = ({ legs, hubs }: FoundNetwork): Patch[] => [
  ...legs.flatMap(patchesOf).filter(({ field }) => isLegField(field)),
  ...hubs.flatMap((list) => handlingOf(list, legs[0])),
];

/** With `timesOnly`, a leg's end that is neither a hub nor a known place becomes a new place instead of a fault. */
export function readNetwork(
  problem: Problem,
  found: FoundNetwork,
  notation: Notation,
  findings: Findings,
  timesOnly: boolean,
): void {
  refuseLimits(found, findings);
  for (const { faults, notices } of found.legs) {
    faults.forEach((fault) => findings.add(fault));
    findings.notices.push(...notices);
  }
  for (const { block, others } of found.hubs.filter((list) => list.others.length > 0))
    findings.notices.push({
      message: say('import.passedOver', {
        where: sheetLocation(block.sheet),
        parts: listed(others.map(describeColumn)),
      }),
    });
  const read = new Map<string, { leg: Leg; sheetCells: Partial<Record<keyof Leg, SheetCellRef>> }>();
  for (const patch of found.legs.flatMap(patchesOf)) {
    const { table, field, rows, columns } = patch;
    if (!isLegField(field)) continue;
    const { sheet } = table;
    const entryAt = entryReader(patch, notation, findings);
    const part = COLUMN_OF[field];
    const modes = modeOf(table);
    for (const row of rows)
      for (const column of columns) {
        const sheetCell = { sheet, row, column };
        const entry = entryAt(sheetCell);
        if (entry === undefined) continue;
        const ends = SIDES.map((side) => endOf(table, side, sheetCell));
        const [from, to] = ends.map((end) => textOf(cellAt(sheet, end.row, end.column)));
        if ((from === '' || to === '') && headingOf(from + to).label === 'total') continue;
        const mode = textOf(cellAt(sheet, row, modes?.position ?? -1));
        if (from === '' || to === '')
          findings.fault(ends[Number(from !== '')], say('import.fault.noName'), 'unnamed', {
            mendable: false,
          });
        const key = [from, to, mode].map(writtenKey).join('\n');
        const { leg, sheetCells } = read.get(key) ?? {
          leg: { from, to, ...(mode && { mode }) } as Leg,
          sheetCells: { from: ends[0], to: ends[1] },
        };
        const first = sheetCells[part as keyof typeof sheetCells] as SheetCellRef | undefined;
        if (first && leg[part] !== entry)
          findings.fault(
            sheetCell,
            say('import.fault.legTwice', {
              from: quoted(from),
              to: quoted(to),
              cell: address(first.row, first.column),
            }),
            'leg twice',
            { mendable: false },
          );
        if (!first)
          read.set(key, { leg: { ...leg, [part]: entry }, sheetCells: { ...sheetCells, [part]: sheetCell } });
      }
    if (read.size > LIMITS.legs) throw new Refusal(say('import.fault.tooManyLegs', { limit: LIMITS.legs }));
  }
  // Where a file has times, a leg with none is closed, whatever its km or cost.
  const hasTimes = [...read.values()].some(({ leg }) => leg.time !== undefined);
  const isClosed = (leg: Leg): boolean =>
    leg.time === undefined && (leg.km === undefined || (hasTimes && !problem.settings.times?.speed));
  const all = [...read.values()].filter(
    ({ leg }) => !isClosed(leg) && writtenKey(leg.from) !== writtenKey(leg.to),
  );
  problem.network = {
    hubs: found.hubs.flatMap((list) => hubsIn(list, found, notation, findings)),
    legs: all.map(({ leg }) => leg),
  };

  const hubs = hubsOf(problem).map(({ name }) => name);
  for (const [side, end] of [
    ['suppliers', 'from'],
    ['consumers', 'to'],
  ] as const) {
    const known = new Set(
      [...hubs, ...problem[side].map((_, index) => fixedName(problem, side, index))].map(writtenKey),
    );
    for (const { leg, sheetCells } of all) {
      const name = leg[end];
      const sheetCell = sheetCells[end];
      if (known.has(writtenKey(name)) || !sheetCell) continue;
      known.add(writtenKey(name));
      if (timesOnly) addPlace(problem, side, name);
      else
        findings.fault(
          sheetCell,
          say(`import.fault.oneEnd.${end}`, { name: quoted(name) }),
          `unknown ${side}`,
        );
    }
  }
}

/** Also clears the problem's values, whose arrays no longer fit. Only the legs' times are wanted here. */
function addPlace(problem: Problem, side: Side, name: string): void {
  problem[side].push({ name, off: false });
  const kept = hasSeveralProducts(problem) ? UNNAMED_PRODUCT : problem.products[0];
  problem.products = [{ ...kept, values: {}, listed: {} }];
  problem.values = {};
  problem.bad = {};
}

function endOf(table: Table, side: Side, { sheet, row, column }: SheetCellRef): SheetCellRef {
  const position = lineOf(table, side, 'name')?.position ?? -1;
  if (table.kind === 'list') return { sheet, row, column: position };
  const isDown = (table.rowSide ?? 'suppliers') === side;
  const [at, along] = crossing(table, side, isDown ? row : column, position);
  return { sheet, row: at, column: along };
}

function entryReader(
  patch: Patch,
  notation: Notation,
  findings: Findings,
): (sheetCell: SheetCellRef) => Entry | undefined {
  const valueOf = notation.readerFor(patch);
  return (sheetCell) => {
    const value = valueOf(cellAt(sheetCell.sheet, sheetCell.row, sheetCell.column));
    if (typeof value !== 'number') return findings.badCell(sheetCell, value);
    return value >= 0 ? value : undefined;
  };
}

function hubsIn(list: HubList, { legs }: FoundNetwork, notation: Notation, findings: Findings): Hub[] {
  const { sheet } = list.block;
  const [patch] = handlingOf(list, legs[0]);
  const entryAt = patch && entryReader(patch, notation, findings);
  return list.rows.flatMap((row) => {
    const name = textOf(cellAt(sheet, row, list.names.position));
    const mark = textOf(cellAt(sheet, row, list.off?.position ?? -1));
    const handling = entryAt?.({ sheet, row, column: patch.columns[0] });
    const off = marksOff(mark) || list.offRows.has(row);
    return name ? [{ name, off, ...(handling !== undefined && { handling }) }] : [];
  });
}

function refuseLimits({ legs, limit }: FoundNetwork, findings: Findings): void {
  const refuse = (on: 'hub' | 'mode' | 'leg', { sheet }: Block, line: Line): void =>
    findings.add({
      message: say(`import.fault.limitOn.${on}`, {
        sheet: sheetLocation(sheet),
        column: describeColumn(line),
      }),
      override: 'roles',
      mendable: false,
      isCause: true,
    });
  if (limit) refuse('hub', limit.block, limit.line);
  for (const list of legs) {
    if (list.kind === 'matrix') continue;
    const isFilled = (line: Line | undefined): boolean =>
      list.rows.some((row) => cellAt(list.sheet, row, line?.position ?? -1) !== '');
    const { max, min, supply } = list.columns;
    const line = [max, min, supply?.heading.label === 'capacity' ? supply : undefined].find(isFilled);
    if (line) refuse(modeOf(list) ? 'mode' : 'leg', list.block, line);
  }
}
