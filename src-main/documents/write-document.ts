/** Writes the .soonest file, laid out for people and for diffs. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { badValuesOf, cellsOf } from '@shared/problem/cells';
import type { BadValue } from '@shared/problem/entries';
import {
  FIELDS,
  isLayer,
  LAYERS,
  SHARED_FIELDS,
  sideOf,
  type Field,
  type Side,
} from '@shared/problem/fields';
import { routeOf, type Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { sayBadValue } from '@shared/values/reasons';
import { writeChart } from './chart-format';
import { savedPlace } from './place-format';
import { savedProduct, savedSettings } from './products-format';
import { writeRoadMatrix } from './roads-format';
import { writeSchedule } from './schedule-format';
import { savedVehicle } from './vehicles-format';
import { versionFor } from './versions';
import { savedView } from './view-schema';

const isBadValue = (value: unknown): value is BadValue =>
  typeof value === 'object' && value !== null && 'text' in value && 'reason' in value;

/** JSON in which each bad value has its reason as a sentence. */
const json = (whole: object): string =>
  JSON.stringify(whole, (_, value) => (isBadValue(value) ? { ...value, reason: sayBadValue(value) } : value));

/**
 * The document's text, with each place or matrix row on its own line, so that the file is easy to read and to
 * diff.
 */
export function writeDocument(problem: Problem): string {
  const list = (items: readonly string[], indent = '  '): string =>
    items.length === 0 ? '[]' : `[\n${indent}  ${items.join(`,\n${indent}  `)}\n${indent}]`;
  const places = (side: Side): string[] =>
    problem[side].map((_, index) => json(savedPlace(problem, side, index)));
  const areSeveral = hasSeveralProducts(problem);
  const width = problem.consumers.length;
  const layers = LAYERS.flatMap((layer) => {
    const values = cellsOf(problem, layer, 0).dense;
    if (!values) return [];
    const rows = problem.suppliers.map((_, row) =>
      JSON.stringify(Array.from(values.subarray(row * width, (row + 1) * width))),
    );
    return [{ layer, rows }];
  });
  const products = areSeveral ? problem.products.map((each) => json(savedProduct(problem, each))) : [];
  const roadMatrix = problem.roadMatrix ? writeRoadMatrix(problem.roadMatrix) : '';
  const chart = problem.chart ? writeChart(problem.chart) : '';
  const schedule = problem.schedule ? writeSchedule(problem.schedule) : '';
  const largeParts = [...layers.flatMap(({ rows }) => rows), ...products, chart, roadMatrix, schedule];
  const size = largeParts.reduce((sum, part) => sum + part.length, 0);
  if (size > LIMITS.documentBytes * 0.95) {
    throw new Refusal(say('save.tooLarge', { limit: LIMITS.documentBytes / 1e6 }));
  }
  const bad = (areSeveral ? SHARED_FIELDS : FIELDS).flatMap((field) =>
    badValuesOf(problem, field, 0)
      .sort(([a], [b]) => a - b)
      .map(([index, value]) => json({ field, ...positionOf(problem, field, index), ...value })),
  );
  const { typed, network } = problem;
  const typedRows =
    typed?.includes(1) &&
    problem.suppliers.map((_, row) => `"${typed.subarray(row * width, (row + 1) * width).join('')}"`);
  const networkList = (items: readonly object[] = []): string => list(items.map(json), '    ');
  const hubs = networkList(network?.hubs);
  const legs = networkList(network?.legs);
  const optionalSections = [
    typedRows && `\n  "typed": ${list(typedRows)},`,
    network && `\n  "network": {\n    "hubs": ${hubs},\n    "legs": ${legs}\n  },`,
    chart && `\n  "chart": ${chart},`,
    roadMatrix && `\n  "survey": ${roadMatrix},`,
    problem.hasMapData && '\n  "mapCredit": true,',
    schedule && `\n  "schedule": ${schedule},`,
  ];
  const version = versionFor(problem);
  const vehicles = (problem.vehicles ?? []).map((vehicle) => json(savedVehicle(vehicle)));
  return `{
  "format": "soonest",
  "version": ${version},
  "settings": ${JSON.stringify(savedSettings(problem, version))},${problem.view ? `\n  "view": ${JSON.stringify(savedView(problem.view, version))},` : ''}
  "suppliers": ${list(places('suppliers'))},
  "consumers": ${list(places('consumers'))},${areSeveral ? `\n  "goods": ${list(products)},` : ''}${vehicles.length > 0 ? `\n  "vehicles": ${list(vehicles)},` : ''}
  "routes": {${layers.map(({ layer, rows }) => `\n    "${layer}": ${list(rows, '    ')}`).join(',')}
  },${optionalSections.filter(Boolean).join('')}
  "bad": ${list(bad)}
}
`;
}

function positionOf(problem: Problem, field: Field, index: number): { supplier?: number; consumer?: number } {
  if (!isLayer(field)) return sideOf(field) === 'suppliers' ? { supplier: index } : { consumer: index };
  const { from, to } = routeOf(problem, index);
  return { supplier: from, consumer: to };
}
