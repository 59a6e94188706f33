<script lang="ts">
  import { plural } from '@shared/values/words';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import CurrentPlan from './CurrentPlan.svelte';
  import Explore from './Explore.svelte';
  import Faults from './Faults.svelte';
  import Headline from './Headline.svelte';
  import Remainders from './Remainders.svelte';
  import Shipments from './Shipments.svelte';
  import Suggestions from './Suggestions.svelte';

  const { answer, faults, stage, isCurrent } = $derived(planning);
  const isStopped = $derived(planning.halted.includes('solve'));
  const { hasNoNumbers } = $derived(doc);

  let announcement = $state('');

  $effect(() => {
    if (!isCurrent || hasNoNumbers) return;
    const short = answer?.plan.unmet.length ? ` ${plural(answer.plan.unmet.length, 'consumer')} short.` : '';
    announcement = answer
      ? `${answer.headline}.${short}${answer.note ? ` ${answer.note}` : ''}`
      : `No plan yet: ${plural(faults?.count ?? 0, 'thing')} to mend.`;
  });
</script>

<aside aria-label="The plan" data-pane tabindex="-1">
  <p class="unseen" role="status" data-testid="announcement">{announcement}</p>
  <div class="scroller">
    {#if isStopped}
      <section class="row">
        <p class="grow">Planning was stopped.</p>
        <button onclick={() => planning.retry()}>Plan again</button>
      </section>
    {:else if stage}
      <section class="row">
        <label class="grow">{stage}…<progress></progress></label>
        <button onclick={() => planning.halt('solve')}>Stop</button>
      </section>
    {/if}
    <div
      class={['answer', { stale: planning.looksStale }]}
      aria-busy={!isCurrent}
      inert={isStopped || stage !== null}
      data-testid="answer"
    >
      {#if hasNoNumbers}
        <section class="guide">
          <h2>The plan will appear here</h2>
          <p>Name the <b>suppliers</b> down the left and the <b>consumers</b> along the top.</p>
          <p>
            Give each its <b>supply</b> or <b>demand</b>, and type the <b>travel time</b> where they meet, all in
            one style, such as 2.5 or 1:30. Leave a cell empty where there is no route.
          </p>
          <p class="muted">Or paste a whole table from a spreadsheet.</p>
        </section>
      {:else if faults}
        <Faults {faults} />
      {:else if answer}
        <Headline {answer} />
        <Remainders {answer} side="consumers" />
        {#if answer.comparison}<CurrentPlan {answer} comparison={answer.comparison} />{/if}
        {#if answer.shipments.length > 0}<Shipments {answer} />{/if}
        <Remainders {answer} side="suppliers" />
        {#if answer.plan.proof}<Suggestions />{/if}
      {/if}
    </div>
  </div>
  <Explore />
</aside>

<style>
  aside {
    display: flex;
    flex-direction: column;
    border-left: 1px solid var(--line);
    outline-offset: -2px;
  }

  .scroller {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    overflow: hidden auto;
  }

  .answer {
    display: flex;
    flex: 1 0 auto;
    flex-direction: column;
  }

  aside :global(section) {
    padding: 12px 18px;
  }

  aside :global(section + section) {
    border-top: 1px solid var(--line);
  }

  progress {
    display: block;
    width: 100%;
  }

  .stale {
    opacity: 0.25;
  }

  .guide {
    display: grid;
    gap: 10px;
    margin-top: 8px;
  }

  h2 {
    font-size: 16px;
  }
</style>
