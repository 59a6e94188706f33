import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import type { TabSheet } from './tab-sheet';
import { Table } from './table';

class Sheets {
  readonly current: TabSheet = $derived(
    new Table(doc.problem, {
      layer: view.layer,
      showsTimes: { suppliers: view.shows('ready'), consumers: view.shows('due') },
    }),
  );
}

export const sheets = new Sheets();
