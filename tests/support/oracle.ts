/** The same questions put to HiGHS as linear programs. Nothing here comes from the solver. */
import loadHighs from 'highs';
import { range } from './random';

const highs = await loadHighs();
const micro = (value) => Math.round(value * 1e6) / 1e6;

export function usableRoutes({ suppliers, consumers, values, settings }) {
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
  constructor(problem, limit = Infinity, demand = problem.values.demand) {
    const all = usableRoutes(problem);
    this.routes = all.filter((route) => route.arrival <= limit);
    this.possible = all.every((route) => route.arrival <= limit || route.min === 0);
    this.rows = [];
    problem.suppliers.forEach((_, from) =>
      this.require(
        this.terms((route) => Number(route.from === from)),
        '<=',
        problem.values.supply[from],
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

  deliverMost() {
    return 0 - this.minimise(this.terms(() => -1));
  }

  leastTotal() {
    return this.minimise(this.terms((route) => route.weight));
  }
}

export const arrivalTimes = (problem) =>
  [...new Set(usableRoutes(problem).map((route) => route.arrival))].sort((a, b) => a - b);

/** By bisection over the distinct arrival times. `program` holds all the fastest plans. */
export function fastestByOracle(problem, demand) {
  const delivered = new Program(problem, Infinity, demand).deliverMost();
  const times = arrivalTimes(problem);
  let [low, high] = [0, times.length - 1];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (new Program(problem, times[middle], demand).deliverMost() === delivered) high = middle;
    else low = middle + 1;
  }
  const program = new Program(problem, times[low], demand);
  program.deliverMost();
  return { delivered, completionTime: delivered > 0 ? times[low] : null, program };
}
