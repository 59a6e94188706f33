/** The same questions put to HiGHS as linear programs. Nothing here comes from the solver. */
import loadHighs from 'highs';
import { valuesOf } from './problems';
import { range } from './random';

const highs = await loadHighs();
const micro = (value) => Math.round(value * 1e6) / 1e6;

export function usableRoutes(problem) {
  const { suppliers, consumers, settings } = problem;
  const values = valuesOf(problem);
  const at = (field, index, otherwise) => (values[field]?.[index] >= 0 ? values[field][index] : otherwise);
  return range(suppliers.length * consumers.length)
    .map((cell) => {
      const [from, to] = [Math.floor(cell / consumers.length), cell % consumers.length];
      const time = at('time', cell, NaN);
      return {
        name: `x${cell}`,
        from,
        to,
        arrival: micro(at('ready', from, 0) + time),
        weight: at('cost', cell, time),
        min: at('min', cell, 0),
        max: at('max', cell, 1e9),
        current: at('current', cell, 0),
      };
    })
    .filter(({ from, to }) => !suppliers[from].off && !consumers[to].off)
    .filter(
      ({ arrival, to }) => arrival <= at('due', to, Infinity) && arrival <= (settings.within ?? Infinity),
    );
}

const expression = (terms) =>
  ['0 zero', ...terms.map(([factor, name]) => `${factor < 0 ? '-' : '+'} ${Math.abs(factor)} ${name}`)].join(
    ' ',
  );

/** A linear program over the routes that arrive by `limit`. Each optimum found binds the later ones. */
export class Program {
  constructor(problem, limit = Infinity, demand = valuesOf(problem).demand) {
    const all = usableRoutes(problem);
    this.routes = all.filter((route) => route.arrival <= limit);
    this.possible = all.every((route) => route.arrival <= limit || route.min === 0);
    this.rows = [];
    this.priorities = problem.values.priority?.map((priority) => priority || Infinity);
    problem.suppliers.forEach((_, from) =>
      this.require(
        this.terms((route) => Number(route.from === from)),
        '<=',
        valuesOf(problem).supply[from],
      ),
    );
    problem.consumers.forEach((_, to) =>
      this.require(
        this.terms((route) => Number(route.to === to)),
        '<=',
        demand[to],
      ),
    );
  }

  terms(factorOf) {
    return this.routes.map((route) => [factorOf(route), route.name]).filter(([factor]) => factor !== 0);
  }

  require(terms, relation, bound) {
    this.rows.push(`r${this.rows.length}: ${expression(terms)} ${relation} ${bound}`);
  }

  /** Leaves the program as it was. NaN if it has no solution. */
  least(terms) {
    const bounds = this.routes.map(({ name, min, max }) => `${min} <= ${name} <= ${max}`);
    const text = ['Minimize', expression(terms), 'Subject To', ...this.rows, 'Bounds', ...bounds, 'End'].join(
      '\n',
    );
    const result = highs.solve(text);
    return this.possible && result.Status === 'Optimal' ? result.ObjectiveValue : NaN;
  }

  minimise(terms) {
    const least = micro(this.least(terms));
    if (!Number.isNaN(least)) this.require(terms, '<=', least);
    return least + 0;
  }

  /** The most for each priority in turn, from the highest down. */
  serveInTurn() {
    return [...new Set(this.priorities)]
      .sort((a, b) => a - b)
      .map((priority) => 0 - this.minimise(this.terms(({ to }) => -(this.priorities[to] === priority))));
  }

  deliverMost() {
    this.served = this.serveInTurn();
    return 0 - this.minimise(this.terms(() => -1));
  }

  /** The most that can stay on the current plan's routes. */
  keepMost() {
    for (const { name, current: load } of this.routes) {
      this.require(
        [
          [1, `kept_${name}`],
          [-1, name],
        ],
        '<=',
        0,
      );
      this.require([[1, `kept_${name}`]], '<=', load);
    }
    return -this.minimise(this.routes.map(({ name }) => [-1, `kept_${name}`]));
  }

  leastTotal() {
    return this.minimise(this.terms((route) => route.weight));
  }
}

export const arrivalTimes = (problem) =>
  [...new Set(usableRoutes(problem).map((route) => route.arrival))].sort((a, b) => a - b);

/** By bisection over the distinct arrival times. `program` holds all the fastest plans. */
export function fastestByOracle(problem, demand) {
  const outcomeBy = (limit) => {
    const program = new Program(problem, limit, demand);
    return [program.deliverMost(), ...program.served];
  };
  const [delivered, ...served] = outcomeBy(Infinity);
  const times = arrivalTimes(problem);
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (String(outcomeBy(times[middle])) === String([delivered, ...served])) high = middle;
    else low = middle + 1;
  }
  const program = new Program(problem, times[low], demand);
  program.deliverMost();
  return { delivered, served, completionTime: delivered > 0 ? times[low] : null, program };
}

/** Raises everyone's fraction together, and fixes those who can get no more, until all are fixed. */
export function fairShares(problem) {
  const { demand } = valuesOf(problem);
  const shares = problem.consumers.map(({ off }, to) => (off || demand[to] === 0 ? 0 : null));
  const into = (program, to, sign = 1) => program.terms((route) => (route.to === to ? sign : 0));
  const inTurn = new Program(problem);
  inTurn.serveInTurn();
  const programAt = (fraction) => {
    const program = new Program(problem);
    program.rows = [...inTurn.rows];
    program.require([[1, 'fraction']], '<=', 1);
    program.require([[1, 'fraction']], '>=', fraction);
    shares.forEach((share, to) => {
      if (share === null) program.require([...into(program, to), [-demand[to], 'fraction']], '>=', 0);
      else program.require(into(program, to), '>=', Math.max(0, share - 1e-6).toFixed(9));
    });
    return program;
  };
  while (shares.includes(null)) {
    const fraction = -programAt(0).least([[-1, 'fraction']]);
    const program = programAt(Math.max(0, fraction - 1e-7).toFixed(9));
    const most = shares.map((share, to) =>
      share === null ? -program.least(into(program, to, -1)) : Infinity,
    );
    most.forEach((quantity, to) => {
      if (quantity < fraction * demand[to] + 1e-3) shares[to] = fraction * demand[to];
    });
  }
  return shares;
}

/** Each time at which the least total drops. */
export function tradeoffByOracle(problem) {
  const { completionTime } = fastestByOracle(problem);
  const points = [];
  for (const time of arrivalTimes(problem).filter(
    (each) => completionTime !== null && each >= completionTime,
  )) {
    const program = new Program(problem, time);
    program.deliverMost();
    const total = program.leastTotal();
    if (!(total > points.at(-1)?.total - 1e-6)) points.push({ completionTime: time, total });
  }
  return points;
}
