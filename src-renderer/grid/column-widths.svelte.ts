import { placeName, type Field } from '@shared/problem/problem';
import { cellText } from '@shared/values/cell-values';
import { SvelteMap } from 'svelte/reactivity';
import { doc } from '../state/document.svelte';
import { selection } from './selection.svelte';
import { textWidth } from './text-width';

const [NARROWEST, WIDEST_FITTED, WIDEST] = [48, 180, 480];
const SAMPLED = 200;
const within = (least: number, value: number, most: number): number =>
  Math.round(Math.max(least, Math.min(most, value)));

class ColumnWidths {
  /** Keyed by the consumer's name, so that a width moves with its column. */
  private readonly chosen = new SvelteMap<string | number, number>();
  private readonly fitted = $derived.by(() => {
    const { problem } = doc;
    const widest = (field: Field): number =>
      Math.max(
        0,
        ...Array.from(problem.values[field]?.subarray(0, SAMPLED) ?? [], (_, index) =>
          textWidth(cellText(problem, field, index)),
        ),
      );
    const names = problem.suppliers.reduce(
      (most, _, index) => Math.max(most, textWidth(placeName(problem, 'suppliers', index))),
      0,
    );
    const load =
      textWidth('◆ ') +
      (problem.values.current || problem.values.min ? 10 : 0) +
      Math.min(widest('supply'), widest('demand'));
    return {
      names: within(136, names + 46, 240),
      route: within(84, load + widest(selection.shape.layer) * 0.92 + 28, WIDEST_FITTED),
      supply: within(84, widest('supply') + 18, WIDEST_FITTED),
      ready: within(textWidth('Ready after') + 18, widest('ready') + 18, WIDEST_FITTED),
    };
  });

  constructor() {
    doc.watch((extent) => extent === 'all' && this.chosen.clear());
  }

  private key(column: number): string | number {
    const { consumers } = doc.problem;
    return column === 0 || column > consumers.length
      ? Math.max(0, column - consumers.length)
      : placeName(doc.problem, 'consumers', column - 1);
  }

  of(column: number): number {
    const key = this.key(column);
    const chosen = this.chosen.size > 0 ? this.chosen.get(key) : undefined;
    if (chosen !== undefined) return chosen;
    const { names, route, supply, ready } = this.fitted;
    return typeof key === 'string'
      ? within(route, textWidth(key) + 18, WIDEST_FITTED)
      : [names, supply, ready][key];
  }

  set(column: number, width: number | null): void {
    if (width === null) this.chosen.delete(this.key(column));
    else this.chosen.set(this.key(column), within(NARROWEST, width, WIDEST));
  }

  changeSelected(by: number): void {
    const { left, right } = selection.range;
    for (let column = left; column <= right; column++) this.set(column, this.of(column) + by);
  }
}

export const columnWidths = new ColumnWidths();
