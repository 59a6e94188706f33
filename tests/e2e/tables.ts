import { range, seeded } from '../support/random';

/** In the plain layout, with every supply and demand 10. */
export function plainTable(rows, columns, timeOf) {
  const lines = range(rows).map((row) => [
    `Depot ${row + 1}`,
    ...range(columns).map((column) => timeOf(row, column)),
    10,
  ]);
  return [
    ['', ...range(columns).map((column) => `Shop ${column + 1}`), 'Supply'],
    ...lines,
    ['Demand', ...range(columns).map(() => 10)],
  ].join('\n');
}

/** Quick for the least total, but very slow lexicographically: one far shop makes every other route usable. */
export function slowTable() {
  const random = seeded(1);
  return plainTable(1400, 1400, (row, column) =>
    column === 0 ? 900_000 : 1000 + Math.abs(row - column) * 500 + row * 50 + random.int(0, 9),
  );
}

/** Its schedule goes on improving for some seconds. */
export function slowFleet() {
  const consumers = Array.from({ length: 300 }, (_, to) => to);
  const rows = Array.from({ length: 20 }, (_, from) => [
    `S${from}`,
    ...consumers.map((to) => 20 + (((from + 3) * (to + 7) * 37) % 181)),
    900,
    4,
    10,
  ]);
  const table = [
    ['min', ...consumers.map((to) => `C${to}`), 'Supply', 'Trucks', 'Truck size'],
    ...rows,
    ['Demand', ...consumers.map((to) => 20 + (to % 47))],
  ];
  return table.join('\n');
}
