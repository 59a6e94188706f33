<!-- The bar at the top of the window: the document's title and units, and the main commands. -->
<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import FolderOpen from '@lucide/svelte/icons/folder-open';
  import Printer from '@lucide/svelte/icons/printer';
  import Redo from '@lucide/svelte/icons/redo-2';
  import Refresh from '@lucide/svelte/icons/refresh-cw';
  import Save from '@lucide/svelte/icons/save';
  import Undo from '@lucide/svelte/icons/undo-2';
  import { say } from '@shared/messages/say';
  import { holdsTimes } from '@shared/plan/measure-words';
  import { productEdit } from '@shared/problem/product-edits';
  import { TIME_FORMATS } from '@shared/problem/problem';
  import { productName } from '@shared/problem/names';
  import { hasSeveralProducts } from '@shared/problem/products';
  import Choice from '../controls/Choice.svelte';
  import CommandButton from '../controls/CommandButton.svelte';
  import { editor } from '../grid/editor.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { timeFormatEdits } from '../sheets/time-format';

  const { settings } = $derived(doc.problem);
  const { product } = $derived(selection);
  const isUnitByProduct = $derived(product === undefined);
  /** Counts the times that a field gets the focus. All typing during one visit is one step to undo. */
  let visit = 0;

  function setUnit(unit: string, gesture: string): void {
    if (product !== undefined) doc.change([productEdit(doc.problem, product, { unit })], gesture);
  }

  const fieldHandlers = (set: (text: string, gesture: string) => void): object => ({
    onfocus: () => {
      visit++;
    },
    oninput: ({ currentTarget }: { currentTarget: HTMLInputElement }) =>
      set(currentTarget.value, `toolbar ${visit}`),
    onkeydown: ({ key, isComposing }: KeyboardEvent) => {
      if (key === 'Enter' && !isComposing) setTimeout(() => editor.focus());
    },
  });
</script>

<header class="row">
  <input
    class="title grow"
    data-pane
    aria-label={say('shell.title')}
    placeholder={say('shell.noTitle')}
    value={settings.title}
    {...fieldHandlers((title, gesture) => doc.set({ title }, gesture))}
  />
  <label>
    <span class="clip">
      {product === undefined || !hasSeveralProducts(doc.problem)
        ? say('shell.quantitiesIn')
        : say('shell.productsIn', { name: productName(doc.problem, product) })}
    </span>
    <input
      class="unit"
      placeholder={say(isUnitByProduct ? 'shell.unitByProduct' : 'shell.noUnit')}
      disabled={isUnitByProduct}
      value={product === undefined ? '' : doc.problem.products[product].unit}
      {...fieldHandlers(setUnit)}
    />
  </label>
  {#if holdsTimes(doc.problem)}<Choice
      label={say('shell.timesIn')}
      value={settings.timeFormat}
      options={TIME_FORMATS.map((format) => [format, say(`shell.format.${format}`)] as const)}
      onchange={(format) => doc.change(timeFormatEdits(doc.problem, format, app.decimalMark))}
    />{/if}
  <div class="group">
    <CommandButton id="undo" icon={Undo} text="" />
    <CommandButton id="redo" icon={Redo} text="" />
    <CommandButton id="open" icon={FolderOpen} text="" />
    <CommandButton id="save" icon={Save} text="" />
  </div>
  {#if !doc.hasNoNumbers}<CommandButton
      id="update"
      icon={Refresh}
      text={say('update.button')}
      quiet={false}
    />{/if}
  <CommandButton id="export" icon={Download} quiet={false} />
  <CommandButton id="print" icon={Printer} quiet={false} />
</header>

<style>
  header {
    grid-column: 1 / -1;
    padding: 8px 12px 8px 6px;
    border-bottom: 1px solid var(--line);
    background: var(--chrome);
    white-space: nowrap;
  }

  header input.title {
    border-color: transparent;
    background: none;
    font-size: 15px;
    font-weight: 600;
    text-overflow: ellipsis;
  }

  header input.title:hover {
    border-color: var(--strong-line);
  }

  header :global(label span) {
    margin: 0 2px 0 6px;
    color: var(--muted);
  }

  .clip {
    display: inline-block;
    max-width: 160px;
    vertical-align: top;
    line-height: 28px;
  }

  .unit:disabled {
    border-color: var(--line);
    background: none;
  }

  .unit {
    width: 96px;
  }

  .group {
    display: flex;
    margin-left: 8px;
  }
</style>
