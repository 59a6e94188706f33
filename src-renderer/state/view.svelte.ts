/** How the open document is looked at. None of it is saved. */
import { LAYERS, type Field, type Layer } from '@shared/problem/problem';
import type { Tab } from '@shared/problem/saved-view';
import { SvelteMap } from 'svelte/reactivity';
import { doc } from './document.svelte';
import { planning } from './planning.svelte';

export type Insight = 'arrivals' | 'tradeoff';

/** What the pointer is over, in the grid or in a picture. */
export interface Pointed {
  readonly from?: number;
  readonly to: number;
}

class View {
  private chosenLayer = $state<Layer>('time');
  /** Optional fields that the user has asked to see, though they are still empty. */
  private asked = $state.raw<readonly Field[]>([]);
  tab = $state<Tab>('table');
  /** Those that the user chose, by the columns' keys. */
  readonly widths = new SvelteMap<string, number>();
  insight = $state<Insight | null>(null);
  showsProof = $state(false);
  isFinding = $state(false);
  pointed = $state.raw<Pointed | null>(null);

  constructor() {
    doc.watch((extent) => {
      if (extent !== 'values') this.pointed = null;
      if (extent !== 'all') return;
      this.widths.clear();
      this.asked = [];
      this.chosenLayer = 'time';
      this.showsProof = false;
      this.showInsight(null);
    });
  }

  isFilled(field: Field): boolean {
    return Boolean(doc.problem.values[field] ?? doc.problem.bad[field]);
  }

  shows(field: Field): boolean {
    return field === 'time' || this.asked.includes(field) || this.isFilled(field);
  }

  get layers(): Layer[] {
    return LAYERS.filter((layer) => this.shows(layer));
  }

  get layer(): Layer {
    return this.shows(this.chosenLayer) ? this.chosenLayer : 'time';
  }

  /** A layer that is looked at stays, even when its last value is deleted. */
  set layer(layer: Layer) {
    this.ask([layer], true);
    this.chosenLayer = layer;
  }

  ask(fields: readonly Field[], shown: boolean): void {
    this.asked = [...this.asked.filter((field) => !fields.includes(field)), ...(shown ? fields : [])];
  }

  showInsight(insight: Insight | null): void {
    this.insight = insight;
    planning.showTradeoff(insight === 'tradeoff');
  }
}

export const view = new View();
