/** Writes the .soonest file, laid out for people and for diffs. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import {
  FIELDS,
  isLayer,
  LAYERS,
  QUANTITY_FIELD,
  routeOf,
  sideOf,
  TIME_FIELD,
  valueAt,
  type Field,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { savedGoods } from './goods-format';
import { FORMAT_VERSION } from './migrations';
import { writeSurvey } from './roads-format';

/** A place or a row to a line, so that the file reads well and compares well. */
export function writeDocument(problem: Problem): string {
  const list = (items: readonly string[], indent = '  '): string =>
    items.length === 0 ? '[]' : `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
  const places = (side: Side): string[] =>
    problem[side].map(({ name, off, address, note, aliases, clock, latitude, longitude, foundAt }, index) => {
      const time = valueAt(problem, TIME_FIELD[side], index);
      const quantity = valueAt(problem, QUANTITY_FIELD[side], index);
      const ofFleet = (field: Field): number | undefined =>
        side === 'suppliers' && valueAt(problem, field, index) >= 0
          ? valueAt(problem, field, index)
          : undefined;
      return JSON.stringify({
        name,
        [QUANTITY_FIELD[side]]: problem.goods ? undefined : quantity,
        [TIME_FIELD[side]]: time >= 0 ? time : undefined,
        priority: (side === 'consumers' && valueAt(problem, 'priority', index)) || undefined,
        trucks: ofFleet('trucks'),
        truckSize: ofFleet('truckSize'),
        off: off || undefined,
        clock,
        latitude,
        longitude,
        foundAt,
        address,
        note,
        aliases,
      });
    });
  const width = problem.consumers.length;
  const layers = LAYERS.flatMap((layer) => {
    const values = problem.values[layer];
    if (!values) return [];
    const rows = problem.suppliers.map((_, row) =>
      JSON.stringify(Array.from(values.subarray(row * width, (row + 1) * width))),
    );
    return [{ layer, rows }];
  });
  const goods = problem.goods?.map((each) => JSON.stringify(savedGoods(problem, each))) ?? [];
  const survey = problem.survey ? writeSurvey(problem.survey) : '';
  if (
    [...layers.flatMap(({ rows }) => rows), ...goods, survey].reduce((size, row) => size + row.length, 0) >
    LIMITS.documentBytes * 0.95
  ) {
    throw new Refusal(say('save.tooLarge', { limit: LIMITS.documentBytes / 1e6 }));
  }
  const bad = FIELDS.flatMap((field) =>
    [...(problem.bad[field] ?? [])]
      .sort(([a], [b]) => a - b)
      .map(([index, value]) => JSON.stringify({ field, ...positionOf(problem, field, index), ...value })),
  );
  const { typed, network } = problem;
  const typedRows =
    typed?.includes(1) &&
    problem.suppliers.map((_, row) => `"${typed.subarray(row * width, (row + 1) * width).join('')}"`);
  const [hubs, legs] = [network?.hubs, network?.legs].map((items = []) =>
    list(
      items.map((item) => JSON.stringify(item)),
      '    ',
    ),
  );
  const ofSource = [
    typedRows && `\n  "typed": ${list(typedRows)},`,
    network && `\n  "network": {\n    "hubs": ${hubs},\n    "legs": ${legs}\n  },`,
    survey && `\n  "survey": ${survey},`,
  ];
  return `{
  "format": "soonest",
  "version": ${FORMAT_VERSION},
  "settings": ${JSON.stringify(problem.settings)},${problem.view ? `\n  "view": ${JSON.stringify(problem.view)},` : ''}
  "suppliers": ${list(places('suppliers'))},
  "consumers": ${list(places('consumers'))},${problem.goods ? `\n  "goods": ${list(goods)},` : ''}
  "routes": {${layers.map(({ layer, rows }) => `\n    "${layer}": ${list(rows, '    ')}`).join(',')}
  },${ofSource.filter(Boolean).join('')}
  "bad": ${list(bad)}
}
`;
}

function positionOf(problem: Problem, field: Field, index: number): { supplier?: number; consumer?: number } {
  if (!isLayer(field)) return sideOf(field) === 'suppliers' ? { supplier: index } : { consumer: index };
  const { from, to } = routeOf(problem, index);
  return { supplier: from, consumer: to };
}
