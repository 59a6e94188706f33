const ORIGIN = { latitude: 40, longitude: -30 };
const KM_IN_DEGREE = 111.19508;

export const at = (east, north) => ({
  latitude: Number((ORIGIN.latitude + north / KM_IN_DEGREE).toFixed(7)),
  longitude: Number(
    (ORIGIN.longitude + east / KM_IN_DEGREE / Math.cos((ORIGIN.latitude * Math.PI) / 180)).toFixed(7),
  ),
});

/**
 * From `{ nodes: { A: [0, 0], B: [2, 0, { barrier: 'gate' }] }, ways: [['A B', { highway: 'primary' }]] }`.
 * A way may name a node that is not there, as at an extract's edge.
 */
export function elementsOf({ nodes, ways }) {
  const ids = new Map();
  const idOf = (name) => ids.get(name) ?? ids.set(name, 9_000_000_000 + 7 * ids.size).get(name);
  return {
    nodes: Object.entries(nodes).map(([name, [east, north, tags]]) => ({
      id: idOf(name),
      ...at(east, north),
      tags,
    })),
    ways: ways.map(([names, tags], k) => ({ id: k + 1, nodes: names.split(' ').map(idOf), tags })),
  };
}

const village = (name) => ({ place: 'village', name });

/**
 * Two bridges over a river, a ferry with no time to an island, and two villages called Newton.
 *
 *     Upton ------ Old Bridge ------ Newton
 *       |                              |
 *     Weston ----- Mill Bridge ----- Easton ~~~~~ Quay --- Holm
 *       |
 *     Newton
 */
export const RIVER = {
  nodes: {
    W: [0, 0, { place: 'town', name: 'Weston' }],
    W1: [4.9, 0],
    E1: [5.1, 0],
    E: [10, 0, { ...village('Easton'), 'name:uk': 'Істон' }],
    U: [0, 8, village('Upton')],
    U1: [4.9, 8],
    N1: [5.1, 8],
    N: [10, 8, village('Newton')],
    S: [0, -6, village('Newton')],
    Q: [20, 0],
    H: [23, 0, village('Holm')],
  },
  ways: [
    ['W W1', { highway: 'primary', name: 'Valley Road' }],
    ['W1 E1', { highway: 'primary', name: 'Mill Bridge', bridge: 'yes' }],
    ['E1 E', { highway: 'primary', name: 'Valley Road' }],
    ['S W U U1', { highway: 'tertiary' }],
    ['U1 N1', { highway: 'tertiary', name: 'Old Bridge', bridge: 'yes' }],
    ['N1 N E', { highway: 'tertiary' }],
    ['E Q', { route: 'ferry', motor_vehicle: 'yes', name: 'Holm ferry' }],
    ['Q H', { highway: 'unclassified' }],
  ],
};
