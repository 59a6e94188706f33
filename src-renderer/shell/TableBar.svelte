<!-- The toolbar over the matrix, with its layers and its legend. -->
<script lang="ts">
  import Flip from '@lucide/svelte/icons/arrow-left-right';
  import Plus from '@lucide/svelte/icons/plus';
  import Search from '@lucide/svelte/icons/search';
  import { DETAIL_MENU } from '@shared/menus';
  import { say, sayStressed } from '@shared/messages/say';
  import { holdsTimes } from '@shared/plan/measure-words';
  import { isInUse } from '@shared/problem/cells';
  import { hasSeveralProducts } from '@shared/problem/products';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import Stressed from '../controls/Stressed.svelte';
  import { editor } from '../grid/editor.svelte';
  import { fieldLabel } from '../sheets/labels';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { PLACES_IN_VIEW, view } from '../state/view.svelte';
  import FindPlace from './FindPlace.svelte';
  import ProductPicker from './ProductPicker.svelte';

  const { measure } = $derived(doc.problem.settings);
  const { only } = $derived(view.arrangement);
  const isLarge = $derived(
    Math.max(doc.problem.suppliers.length, doc.problem.consumers.length) > PLACES_IN_VIEW,
  );
  const showsChanges = $derived(
    view.productInTable !== 'all' && Boolean(planning.answer?.ofProduct(view.productInTable)?.changes.size),
  );
  /**
   * Whether the proof has changed since the grid was narrowed to its places. The grid does not follow by
   * itself, as the rows would change under the cursor.
   */
  const hasNewProof = $derived(
    only && view.proofLines && JSON.stringify(only) !== JSON.stringify(view.proofLines),
  );
</script>

<div class="sheet-bar">
  {#if hasSeveralProducts(doc.problem)}<ProductPicker />{/if}
  <CommandButton id="addSupplier" icon={Plus} text={say('shell.add.suppliers')} />
  <CommandButton id="addConsumer" icon={Plus} text={say('shell.add.consumers')} />
  <MenuButton text={say('shell.details')} entries={[...DETAIL_MENU, '-', 'travelTimes']} />
  {#if view.layers.length > 1}
    <div class="layers" role="group" aria-label={say('shell.layers')}>
      {#each view.layers as layer (layer)}
        <button
          class="quiet"
          aria-pressed={view.layer === layer}
          onclick={() => {
            editor.commit();
            view.layer = layer;
            editor.focus();
          }}
        >
          {fieldLabel(doc.problem, layer)}
        </button>
      {/each}
    </div>
  {/if}
  {#if !holdsTimes(doc.problem)}<p class="measure" data-testid="table-measure">
      {say('shell.notTimes', { measure })}
    </p>{/if}
  <p class="legend muted grow">
    {#if planning.answer && !view.isFinding}
      <span><Stressed parts={sayStressed('shell.legendLoad')} /></span><span>
        <Stressed parts={sayStressed('shell.legendLast', { measure })} />
      </span>
      {#if doc.problem.typed && view.layer === 'time'}<span>{say('shell.legendEstimate')}</span>{/if}
      {#if showsChanges}<span>
          <Stressed parts={sayStressed('shell.legendChanged')} />
        </span>{/if}
      {#if isInUse(doc.problem, 'min')}<span>
          <Stressed parts={sayStressed('shell.legendCommitted')} />
        </span>{/if}
    {/if}
  </p>
  {#if hasNewProof}
    <button
      class="quiet"
      onmousedown={(event) => event.preventDefault()}
      onclick={() => view.arrange({ only: view.proofLines })}
    >
      {say('shell.newProof')}
    </button>
  {/if}
  {#if only || view.showsProof || isLarge}<CommandButton id="proofOnly" />{/if}
  <CommandButton id="flip" icon={Flip} text="" />
  {#if view.isFinding}<FindPlace />{:else}<CommandButton id="find" icon={Search} text="" />{/if}
</div>

<style>
  /* Entries of the legend that do not fit on one line are hidden. */
  .legend {
    display: flex;
    flex-wrap: wrap;
    column-gap: 12px;
    justify-content: flex-end;
    height: 18px;
    overflow: hidden;
    font-size: 12px;
    line-height: 18px;
    white-space: nowrap;
    margin-right: 6px;
  }

  .legend::before {
    content: '';
    height: 18px;
  }

  .legend :global(b) {
    color: var(--accent);
  }

  .measure {
    margin: 0 6px;
    padding: 2px 8px;
    border-radius: 4px;
    background: var(--warning-tint);
    color: var(--warning);
    font-size: 12px;
    font-weight: 600;
  }

  .layers {
    display: flex;
    margin-left: 6px;
    padding-left: 8px;
    border-left: 1px solid var(--line);
  }
</style>
