/** A mixed-integer program, which HiGHS solves within a set number of simplex pivots. */
import { entriesOf, quietModel, type Highs, type Terms } from './highs';

export interface ProgramResult {
  /** Each column's value, or null if no solution was found. */
  readonly values: readonly number[] | null;
  /** Whether the search ran to its end, so that there is no better solution, or none at all. */
  readonly isComplete: boolean;
}

export class IntegerProgram {
  private readonly columns: { upper: number; isWhole: boolean }[] = [];
  private readonly rows: { terms: Terms; lower: number; upper: number }[] = [];

  get size(): number {
    return this.columns.length;
  }

  /** Adds a variable that ranges from 0 to `upper`, and returns its column. */
  column(upper: number, isWhole = true): number {
    this.columns.push({ upper, isWhole });
    return this.columns.length - 1;
  }

  between(terms: Terms, lower: number, upper: number): void {
    this.rows.push({ terms, lower, upper });
  }

  atMost(terms: Terms, upper: number): void {
    this.between(terms, -Infinity, upper);
  }

  /** Yields whenever `mustPause` says so, and then solves from the start. So a pause never changes the outcome. */
  *minimise(
    highs: Highs,
    objective: Terms,
    pivots: number,
    mustPause: () => boolean,
  ): Generator<number, ProgramResult> {
    const { modelStatus, callbackType, variableType } = highs.constants;
    for (; ; yield 0) {
      const model = quietModel(highs);
      let isPaused = false;
      try {
        const costs = new Array<number>(this.size).fill(0);
        for (const [column, cost] of objective) costs[column] += cost;
        this.columns.forEach(({ upper, isWhole }, column) => {
          model.addCol(costs[column], 0, upper, entriesOf([]));
          if (isWhole) model.changeColIntegrality(column, variableType.integer);
        });
        for (const { terms, lower, upper } of this.rows) model.addRow(lower, upper, entriesOf(terms));
        model.options.set({ mip_rel_gap: 0, mip_feasibility_tolerance: 1e-7 });
        model.run({
          [callbackType.mipInterrupt]: (event) => {
            isPaused ||= mustPause();
            if (isPaused || Number(event.data.mip_total_lp_iterations ?? 0) > pivots) event.interrupt();
          },
        });
        if (isPaused) continue;
        const status = model.getModelStatus();
        const hasSolution =
          Number(model.info.get('primal_solution_status')) === highs.constants.solutionStatus.feasible;
        return {
          values: hasSolution
            ? Array.from(model.getSolution().colValue, (value, column) =>
                this.columns[column].isWhole ? Math.round(value) + 0 : value,
              )
            : null,
          isComplete: status === modelStatus.optimal || status === modelStatus.infeasible,
        };
      } finally {
        model.dispose();
      }
    }
  }
}
