/**
 * The invented region of examples/alder-valley.osm.pbf. A river runs from north to south along x = 0, under three
 * bridges. To write the file anew, run the test that compares the two with UPDATE_EXAMPLE=1.
 */
import { range, seeded } from './random';

const TOWNS = {
  Alderton: [-9, 1, 'town'],
  Millbrook: [-3, 0],
  Eastgate: [3.5, 0.5],
  Kingsford: [12, 2, 'town'],
  Highfield: [-11, 11],
  Stonecross: [-2.5, 12],
  Fernhill: [4, 11.5],
  Oakley: [14, 10],
  Redmoor: [20, 5],
  Westwick: [-18, -3],
  Larkspur: [-8, -8],
  Reedham: [-1.5, -10],
  Saltby: [7, -8],
  Quayside: [16, -7],
  Gullholm: [23, -14],
  Pinewatch: [-17, 8, 'hamlet'],
};
const SPOTS = {
  sign: [0.15, 1, { place: 'hamlet', name: 'Mill Bridge' }],
  m1: [-0.6, 0.2],
  m2: [0.9, 0.2],
  s1: [-0.1, 12.3],
  s2: [0.1, 12.3],
  r1: [-0.1, -9.6],
  r2: [0.1, -9.6],
  pier: [20.5, -11.5],
};
const bridge = (highway, name, more = {}) => ({ highway, name, bridge: 'yes', ...more });
const ROADS = [
  ['Westwick Alderton Millbrook m1', { highway: 'primary', name: 'Valley Road' }],
  ['m1 m2', bridge('primary', 'Mill Bridge')],
  ['m2 Eastgate Kingsford Redmoor', { highway: 'primary', name: 'Kingsford Road' }],
  ['Alderton Highfield Stonecross s1', { highway: 'secondary', name: 'High Road' }],
  ['s1 s2', bridge('secondary', 'Stone Bridge')],
  ['s2 Fernhill Oakley Kingsford Quayside', { highway: 'secondary', name: 'Fern Road' }],
  ['Alderton Larkspur Reedham r1', { highway: 'tertiary', name: 'Marsh Lane' }],
  ['r1 r2', bridge('tertiary', 'Reed Bridge', { maxweight: '7.5' })],
  ['r2 Saltby Quayside', { highway: 'tertiary', name: 'Coast Road' }],
  ['Stonecross Millbrook Reedham', { highway: 'tertiary', name: 'River Lane' }],
  ['Fernhill Eastgate Saltby', { highway: 'tertiary', name: 'Bank Lane' }],
  ['Oakley Redmoor Quayside', { highway: 'unclassified' }],
  ['Westwick Larkspur', { highway: 'unclassified', surface: 'gravel' }],
  ['Highfield Pinewatch Westwick', { highway: 'track' }],
  ['Quayside pier', { route: 'ferry', motor_vehicle: 'yes', duration: '0:15', name: 'Gullholm ferry' }],
  ['pier Gullholm', { highway: 'unclassified' }],
];

export function alderValley() {
  const random = seeded(7);
  const nodes = { ...SPOTS };
  const add = (east, north) =>
    ((name) => ((nodes[name] = [east, north]), name))(`n${Object.keys(nodes).length}`);
  const streets = Object.entries(TOWNS).flatMap(([name, [east, north, place = 'village']]) => {
    nodes[name] = [east, north, { place, name }];
    const [corners, reach] = place === 'town' ? [7, 1] : [4, 0.45];
    const turn = random.next() * 6;
    const ring = range(corners).map((k) => {
      const [angle, km] = [turn + (2 * Math.PI * k) / corners, reach * (0.7 + 0.5 * random.next())];
      return add(east + km * Math.cos(angle), north + km * Math.sin(angle));
    });
    return [ring.join(' '), ...ring.map((corner) => `${name} ${corner}`)].map((way) => [
      way,
      { highway: 'residential' },
    ]);
  });
  const winding = (from, to) => {
    const [[x0, y0], [x1, y1]] = [nodes[from], nodes[to]];
    const [steps, slow, quick] = [
      Math.floor(3 * Math.hypot(x1 - x0, y1 - y0)),
      random.next() - 0.5,
      random.next() - 0.5,
    ];
    return range(Math.max(0, steps - 1)).map((k) => {
      const along = (k + 1) / steps;
      const aside =
        0.16 * slow * Math.sin(2 * Math.PI * along) + 0.05 * quick * Math.sin(5 * Math.PI * along);
      return add(x0 + (x1 - x0) * along - (y1 - y0) * aside, y0 + (y1 - y0) * along + (x1 - x0) * aside);
    });
  };
  const roads = ROADS.map(([way, tags]) => [
    way
      .split(' ')
      .flatMap((node, k, all) => [...(k > 0 ? winding(all[k - 1], node) : []), node])
      .join(' '),
    tags,
  ]);
  return { nodes, ways: [...roads, ...streets] };
}
