/** What keeps a source from giving its times. */
import { quoted, say } from '../messages/say';
import { isLocated } from '../problem/entries';
import { NO_NETWORK, type Leg } from '../problem/network';
import { SIDES, type Side } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { fixedName, placeName, writtenKey } from '../problem/names';
import { roadFaults } from '../roads/faults';
import { needsLookup } from '../roads/matrix';
import { sayBadValue } from '../values/reasons';
import { hubsOf } from './chains';
import { hasCostsByLegs, hasEstimates } from './estimates';
import type { SourceFault } from './source-fault';
import { sourceOf } from './sources';

export const COORDINATES = ['latitude', 'longitude'] as const;
export const LEG_NUMBERS = ['time', 'km', 'cost'] as const;

export function* sourceFaults(
  problem: Problem,
  isUnused: (side: Side, index: number) => boolean,
): Generator<SourceFault> {
  const { times, timeFormat } = problem.settings;
  const source = sourceOf(problem);
  if (!times || !source) return;
  const needsSpeed = source.needsSpeed(problem);
  if (needsSpeed && times.speed === null)
    yield { cell: null, message: say('times.needsSpeed', { source: times.source }), lacks: 'speed' };
  if ((needsSpeed || source.usesMap) && timeFormat === 'plain')
    yield { cell: null, message: say('times.needsUnit'), lacks: 'unit' };
  if (source.usesMap) yield* roadFaults(problem);
  const needsNoCoordinates = (side: Side, index: number): boolean =>
    (source.usesMap && needsLookup(problem[side][index])) || isUnused(side, index);
  if (source.usesCoordinates) yield* missingCoordinates(problem, needsNoCoordinates);
  if (source.usesLegs) yield* legFaults(problem);
}

function* missingCoordinates(
  problem: Problem,
  isUnused: (side: Side, index: number) => boolean,
): Generator<SourceFault> {
  for (const side of SIDES)
    for (const [index, place] of problem[side].entries()) {
      if (isLocated(place) || place.off || isUnused(side, index)) continue;
      const coordinate = COORDINATES.find((each) => typeof place[each] !== 'number') ?? 'latitude';
      const entry = place[coordinate];
      const name = placeName(problem, side, index);
      // A place needs no coordinates if all its routes are typed.
      if (entry === undefined && !hasEstimates(problem, side, index)) continue;
      const message =
        typeof entry === 'object'
          ? say('fault.at', {
              where: say(`times.cell.${coordinate}`, { name }),
              sentence: sayBadValue(entry),
            })
          : say(`times.lacks.${coordinate}`, { name });
      yield { cell: { field: side, index }, coordinate, message };
    }
}

function* legFaults(problem: Problem): Generator<SourceFault> {
  const { legs, hubs } = problem.network ?? NO_NETWORK;
  const hubNames = hubsOf(problem).map(({ name }) => name);
  const keysWithHubs = (side: Side): Set<string> =>
    new Set(
      [...hubNames, ...problem[side].map((_, index) => fixedName(problem, side, index))].map(writtenKey),
    );
  const senders = keysWithHubs('suppliers');
  const receivers = keysWithHubs('consumers');
  const reported = new Set<string>();
  const needsCosts = hasCostsByLegs(problem);
  for (const [index, leg] of legs.entries()) {
    if (leg.from === '' && leg.to === '' && LEG_NUMBERS.every((column) => leg[column] === undefined))
      continue;
    const where = say('times.leg', { from: leg.from || '?', to: leg.to || '?' });
    const fault = (column: keyof Leg, sentence: string): SourceFault => ({
      cell: null,
      leg: { index, column },
      message: say('fault.at', { where, sentence }),
    });
    for (const [end, known] of [
      ['from', senders],
      ['to', receivers],
    ] as const) {
      const key = `${end} ${writtenKey(leg[end])}`;
      if (!known.has(writtenKey(leg[end])) && !reported.has(key))
        yield fault(end, say(`times.unknownEnd.${end}`, { name: quoted(leg[end]) }));
      reported.add(key);
    }
    for (const column of LEG_NUMBERS) {
      const entry = leg[column];
      if (typeof entry === 'object') yield fault(column, sayBadValue(entry));
    }
    const isOpen = leg.time !== undefined || leg.km !== undefined;
    if (isOpen && needsCosts && leg.cost === undefined) yield fault('cost', say('times.legLacksCost'));
  }
  for (const [hub, { name, handling, off }] of hubs.entries())
    if (typeof handling === 'object' && !off)
      yield { cell: null, hub, message: say('fault.at', { where: name, sentence: sayBadValue(handling) }) };
}
