/** The map's legend, its notes, and the text of its scale bar. */
import { say } from '../messages/say';
import type { Measure } from '../problem/problem';
import { isClosure } from '../problem/roads';
import { showNumber } from '../values/shown-numbers';
import { diamondFigure, lastFigures, placeFigures, type Figure, type Look } from './figures';
import { changeSign } from './road-figures';
import type { Mark, Scene } from './scene';

export interface Key {
  readonly text: string;
  /** Drawn within `KEY_SIZE`. */
  readonly figures: readonly Figure[];
}

export const KEY_SIZE = { width: 22, height: 16 };

/** The legend, which lists only the signs that appear in the scene. */
export function legendOf({ marks, links: allLinks, tours, changes }: Scene, measure: Measure): Key[] {
  const links = tours.length > 0 ? [] : allLinks;
  const drives = tours.flatMap((tour) => tour.drives);
  const width = KEY_SIZE.width;
  const y = KEY_SIZE.height / 2;
  const points = [
    { x: 0, y },
    { x: width, y },
  ];
  const place = (
    text: string,
    look: Look,
    isSuch = ({ kind }: Mark): boolean => kind === look.kind,
  ): Key | false =>
    marks.some(isSuch) && { text, figures: placeFigures(look, { x: width - 8, y, radius: 4.5 }) };
  const keys: (Key | false)[] = [
    place(say('map.key.suppliers'), { kind: 'suppliers' }),
    place(say('map.key.consumers'), { kind: 'consumers' }),
    place(say('map.key.hubs'), { kind: 'hubs' }),
    links.some(({ isLast }) => !isLast) && {
      text: say('map.key.load'),
      figures: [{ points, stroke: 'load', width: 1.5 }],
    },
    links.some(({ isLast }) => isLast) && {
      text: say('map.key.last', { measure }),
      figures: lastFigures(points),
    },
    drives.length > 0 && {
      text: say('map.key.back'),
      figures: [{ points, stroke: 'muted', width: 1.3, isDashed: true }],
    },
    drives.some(({ isLast }) => isLast) && {
      text: say('map.key.last', { measure }),
      figures: [diamondFigure({ x: width - 8, y, radius: 6 }, 'text')],
    },
    place(say('map.key.short'), { kind: 'consumers', isShort: true }, ({ isShort }) => isShort),
    place(say('map.key.proof'), { kind: 'consumers', isInProof: true }, ({ isInProof }) => isInProof),
    place(say('map.key.off'), { kind: 'consumers', isOff: true }, ({ isOff }) => isOff),
    ...[true, false].map(
      (isClosed) =>
        changes.some((change) => isClosure(change) === isClosed) && {
          text: say(isClosed ? 'map.key.closed' : 'map.key.changed'),
          figures: changeSign(isClosed, { x: width - 8, y }),
        },
    ),
  ];
  return keys.filter((key) => key !== false);
}

export const notesOn = ({ isByShare, unplaced, marks, tours, restsOnMap }: Scene): string[] => [
  say(tours.length > 0 ? 'map.numbered' : isByShare ? 'map.sizedByShare' : 'map.sizedByQuantity'),
  ...(marks.some(({ stacked }) => stacked > 0) ? [say('map.stacked')] : []),
  ...(unplaced > 0 ? [say('map.unplaced', { count: unplaced, shown: showNumber(unplaced) })] : []),
  ...(restsOnMap ? [say('map.licence')] : []),
];

export const sayDistance = (km: number): string =>
  km < 1
    ? say('map.metres', { length: showNumber(Math.round(km * 1000)) })
    : say('map.km', { length: showNumber(km) });
