/**
 * Gives a problem's places their details, such as addresses. Any text is a valid detail, so there are no faults
 * here.
 */
import type { Remark } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { DETAILS, SIDES, type Detail } from '@shared/problem/fields';
import { bySide, otherSide, type Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import type { DetailPart } from '@shared/values/detail-words';
import { denoise } from '@shared/values/exact';
import { detailOf, type DetailLine, type Details } from '../layout/details/detail-lines';
import { placeKey } from '../sheets/place-key';
import { cellAt, textOf, type Cell } from '../sheets/sheet';

const BETWEEN_TEXTS = '; ';
/** Parts that share a line on an envelope. */
const ON_ONE_LINE: readonly (readonly DetailPart[])[] = [
  ['street', 'house'],
  ['postcode', 'city'],
];

/** A place's different texts, in the order met. */
type Texts = Partial<Record<Detail, Set<string>>>;

export function readDetails(problem: Problem, found: readonly Details[]): Remark[] {
  if (found.length === 0) return [];
  const texts = bySide((side) => problem[side].map((): Texts => ({})));
  const byName = bySide(
    (side) => new Map(problem[side].map(({ name }, index) => [placeKey(name), texts[side][index]])),
  );
  for (const details of found) {
    const { side, names, mayMixSides } = details;
    gather(details, (name, at) => {
      if (names === undefined) return texts[side][at];
      return (
        byName[side].get(placeKey(name)) ??
        (mayMixSides ? byName[otherSide(side)].get(placeKey(name)) : undefined)
      );
    });
  }

  const doubtful: string[] = [];
  for (const side of SIDES) {
    texts[side].forEach((own, index) => {
      const joined = Object.entries(own).map(([detail, all]) => [detail, [...all].join(BETWEEN_TEXTS)]);
      problem[side][index] = { ...problem[side][index], ...Object.fromEntries(joined) };
      if (own.address && own.address.size > 1) doubtful.push(quoted(placeName(problem, side, index)));
    });
  }
  return doubtful.length > 0
    ? [{ message: say('import.severalAddresses', { names: listed(doubtful), count: doubtful.length }) }]
    : [];
}

function gather(
  { block: { sheet }, inColumns, lines, places, names, otherEnd }: Details,
  textsOf: (name: Cell, at: number) => Texts | undefined,
): void {
  const groups = DETAILS.map((detail) => ({
    detail,
    own: lines.filter((line) => detailOf(line) === detail),
  }));
  // A list of routes names each place very many times.
  const known = new Map<Cell, Texts | undefined>();
  let above: Cell = '';
  places.forEach((place, at) => {
    const cellIn = (line = -1): Cell => (inColumns ? cellAt(sheet, place, line) : cellAt(sheet, line, place));
    // An outline names a place once, for all the routes below.
    const name = cellIn(names) === '' && cellIn(otherEnd) !== '' ? above : cellIn(names);
    if (name !== '') above = name;
    else if (names !== undefined) return;
    if (name === '' || !known.has(name)) known.set(name, textsOf(name, at));
    const texts = known.get(name);
    for (const { detail, own } of groups) {
      const filled = own.filter(({ position }) => cellIn(position) !== '');
      const written = filled.map(({ position }) => asWritten(cellIn(position)));
      for (const text of detail === 'address' ? [asAddress(filled, written)] : written) {
        if (!texts || !text) continue;
        texts[detail] ??= new Set();
        texts[detail].add(text);
      }
    }
  });
}

const asWritten = (cell: Cell): string =>
  typeof cell === 'object' && cell.kind === 'formatted' && cell.unit
    ? withUnit(cell.value, cell.unit)
    : textOf(cell);

/** A percentage is stored as a fraction. */
const withUnit = (value: number, unit: string): string =>
  unit === '%' ? `${textOf(denoise(value * 100))}%` : `${textOf(value)} ${unit}`;

function asAddress(lines: readonly DetailLine[], texts: readonly string[]): string {
  const sharesLine = (k: number): boolean =>
    ON_ONE_LINE.some(
      (pair) =>
        pair.includes(lines[k - 1].part) &&
        pair.includes(lines[k].part) &&
        lines[k - 1].part !== lines[k].part,
    );
  return texts.map((text, k) => (k === 0 ? text : `${sharesLine(k) ? ' ' : ', '}${text}`)).join('');
}
