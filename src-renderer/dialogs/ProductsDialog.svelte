<!-- The dialog in which products are added, renamed, switched off and deleted. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { hasFleet, hasTruckSize } from '@shared/fleet/fleet';
  import { LIMITS } from '@shared/limits';
  import { say } from '@shared/messages/say';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { tick } from 'svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { editor } from '../grid/editor.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';
  import { applyDrafts, draftsOf, firstErrorIn, isBlank, newDraft } from './product-drafts';

  const hasOneProduct = !hasSeveralProducts(doc.problem);
  const drafts = $state(draftsOf(doc.problem));
  const showsSizes = hasTruckSize(doc.problem) || hasFleet(doc.problem) || drafts.some(({ size }) => size);
  const first = view.product ?? 0;
  const error = $derived(firstErrorIn(drafts));
  /** Errors are shown only after the first try to apply, as a name that is still being typed is no mistake. */
  let wasSubmitted = $state(false);
  let list = $state<HTMLElement>();

  async function focusName(position: number): Promise<void> {
    await tick();
    list?.children[position].querySelector('input')?.focus();
  }

  function add(): void {
    if (!isBlank(drafts[drafts.length - 1])) drafts.push(newDraft());
    void focusName(drafts.length - 1);
  }

  function remove(position: number): void {
    drafts.splice(position, 1);
    void focusName(Math.min(position, drafts.length - 1));
  }

  function onsubmit(): void {
    wasSubmitted = true;
    if (error) return void focusName(error.position);
    applyDrafts(drafts);
    app.dialog = null;
    void tick().then(() => editor.focus());
  }
</script>

<Dialog title={say('productsDialog.title')} {onsubmit}>
  <p class="muted">{say(hasOneProduct ? 'productsDialog.hint.plain' : 'productsDialog.hint')}</p>
  <div class={['product section-title', { sized: showsSizes }]} aria-hidden="true">
    <span>{say('productsDialog.name')}</span>
    <span>{say('productsDialog.unit')}</span>
    {#if showsSizes}<span>{say('productsDialog.size')}</span>{/if}
    <span>{say('productsDialog.planned')}</span>
  </div>
  <ul bind:this={list}>
    {#each drafts as draft, position (draft)}
      {@const number = position + 1}
      {@const name = draft.name || String(number)}
      {@const isLast = drafts.length === 1 || (hasOneProduct && draft.from !== null)}
      <li class={['product', { sized: showsSizes }]}>
        <input
          aria-label={say('productsDialog.nameOf', { number })}
          aria-invalid={wasSubmitted && error?.position === position}
          placeholder={draft.from === null
            ? say('productsDialog.new')
            : hasOneProduct
              ? say('productsDialog.inTable')
              : ''}
          data-first={position === first || undefined}
          bind:value={draft.name}
        />
        <input
          aria-label={say('productsDialog.unitOf', { number })}
          placeholder={say('shell.noUnit')}
          bind:value={draft.unit}
        />
        {#if showsSizes}<input
            aria-label={say('productsDialog.sizeOf', { number })}
            placeholder="1"
            bind:value={draft.size}
          />{/if}
        <input
          type="checkbox"
          aria-label={say('productsDialog.plan', { name })}
          bind:checked={draft.isPlanned}
        />
        <button
          type="button"
          class="quiet"
          aria-label={say('productsDialog.delete', { name })}
          disabled={isLast}
          onclick={() => remove(position)}
        >
          <Trash size={15} />
        </button>
      </li>
    {/each}
  </ul>
  <p class={wasSubmitted && error ? 'fault' : 'muted'} role="status">
    {#if wasSubmitted && error}{error.message}{:else if drafts.length >= LIMITS.products}{say(
        'productsDialog.full',
        {
          limit: LIMITS.products,
        },
      )}{/if}
  </p>

  {#snippet footer()}
    <button type="button" disabled={drafts.length >= LIMITS.products} onclick={add}>
      <Plus size={15} />{say('productsDialog.add')}
    </button>
    <span class="grow"></span>
    <button type="button" onclick={() => (app.dialog = null)}>{say('options.cancel')}</button>
    <button class="primary">{say('options.apply')}</button>
  {/snippet}
</Dialog>

<style>
  .product {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 100px 56px 32px;
    gap: 8px;
    align-items: center;
    padding: 3px;
  }

  .sized {
    grid-template-columns: minmax(0, 1fr) 72px 88px 56px 32px;
  }

  .section-title {
    margin-bottom: -12px;
  }

  .section-title,
  ul {
    margin-inline: -3px;
    overflow: hidden auto;
    scrollbar-gutter: stable;
  }

  .section-title,
  p {
    flex: none;
  }

  ul {
    max-height: 374px;
  }

  /* There may be a thousand products, so rows out of view are not laid out. */
  li {
    content-visibility: auto;
    contain-intrinsic-height: 28px;
  }

  [type='checkbox'] {
    justify-self: center;
  }

  [role='status'] {
    min-height: 19px;
    margin: -6px 0 -8px;
  }

  .fault {
    color: var(--fault);
  }
</style>
