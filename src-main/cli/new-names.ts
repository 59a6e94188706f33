/** What the command line says of the names in an update that the problem does not have. */
import type { ImportFault } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { SIDES } from '@shared/problem/fields';
import { placeName, writtenKey } from '@shared/problem/names';
import { cellsOfPlace, valueAt, type Problem } from '@shared/problem/problem';
import { hubsOf } from '@shared/times/chains';
import { sourceOf } from '@shared/times/sources';
import type { UpdateResult } from '@shared/update/lay-over';
import { namesOf, nearestIn } from '@shared/update/matching';
import { NAMED, type Named } from '@shared/update/update';
import { Findings } from '../import/reading/findings';
import type { ImportedUpdate } from '../import/update/import-update';

/** The most unknown names that get a suggestion, because each suggestion takes a pass over all places. */
const MOST_SUGGESTED_FOR = 200;

/** The faults for the names that nothing has settled. A hub is never added as a place, as its legs would be lost. */
export function unknownNames(
  problem: Problem,
  { sheets, sheetCells }: ImportedUpdate,
  { matches }: UpdateResult,
): ImportFault[] {
  const findings = new Findings(sheets);
  const hubs = new Set(hubsOf(problem).map(({ name }) => writtenKey(name)));
  for (const side of SIDES) {
    const nearestTo = nearestIn(problem, side);
    matches[side].forEach(({ name, treatment }, at) => {
      const isHub = hubs.has(writtenKey(name));
      if (treatment !== null && !(treatment === 'add' && isHub)) return;
      const near = findings.faults.length < MOST_SUGGESTED_FOR ? nearestTo(name) : [];
      const nearest = listed(near.map((index) => quoted(placeName(problem, side, index))));
      const values = { side, name: quoted(name) };
      if (isHub) findings.fault(sheetCells[side][at], say('update.keepsLegs'), 'hub');
      // A name with a suggestion is reported on its own line, so its fault gets a unique kind.
      else if (nearest)
        findings.fault(
          sheetCells[side][at],
          say('update.unknown', { ...values, nearest }),
          `near ${side} ${name}`,
        );
      else findings.fault(sheetCells[side][at], say('import.fault.unknownInPlan', values), `unknown ${side}`);
    });
  }
  const nearestTo = nearestIn(problem, 'products');
  const products = namesOf(problem, 'products');
  for (const { name } of matches.products.filter(({ treatment }) => treatment === null)) {
    const nearest =
      listed(nearestTo(name).map((index) => quoted(products[index]))) || listed(products.map(quoted));
    findings.add({
      message: say('update.unknownProduct', { file: sheets[0].file, name: quoted(name), nearest }),
      mendable: false,
    });
  }
  return findings.faults;
}

/** Notices about what became of the names: matched as last time, left out, or added. */
export function nameNotices(problem: Problem, { matches }: UpdateResult): string[] {
  const all = NAMED.flatMap((kind) => matches[kind].map((match) => ({ ...match, kind })));
  const remembered = all.filter(({ by }) => by === 'remembered');
  const fresh = all.filter(({ by }) => by === 'new');
  const listOf = (some: typeof all): string => listed(some.map(({ name }) => quoted(name)));
  const leftOut = listOf(remembered.filter(({ treatment }) => treatment === 'leave'));
  const skipped = listOf(fresh.filter(({ treatment }) => treatment === 'leave'));
  const addedTo = (kind: Named): string[] => {
    const added = fresh.filter((match) => match.kind === kind && match.treatment === 'add');
    if (added.length === 0) return [];
    const names = listOf(added);
    return [
      kind === 'products'
        ? say('update.newProduct', { names })
        : say('cli.unknown.added', { side: kind, names, count: added.length }),
    ];
  };
  return [
    ...remembered.flatMap(({ name, treatment, kind }) =>
      typeof treatment === 'number'
        ? [say('update.remembered', { name: quoted(name), place: quoted(namesOf(problem, kind)[treatment]) })]
        : [],
    ),
    ...(leftOut ? [say('update.leftOut', { names: leftOut })] : []),
    ...(skipped ? [say('cli.unknown.skipped', { names: skipped })] : []),
    ...NAMED.flatMap(addedTo),
    ...NAMED.flatMap((kind) =>
      likelySlips(
        problem,
        kind,
        fresh.filter((match) => match.kind === kind),
      ),
    ),
  ];
}

/** With --unknown a misspelt name is no longer refused, so its likeness to a known name is pointed out. */
function likelySlips(problem: Problem, kind: Named, fresh: readonly { name: string }[]): string[] {
  if (fresh.length === 0) return [];
  const nearestTo = nearestIn(problem, kind);
  const known = namesOf(problem, kind);
  return fresh.slice(0, MOST_SUGGESTED_FOR).flatMap(({ name }) => {
    const nearest = listed(nearestTo(name).map((index) => quoted(known[index])));
    return nearest ? [say('cli.unknown.isLike', { name: quoted(name), nearest })] : [];
  });
}

/** A notice about the new places that came with no travel time, unless a later update has brought one. */
export function stillWithoutRoutes(problem: Problem, names: readonly string[]): string[] {
  if (names.length === 0) return [];
  const added = new Set(names);
  const stranded = SIDES.flatMap((side) =>
    problem[side].filter(
      ({ name }, index) =>
        added.has(name) &&
        !cellsOfPlace(problem, side, index).some((cell) => valueAt(problem, 'time', cell) >= 0),
    ),
  );
  if (stranded.length === 0) return [];
  const source = sourceOf(problem);
  return [
    say('cli.unknown.noTimes', {
      names: listed(stranded.map(({ name }) => quoted(name))),
      count: stranded.length,
      needs: source?.usesCoordinates ? 'coordinates' : 'routes',
    }),
  ];
}
