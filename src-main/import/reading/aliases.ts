/** Keeps each place's id as another name for it, so that tomorrow's update may go by either. */
import { SIDES } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import type { NamesById } from '../layout/kinds/place-names';
import { placeKey } from '../sheets/place-key';

export function addAliases(problem: Problem, ids: NamesById): void {
  for (const side of SIDES) {
    const idOf = new Map([...ids[side].values()].map(({ id, name }) => [placeKey(name), id]));
    if (idOf.size === 0) continue;
    problem[side].forEach((place, index) => {
      const id = idOf.get(placeKey(place.name));
      if (id) problem[side][index] = { ...place, aliases: [id] };
    });
  }
}
