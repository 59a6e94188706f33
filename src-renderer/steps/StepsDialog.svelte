<!-- Plays the textbook method step by step, or the swaps that turn the current plan into the answer. -->
<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import { messageOf, Refusal } from '@shared/errors';
  import { tooLargeToDraw } from '@shared/limits';
  import { say } from '@shared/messages/say';
  import { measureNote } from '@shared/plan/measure-words';
  import {
    methodWalkthrough,
    swapSentence,
    swapWalkthrough,
    type Walkthrough,
  } from '@shared/plan/walkthrough';
  import { denseNumbers } from '@shared/problem/cells';
  import { productName, placeNames } from '@shared/problem/names';
  import { activeProducts, hasSeveralProducts } from '@shared/problem/products';
  import { hasFleet } from '@shared/fleet/fleet';
  import { mapCredit } from '@shared/roads/credit';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { exporting } from '../dialogs/exporting.svelte';
  import { app } from '../state/app.svelte';
  import { planner } from '../state/bridge';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import Tableau from './Tableau.svelte';

  const PLAY_MS = 1800;
  const { swaps }: { swaps: boolean } = $props();
  const { problem } = doc;
  const { measure } = problem.settings;
  const { comparison, result } = planning.current ?? {};
  const tooLarge = tooLargeToDraw(problem.suppliers.length, problem.consumers.length);
  const offered = $derived(
    activeProducts(problem).filter((each) => !swaps || comparison?.products[each]?.cycles?.length),
  );

  let product = $derived(
    offered.find((each) => each === (view.product ?? result?.slowestProduct)) ?? offered.at(0) ?? 0,
  );
  const namesProduct = $derived(hasSeveralProducts(problem) && offered.length > 0);
  const cycles = $derived(comparison?.products[product]?.cycles ?? []);
  const hasCurrent = $derived(denseNumbers(problem, 'current', product) !== undefined);

  let fromCurrent = $state(false);
  let isPlaying = $state(false);
  let position = $state(0);
  let remark = $state('');
  let walkthrough = $state.raw<Walkthrough | null>(null);
  const last = $derived((walkthrough?.frames.length ?? 1) - 1);

  async function load(): Promise<Walkthrough> {
    if (tooLarge) throw new Refusal(tooLarge);
    if (swaps) return swapWalkthrough(problem, cycles, product);
    // The choice is read before the await, during which the user may change it.
    const isFromCurrent = fromCurrent;
    return methodWalkthrough(problem, await planner.explain(isFromCurrent, product), isFromCurrent);
  }

  $effect(() => {
    let isWanted = true;
    load().then(
      (loaded) => {
        if (!isWanted) return;
        walkthrough = loaded;
        position = 0;
        remark = '';
      },
      (error) => {
        if (!isWanted) return;
        walkthrough = null;
        remark = messageOf(error);
      },
    );
    return () => (isWanted = false);
  });

  $effect(() => {
    if (position >= last) isPlaying = false;
    const timer = isPlaying ? setTimeout(() => position++, PLAY_MS) : undefined;
    return () => clearTimeout(timer);
  });

  function go(to: number): void {
    isPlaying = false;
    position = Math.max(0, Math.min(last, to));
  }

  function chooseProduct(chosen: string): void {
    product = Number(chosen);
    fromCurrent &&= hasCurrent;
  }

  function play(): void {
    if (position >= last) position = 0;
    isPlaying = !isPlaying;
  }

  function onkeydown(event: KeyboardEvent): void {
    const to = { ArrowLeft: position - 1, ArrowRight: position + 1, Home: 0, End: last }[event.key];
    if (to === undefined || !(event.target instanceof HTMLButtonElement)) return;
    event.preventDefault();
    go(to);
  }

  async function exportSteps(): Promise<void> {
    const orientation = problem.consumers.length > 8 ? 'landscape' : 'portrait';
    remark =
      (await exporting
        .write({ content: 'steps', format: 'pdf', fromCurrent, product, orientation })
        .catch(messageOf)) ?? '';
  }
</script>

<Dialog
  title={swaps ? say('steps.swapsTitle') : say('steps.title', { measure })}
  size={tooLarge || (remark && !walkthrough) ? 'medium' : 'large'}
  {onkeydown}
>
  {#if walkthrough}
    {@const frame = walkthrough.frames[Math.min(position, last)]}
    <div class="caption" role="status">
      <h3 class="section-title">{frame.title}</h3>
      <p data-testid="step">{frame.sentence()}</p>
    </div>
    <Tableau {walkthrough} {frame} />
    <p class="muted small">
      {#if namesProduct}{say('steps.ofProductAlone', { product: productName(problem, product) })}{/if}
      {#if hasFleet(problem)}<b>{say('fleet.ofPlanAlone')}</b>{/if}
      {measureNote(problem)}
      {say('steps.legend.cells', { measure })}
      {#if !swaps}{say('steps.legend.framed')} {say('steps.legend.hatched', { measure })}{/if}
      {walkthrough.note}
      {mapCredit(problem)}
    </p>
  {/if}
  {#if remark}<p class="remark" role="alert">{remark}</p>{/if}
  {#if swaps && tooLarge}
    {@const names = placeNames(problem)}
    <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
    <ol tabindex="0">
      {#each cycles as shift (shift)}<li>{swapSentence(names, shift, Infinity)}</li>{/each}
    </ol>
  {/if}

  {#snippet footer()}
    {#if walkthrough}
      <button type="button" onclick={() => go(position - 1)}>
        <ChevronLeft size={15} />{say('steps.back')}
      </button>
      <button type="button" class="play" onclick={play}>
        {say(isPlaying ? 'steps.pause' : 'steps.play')}
      </button>
      <button type="button" {@attach (button) => button.focus()} onclick={() => go(position + 1)}>
        {say('steps.next')}<ChevronRight size={15} />
      </button>
      <input
        class="grow"
        type="range"
        aria-label={say('steps.slider')}
        min="0"
        max={last}
        value={position}
        oninput={({ currentTarget }) => go(currentTarget.valueAsNumber)}
      />
    {/if}
    {#if namesProduct && (swaps || !tooLarge)}
      <Choice
        label={say('steps.product')}
        value={String(product)}
        options={offered.map((each) => [String(each), productName(problem, each)] as const)}
        onchange={chooseProduct}
      />
    {/if}
    {#if !swaps && hasCurrent}
      <Choice
        label={say('steps.startFrom')}
        value={fromCurrent ? 'current' : 'corner'}
        options={{ corner: say('steps.fromCorner'), current: say('steps.fromCurrent') }}
        onchange={(start) => (fromCurrent = start === 'current')}
      />
    {/if}
    {#if !swaps && walkthrough}<button type="button" onclick={exportSteps}>{say('steps.export')}</button>{/if}
    <button type="button" onclick={() => (app.dialog = null)}>{say('steps.close')}</button>
  {/snippet}
</Dialog>

<style>
  .caption {
    min-height: 64px;
  }

  .caption p {
    font-size: 14px;
  }

  .small {
    font-size: 12px;
  }

  .remark {
    white-space: pre-line;
  }

  .play {
    min-width: 104px;
  }

  ol {
    margin: 0;
    overflow: auto;
  }
</style>
