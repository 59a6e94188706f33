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
  import { goodsName, placeNames } from '@shared/problem/names';
  import { activeGoods, forGoods } from '@shared/problem/goods';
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
  const whole = doc.problem;
  const { measure } = whole.settings;
  const { comparison, plan } = planning.current ?? {};
  const tooLarge = tooLargeToDraw(whole.suppliers.length, whole.consumers.length);
  const offered = $derived(
    activeGoods(whole).filter((each) => !swaps || comparison?.byGoods?.[each]?.cycles?.length),
  );

  /** Undefined for a plain problem. */
  let goods = $derived(
    offered.find((each) => each === (view.goods ?? plan?.byGoods?.setBy)) ?? offered.at(0),
  );
  const problem = $derived(forGoods(whole, goods ?? 0));
  const cycles = $derived((goods === undefined ? comparison : comparison?.byGoods?.[goods])?.cycles ?? []);

  let [fromCurrent, isPlaying, position, remark] = $state([false, false, 0, '']);
  let walkthrough = $state.raw<Walkthrough | null>(null);
  const last = $derived((walkthrough?.frames.length ?? 1) - 1);

  async function load(): Promise<Walkthrough> {
    if (tooLarge) throw new Refusal(tooLarge);
    if (swaps) return swapWalkthrough(problem, cycles);
    // Read before the wait, during which another choice may be made.
    const own = problem;
    const isFromCurrent = fromCurrent;
    return methodWalkthrough(own, await planner.explain(isFromCurrent, goods), isFromCurrent);
  }

  $effect(() => {
    let isWanted = true;
    load().then(
      (loaded) => isWanted && ([walkthrough, position, remark] = [loaded, 0, '']),
      (error) => isWanted && ([walkthrough, remark] = [null, messageOf(error)]),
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

  function chooseGoods(chosen: string): void {
    goods = Number(chosen);
    fromCurrent &&= problem.values.current !== undefined;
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
        .write({ content: 'steps', format: 'pdf', fromCurrent, goods, orientation })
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
      {#if goods !== undefined}{say('steps.ofGoodsAlone', { goods: goodsName(whole, goods) })}{/if}
      {#if hasFleet(whole)}<b>{say('fleet.ofPlanAlone')}</b>{/if}
      {measureNote(problem)}
      {say('steps.legend.cells', { measure })}
      {#if !swaps}{say('steps.legend.framed')} {say('steps.legend.hatched', { measure })}{/if}
      {walkthrough.note}
      {mapCredit(whole)}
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
    {#if goods !== undefined && (swaps || !tooLarge)}
      <Choice
        label={say('steps.goods')}
        value={String(goods)}
        options={offered.map((each) => [String(each), goodsName(whole, each)] as const)}
        onchange={chooseGoods}
      />
    {/if}
    {#if !swaps && problem.values.current}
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
