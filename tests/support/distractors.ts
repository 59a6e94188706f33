/** What stands round a problem in real sheets, and could be taken for it. */
import { range, total } from './random';

/** The north-west corner rule gives some plan that adds up. */
function somePlan({ supply, demand }) {
  const [left, wanted] = [[...supply], [...demand]];
  return supply.map((_, from) =>
    demand.map((_, to) => {
      const load = Math.min(left[from], wanted[to]);
      left[from] -= load;
      wanted[to] -= load;
      return load;
    }),
  );
}

const widthOf = (rows) => Math.max(...rows.map((row) => row.length));

function beside(left, right, gap) {
  const padded = (row = []) => range(widthOf(left) + gap).map((k) => row[k] ?? '');
  return range(Math.max(left.length, right.length)).map((k) => [...padded(left[k]), ...(right[k] ?? [])]);
}

/** Changes each of the lists that stand one below the other, apart from the routes. */
function inPlaceLists(rows, change) {
  const lists = [[]];
  for (const row of rows) void (row.length === 0 ? lists.push([]) : lists.at(-1).push(row));
  return lists.flatMap((list, k) => (k === 0 ? list : [[], ...change(list, k === 1 ? 'supply' : 'demand')]));
}

function withIds(rows, { random, layout, ids }) {
  const [first, step] = random.pick([
    [0, 1],
    [1, 1],
    [1001, 1],
    [48213, 17],
  ]);
  const title = random.pick(step === 1 && first < 2 ? [...ids, ''] : ids);
  const numbered = (list) => list.map((row, k) => [k === 0 ? title : String(first + (k - 1) * step), ...row]);
  return layout === 'three lists'
    ? inPlaceLists(rows, numbered)
    : layout === 'routes'
      ? numbered(rows)
      : rows;
}

function withNotes(rows, { layout }) {
  const noted = (list) =>
    list.map((row, k) => [...row, ['Notes', 'Ring first', '', 'Gate 2 only'][Math.min(k, 3)]]);
  return layout === 'three lists' ? inPlaceLists(rows, noted) : layout === 'routes' ? noted(rows) : rows;
}

function withTotals(rows, { problem, number, layout, labels }) {
  if (layout !== 'three lists')
    return [...rows, [], [`Total ${labels.supply}`, number(total(problem.supply))]];
  return inPlaceLists(rows, (list, field) => [...list, ['Total', number(total(problem[field]))]]);
}

function withPlan(rows, { random, problem, number, labels, layout }) {
  const [hasQuantities, zero] = [random.chance(0.6), random.pick([number(0), ''])];
  const plan = [
    ['', ...problem.consumers, ...(hasQuantities ? [labels.supply] : [])],
    ...somePlan(problem).map((loads, k) => [
      problem.suppliers[k],
      ...loads.map((load) => (load ? number(load) : zero)),
      ...(hasQuantities ? [number(problem.supply[k])] : []),
    ]),
    ...(hasQuantities ? [[labels.demand, ...problem.demand.map(number)]] : []),
  ];
  const [first, second] = random.shuffled([rows, plan]);
  return layout === 'matrix' && random.chance(0.3) ? beside(first, second, 1) : [...first, [], ...second];
}

/** The same again, or with last week's stock. */
function withCopy(rows, { random, problem, number }) {
  const stale = (cell) => (cell === number(problem.supply[0]) ? number(problem.supply[0] + 7) : cell);
  const [first, second] = random.shuffled([
    rows,
    random.chance(0.5) ? rows : rows.map((row) => row.map(stale)),
  ]);
  return [...first, [], ['Second table'], ...second];
}

export function distract(rows, scene) {
  const { random } = scene;
  // A list's total is one of its rows, and gets a number and a note like the others.
  const inside =
    scene.layout === 'three lists' ? [withTotals, withNotes, withIds] : [withNotes, withIds, withTotals];
  const ordered = inside.filter(() => random.chance(0.4));
  const around = random.pick([[], [withPlan], [withPlan], [withCopy]]);
  return [...ordered, ...around].reduce((each, change) => change(each, scene), rows);
}
