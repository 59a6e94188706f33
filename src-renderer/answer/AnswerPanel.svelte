<!--
  The panel beside the grid. It shows the answer, the faults that prevent an answer, or a guide to getting
  started.
-->
<script lang="ts">
  import { withoutRoom } from '@shared/fleet/outcome';
  import { say, sayStressed } from '@shared/messages/say';
  import { counted, sentences } from '@shared/plan/wording';
  import { clockDoubts } from '@shared/problem/by-clock';
  import { SIDES } from '@shared/problem/fields';
  import Stressed from '../controls/Stressed.svelte';
  import { doc } from '../state/document.svelte';
  import { lastChange } from '../state/last-change.svelte';
  import { planning } from '../state/planning.svelte';
  import { openMap } from '../state/roads.svelte';
  import { usesCoordinatesWithoutMap } from '../state/sources';
  import { theirTours } from '../state/their-tours.svelte';
  import CurrentPlan from './CurrentPlan.svelte';
  import DriverChanges from './DriverChanges.svelte';
  import Explore from './Explore.svelte';
  import FasterSchedule from './FasterSchedule.svelte';
  import Faults from './Faults.svelte';
  import Headline from './Headline.svelte';
  import MapOffer from './MapOffer.svelte';
  import MapWork from './MapWork.svelte';
  import NoRoom from './NoRoom.svelte';
  import OwnChanges from './OwnChanges.svelte';
  import Shortage from './Shortage.svelte';
  import SpeedQuestion from './SpeedQuestion.svelte';
  import Suggestions from './Suggestions.svelte';
  import TheirTours from './TheirTours.svelte';
  import TimesBasis from './TimesBasis.svelte';
  import TruckNotes from './TruckNotes.svelte';

  const SHOWN_DOUBTS = 2;

  const { answer, faults, stage, isCurrent } = $derived(planning);
  const isStopped = $derived(planning.halted.includes('solve'));
  const { hasNoNumbers } = $derived(doc);

  const hasOnlyNames = $derived(
    usesCoordinatesWithoutMap(doc.problem) &&
      !doc.problem.values.time &&
      !SIDES.some((side) => doc.problem[side].some(({ latitude }) => latitude !== undefined)),
  );

  let announcement = $state('');

  $effect(() => {
    if (!isCurrent || hasNoNumbers) return;
    announcement = answer
      ? sentences(
          say('answer.announce.plan', {
            headline: answer.headline,
            ...counted(new Set(answer.result.unmet.map(({ consumer }) => consumer)).size),
          }),
          answer.note,
          answer.schedule?.faults.at(0)?.message,
        )
      : say('answer.announce.faults', counted(faults?.count ?? 0));
  });
</script>

<aside aria-label={say('answer.title')} data-pane tabindex="-1">
  <p class="unseen" role="status" data-testid="announcement">{announcement}</p>
  <p class="unseen" role="status" data-testid="change-announcement">
    {sentences(lastChange.said, lastChange.cost)}
  </p>
  <div class="scroller">
    <MapWork />
    {#if isStopped}
      <section class="row">
        <p class="grow">{say('answer.stopped')}</p>
        <button onclick={() => planning.retry()}>{say('answer.planAgain')}</button>
      </section>
    {:else if stage}
      <section class="row">
        <label class="grow">{say('answer.stage', { stage })}<progress></progress></label>
        <button onclick={() => planning.halt('solve')}>{say('answer.stop')}</button>
      </section>
    {/if}
    <div
      class={{ stale: planning.looksStale }}
      aria-busy={!isCurrent}
      inert={isStopped || stage !== null || openMap.isLacking}
      data-testid="answer"
    >
      {#if hasNoNumbers && usesCoordinatesWithoutMap(doc.problem)}
        <section class="guide">
          <h2>{say('answer.guide.title')}</h2>
          <p>{say('answer.guide.places')}</p>
          {#if doc.problem.settings.times?.speed === null}<SpeedQuestion />{/if}
          <MapOffer />
        </section>
      {:else if hasNoNumbers && openMap.roads}
        <section class="guide">
          <h2>{say('answer.guide.title')}</h2>
          <p>{say('answer.guide.roads')}</p>
        </section>
        <TimesBasis />
      {:else if hasOnlyNames}
        <section>
          <h2 data-testid="headline">{say('roads.offer.title')}</h2>
          <MapOffer isOnlyWay />
        </section>
      {:else if hasNoNumbers}
        <section class="guide">
          <h2>{say('answer.guide.title')}</h2>
          <p><Stressed parts={sayStressed('answer.guide.names')} /></p>
          <p><Stressed parts={sayStressed('answer.guide.numbers')} /></p>
          <p class="muted">{say('answer.guide.paste')}</p>
        </section>
      {:else if faults}
        <Faults {faults} />
        <TimesBasis />
      {:else if answer}
        {@const { schedule } = answer}
        {@const lacksRoom = withoutRoom(answer.result).length > 0}
        <Headline {answer} />
        {#if schedule}<OwnChanges {schedule} />{/if}
        {#if schedule && lacksRoom}<NoRoom {schedule} />{/if}
        {#if schedule && theirTours.schedule}<TheirTours ours={schedule} theirs={theirTours.schedule} />{/if}
        {#if schedule}<DriverChanges />{/if}
        {#if schedule}<TruckNotes {answer} />{/if}
        {#each clockDoubts(doc.problem).slice(0, SHOWN_DOUBTS) as doubt (doubt)}<section>
            <p class="warning">{doubt}</p>
          </section>{/each}
        <TimesBasis />
        {#if answer.shortage}<Shortage {answer} shortage={answer.shortage} />{/if}
        {#if answer.comparison}<CurrentPlan {answer} comparison={answer.comparison} />{/if}
        {#if !schedule}<TruckNotes {answer} />{/if}
        {#if answer.hasProof}<Suggestions />{/if}
        {#if answer.time && schedule?.isFinal && schedule.aim === 'soonest' && !lacksRoom && !doc.problem.schedule?.isKept}
          <FasterSchedule {schedule} />
        {/if}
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
    flex: 1;
    overflow: hidden auto;
  }

  aside :global(section) {
    padding: 10px 18px;
  }

  aside :global(button.link) {
    color: var(--accent);
    text-decoration: underline;
    text-underline-offset: 2px;
  }

  aside :global(button.small) {
    height: 24px;
    padding: 0 8px;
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
