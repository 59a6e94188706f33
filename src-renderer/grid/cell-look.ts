/** What one cell shows, and what it says to a screen reader and the status bar. */
import type { Fault } from '@shared/problem/faults';
import { arrivalOf } from '@shared/problem/faults';
import { wordsOf } from '@shared/plan/measure-words';
import { clockOf, sayQuantity, sayTime } from '@shared/plan/wording';
import {
  FIELD_LABELS,
  isLayer,
  isSide,
  isTimeField,
  placeName,
  routeOf,
  sideOf,
  valueAt,
  type CellRef,
  type Layer,
  type Problem,
} from '@shared/problem/problem';
import { formatNumber } from '@shared/values/numbers';
import { quoted } from '@shared/messages/say';
import type { Answer } from '../state/answer';
import { cellAt, labelAt, textAt, type Shape } from './cells';

export interface CellLook {
  readonly kind: 'label' | 'name' | 'value' | 'route';
  readonly text: string;
  /** The text only stands in for an empty cell. */
  readonly isStandIn?: boolean;
  /** The plan's load on a route, or what is left over or unmet at a place. */
  readonly plan?: string;
  readonly isSlowest?: boolean;
  readonly isShort?: boolean;
  /** A sign for a lock or a change from the current plan. */
  readonly sign?: string;
  readonly isOff?: boolean;
  readonly isLate?: boolean;
  readonly fault?: string;
  /** The fault is only that the cell is still empty. */
  readonly isMissing?: boolean;
  /** What the marks mean, in words. */
  readonly note?: string;
}

export interface Scene {
  readonly problem: Problem;
  readonly shape: Shape;
  readonly answer: Answer | null;
  readonly faults: ReadonlyMap<string, Fault>;
}

const keyOf = ({ field, index }: CellRef): string => `${field} ${index}`;

export const faultsByCell = (faults: readonly Fault[]): Map<string, Fault> =>
  new Map(faults.flatMap((fault) => (fault.cell ? [[keyOf(fault.cell), fault] as const] : [])));

const cornersOf = (problem: Problem): Record<Layer, string> => ({
  time: wordsOf(problem).corner,
  cost: wordsOf(problem).costCorner,
  max: 'Max load',
  min: 'Min load',
  current: FIELD_LABELS.current,
});

export function lookAt(scene: Scene, row: number, column: number): CellLook {
  const { problem, shape, answer, faults } = scene;
  const cell = cellAt(shape, row, column);
  if (!cell)
    return {
      kind: 'label',
      text: row + column === 0 ? cornersOf(problem)[shape.layer] : labelAt(shape, row, column),
    };
  const { field, index } = cell;
  const bad = isSide(field) ? undefined : problem.bad[field]?.get(index);
  const found = faults.size > 0 ? faults.get(keyOf(cell)) : undefined;
  const fault = bad ? `${quoted(bad.text)} ${bad.reason}.` : found?.message;
  const isMissing = !bad && found?.isMissing;
  const text = textAt(problem, cell);
  if (isSide(field)) {
    const { off } = problem[field][index];
    return {
      kind: 'name',
      text: placeName(problem, field, index),
      isStandIn: text === '',
      isOff: off,
      fault,
      note: off ? 'switched off' : undefined,
    };
  }
  if (isLayer(field)) return { ...routeLook(scene, index, text), fault, isMissing };

  const side = sideOf(field);
  const remainder =
    field === 'supply' || field === 'demand' ? answer?.remainders[side].get(index) : undefined;
  const plan =
    remainder === undefined
      ? undefined
      : `${formatNumber(remainder)} ${side === 'suppliers' ? 'left' : 'short'}`;
  return {
    kind: 'value',
    text,
    plan,
    isShort: side === 'consumers' && plan !== undefined,
    isOff: problem[side][index].off,
    fault,
    isMissing,
    note: plan ?? (isTimeField(field) ? afterStart(problem, valueAt(problem, field, index)) : undefined),
  };
}

/** Ready and due times look like times of day, and are not. */
function afterStart(problem: Problem, time: number): string {
  const clock = time >= 0 ? clockOf(problem)?.(time) : undefined;
  return time >= 0
    ? `${sayTime(problem, time)} after the start${clock ? `, at ${clock}` : ''}`
    : 'counted from the start of the plan';
}

function routeLook({ problem, shape, answer }: Scene, cell: number, text: string): CellLook {
  const route = routeOf(problem, cell);
  const isAbsent = Number.isNaN(valueAt(problem, 'time', cell));
  const isLate = Boolean(problem.values.due) && arrivalOf(problem, route) > valueAt(problem, 'due', route.to);
  const shipment = answer?.byCell.get(cell);
  const isSlowest = shipment !== undefined && shipment.arrival === answer?.plan.completionTime;
  const change = answer?.changes.get(cell);
  const committed = valueAt(problem, 'min', cell);
  const { arrivesAt, theLast } = wordsOf(problem);
  const notes = [
    isAbsent && 'no route',
    isLate && 'arrives after the due time',
    shipment &&
      `load ${sayQuantity(problem, shipment.quantity)}, ${arrivesAt} ${sayTime(problem, shipment.arrival)}${isSlowest ? `, ${theLast}` : ''}`,
    committed > 0 &&
      `${formatNumber(committed)} ${committed === valueAt(problem, 'max', cell) ? 'locked' : 'committed'}`,
    change && `was ${formatNumber(valueAt(problem, 'current', cell) || 0)}`,
  ];
  return {
    kind: 'route',
    text: text || (isAbsent && shape.layer === 'time' && problem.values.time ? '–' : ''),
    isStandIn: text === '',
    plan: shipment ? formatNumber(shipment.quantity) : change ? '0' : undefined,
    isSlowest,
    sign: change ? (change > 0 ? '▲' : '▼') : committed > 0 ? '■' : undefined,
    isOff:
      problem.suppliers[route.from].off ||
      problem.consumers[route.to].off ||
      (isAbsent && shape.layer !== 'time'),
    isLate,
    note: notes.filter(Boolean).join('; ') || undefined,
  };
}

export const isSameLook = (a: CellLook, b: CellLook): boolean =>
  (Object.keys(b) as (keyof CellLook)[]).every((key) => a[key] === b[key]);
