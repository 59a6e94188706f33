/**
 * How the open document is shown. Some of the view is saved with the document, and undo never changes the
 * view.
 */
import { hasFleet } from '@shared/fleet/fleet';
import { isByClock } from '@shared/problem/by-clock';
import type { Edit } from '@shared/problem/edits';
import { isLocated } from '@shared/problem/entries';
import { isInUse } from '@shared/problem/cells';
import { LAYERS, SIDES, type Detail, type Field, type Layer, type Side } from '@shared/problem/fields';
import type { Product, Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import {
  isPicture,
  TABS,
  type ListTab,
  type SavedView,
  type Sorting,
  type Tab,
} from '@shared/problem/saved-view';
import { sourceOf } from '@shared/times/sources';
import { SvelteMap } from 'svelte/reactivity';
import { doc } from './document.svelte';
import { followProduct } from './follow-product';
import { planning } from './planning.svelte';

type Askable = Field | Detail | 'coordinates' | 'vehicles';

export type Insight = 'arrivals' | 'tradeoff';

/** What the pointer is over, in the grid or in a picture. */
export interface Pointed {
  readonly from?: number;
  readonly to: number;
}

/** The choices that decide which rows and columns are shown, and in what order. */
export interface Arrangement {
  readonly tab: Tab;
  readonly flipped: boolean;
  /** The product that is shown. Null when all products are shown together, and always if there is only one. */
  readonly product: number | null;
  /** The places that the table is cut down to. A side that is left out is shown whole. */
  readonly only: Readonly<Partial<Record<Side, readonly number[]>>> | null;
  readonly sorting: Readonly<Partial<Record<ListTab, Sorting>>>;
  readonly filters: Readonly<Partial<Record<ListTab, string>>>;
  readonly grouping: Side | null;
}

const DEFAULT_ARRANGEMENT: Arrangement = {
  tab: 'table',
  flipped: false,
  product: null,
  only: null,
  sorting: {},
  filters: {},
  grouping: null,
};

/** About how many rows of places fit in a window. Half as many columns fit. */
export const PLACES_IN_VIEW = 16;

const fitsBetterFlipped = ({ suppliers, consumers }: Problem): boolean =>
  consumers.length > Math.max(PLACES_IN_VIEW, 2 * suppliers.length);

class View {
  private current = $state.raw(DEFAULT_ARRANGEMENT);
  /** Until the user or the file has said which way round the table goes, each import decides. */
  private isFlipChosen = false;
  /** The products to choose among, as they were before the latest change. */
  private knownProducts: readonly Product[] = [];
  private aroundArranging = (change: () => void): void => change();
  private chosenLayer = $state<Layer>('time');
  /** Optional fields and lists that the user has asked to see, though they are still empty. */
  private asked = $state.raw<readonly Askable[]>([]);
  /** The column widths that the user chose, by the columns' keys. */
  readonly widths = new SvelteMap<string, number>();
  insight = $state<Insight | null>(null);
  showsProof = $state(false);
  isFinding = $state(false);
  pointed = $state.raw<Pointed | null>(null);

  constructor() {
    doc.watch((scope, edits) => {
      this.keepProduct(edits);
      this.keepTab();
      if (scope === 'values') return;
      this.pointed = null;
      this.current = { ...this.current, only: null };
      if (scope !== 'all') return;
      if (edits.length === 0) this.restore(doc.problem.view ?? {});
      this.asked = [];
      this.keepTab();
      const flipped = this.isFlipChosen ? this.current.flipped : fitsBetterFlipped(doc.problem);
      this.current = { ...this.current, flipped, filters: {} };
      this.chosenLayer = 'time';
      this.showsProof = false;
      this.showInsight(null);
    });
  }

  private keepTab(): void {
    if (!this.tabs.includes(this.tab)) this.current = { ...this.current, tab: 'table' };
  }

  private keepProduct(edits: readonly Edit[]): void {
    const before = this.knownProducts;
    const { product } = this.current;
    this.knownProducts = hasSeveralProducts(doc.problem) ? doc.problem.products : [];
    if (product !== null && edits.some(({ kind }) => kind === 'products' || kind === 'replace'))
      this.current = { ...this.current, product: followProduct(before, this.knownProducts, product) };
  }

  private restore({ tab = 'table', flipped, product, sorting = {}, grouping, widths = {} }: SavedView): void {
    this.current = {
      ...DEFAULT_ARRANGEMENT,
      tab,
      flipped: flipped ?? false,
      product: product !== undefined && product < this.knownProducts.length ? product : null,
      sorting,
      grouping: grouping ?? null,
    };
    this.isFlipChosen = flipped !== undefined;
    this.widths.clear();
    for (const [key, width] of Object.entries(widths)) this.widths.set(key, width);
  }

  get saved(): SavedView {
    const { tab, flipped, product, sorting, grouping } = this.current;
    return {
      tab,
      flipped,
      ...(product !== null && { product }),
      sorting,
      ...(grouping && { grouping }),
      widths: Object.fromEntries(this.widths),
    };
  }

  get arrangement(): Arrangement {
    return this.current;
  }

  /** Changes the arrangement. A call with no change puts the rows in order again. */
  arrange(change: Partial<Arrangement> = {}): void {
    this.isFlipChosen ||= change.flipped !== undefined;
    this.aroundArranging(() => (this.current = { ...this.current, ...change }));
  }

  /** Lets the sheets finish an edit before their lines move, and find the selection again afterwards. */
  onArranging(around: (change: () => void) => void): void {
    this.aroundArranging = around;
  }

  /** The tabs that the document has a use for. */
  get tabs(): Tab[] {
    const { problem } = doc;
    const isUsed: Partial<Record<Tab, () => boolean>> = {
      legs: () => Boolean(sourceOf(problem)?.usesLegs),
      vehicles: () => problem.vehicles !== undefined || this.isAsked('vehicles'),
      map: () => Boolean(sourceOf(problem)?.usesMap) || SIDES.some((side) => problem[side].some(isLocated)),
      trucks: () => hasFleet(problem),
    };
    return TABS.filter((tab) => isUsed[tab]?.() ?? true);
  }

  get tab(): Tab {
    return this.current.tab;
  }

  set tab(tab: Tab) {
    if (tab !== this.tab) this.arrange({ tab });
  }

  get product(): number | null {
    const { product } = this.current;
    // The product may be gone, if another watcher asks before the view has heard of the edit.
    return product !== null && hasSeveralProducts(doc.problem) && doc.problem.products[product]
      ? product
      : null;
  }

  set product(product: number | null) {
    if (product !== this.product && hasSeveralProducts(doc.problem)) this.arrange({ product });
  }

  /** The product whose own numbers are in the table's cells. */
  get productInTable(): number | 'all' {
    return hasSeveralProducts(doc.problem) ? (this.product ?? 'all') : 0;
  }

  /** The tab, unless it is the table or a picture. */
  get list(): ListTab | null {
    return this.tab === 'table' || isPicture(this.tab) ? null : this.tab;
  }

  get sorting(): Sorting | undefined {
    return this.list ? this.current.sorting[this.list] : undefined;
  }

  set sorting(sorting: Sorting | undefined) {
    this.arrange({ sorting: { ...this.current.sorting, [this.tab]: sorting } });
  }

  get filter(): string {
    return (this.list && this.current.filters[this.list]) ?? '';
  }

  set filter(filter: string) {
    this.arrange({ filters: { ...this.current.filters, [this.tab]: filter } });
  }

  /** The rows and columns of the latest proof, as a value for `only`. */
  get proofLines(): Arrangement['only'] {
    const places = planning.answer?.proofPlaces;
    const named = SIDES.flatMap((side) =>
      places?.[side].size ? [[side, [...places[side]].sort((a, b) => a - b)]] : [],
    );
    return named.length > 0 ? Object.fromEntries(named) : null;
  }

  /** Shows the product that sets the completion time, as the proof is about that product. */
  showProofProduct(): void {
    this.product = planning.answer?.result.slowestProduct ?? this.product;
  }

  isFilled(field: Field): boolean {
    return isInUse(doc.problem, field) || isByClock(doc.problem, field);
  }

  isAsked(field: Askable): boolean {
    return this.asked.includes(field);
  }

  shows(field: Field): boolean {
    const isSource = field === 'distance' && Boolean(sourceOf(doc.problem)?.usesDistances);
    return field === 'time' || isSource || this.isAsked(field) || this.isFilled(field);
  }

  get layers(): Layer[] {
    return LAYERS.filter((layer) => this.shows(layer));
  }

  get layer(): Layer {
    return this.shows(this.chosenLayer) ? this.chosenLayer : 'time';
  }

  /**
   * Shows a layer in the table, the only tab that has layers. The layer stays even when its last value is
   * deleted.
   */
  set layer(layer: Layer) {
    this.tab = 'table';
    this.ask([layer], true);
    this.chosenLayer = layer;
  }

  ask(fields: readonly Askable[], shown: boolean): void {
    this.asked = [...this.asked.filter((field) => !fields.includes(field)), ...(shown ? fields : [])];
  }

  showInsight(insight: Insight | null): void {
    this.insight = insight;
    planning.showTradeoff(insight === 'tradeoff');
  }
}

export const view = new View();
