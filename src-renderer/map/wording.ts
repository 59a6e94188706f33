/** The map in words, for the line above it and for screen readers. */
import type { Position } from '@shared/map/projection';
import type { Link, Mark, Scene } from '@shared/map/scene';
import { listed, say } from '@shared/messages/say';
import { sayTotals } from '@shared/plan/product-wording';
import { sentences } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { routeName } from '@shared/problem/names';
import { formatNumber } from '@shared/values/numbers';

export const shownPosition = ({ latitude, longitude }: Position): Record<keyof Position, string> => ({
  latitude: formatNumber(latitude),
  longitude: formatNumber(longitude),
});

const namesOf = (marks: readonly Mark[], most?: number): string =>
  listed(
    marks.map(({ name }) => name),
    most,
  );

export function placeSentences(problem: Problem, { links }: Scene, mark: Mark): string {
  const flow = (key: 'map.sends' | 'map.gets', own: Link[], otherEnd: 0 | -1): string | false =>
    own.length > 0 &&
    say(key, {
      amounts: sayTotals(
        problem,
        own.flatMap(({ shipments }) => shipments),
      ),
      places: namesOf([...new Set(own.flatMap(({ stops }) => stops.at(otherEnd) ?? []))]),
    });
  return sentences(
    say('map.place', { kind: mark.kind, name: mark.name, ...shownPosition(mark.position) }),
    mark.isOff && say('map.isOff'),
    mark.isShort && say('map.isShort'),
    flow(
      'map.gets',
      links.filter(({ stops }) => stops.indexOf(mark) > 0),
      0,
    ),
    flow(
      'map.sends',
      links.filter(({ stops }) => stops.slice(0, -1).includes(mark)),
      -1,
    ),
    mark.isInProof && say('map.isInProof'),
  );
}

export const linkSentences = (problem: Problem, link: Link): string =>
  sentences(
    say('map.route', { route: routeName(problem, link), amounts: sayTotals(problem, link.shipments) }),
    link.stops.length > 2 && say('map.via', { hubs: namesOf(link.stops.slice(1, -1)) }),
  );

const MOST_NAMED = 12;

export function summary(problem: Problem, { marks, links, tours }: Scene): string {
  const list = (what: string, names: string): string | false =>
    names !== '' && say('map.summary.list', { what, names });
  const last = links.filter(({ isLast }) => isLast).map((link) => routeName(problem, link));
  return sentences(
    tours.length > 0
      ? say('map.summary.tours', { places: marks.length, vehicles: tours.length })
      : say('map.summary', { places: marks.length, routes: links.length }),
    list(say('map.key.last', { measure: problem.settings.measure }), listed(last, MOST_NAMED)),
    list(
      say('map.key.short'),
      namesOf(
        marks.filter(({ isShort }) => isShort),
        MOST_NAMED,
      ),
    ),
    list(
      say('map.key.proof'),
      namesOf(
        marks.filter(({ isInProof }) => isInProof),
        MOST_NAMED,
      ),
    ),
  );
}
