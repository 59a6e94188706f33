<!-- The depots at which one more vehicle would give an earlier finish. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Schedule } from '@shared/plan/schedule';
  import { planning } from '../state/planning.svelte';
  import Offers from './Offers.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const { offers } = $derived(planning);
  const found = $derived(offers?.found.filter(({ kind }) => kind === 'vehicle') ?? []);
  const title = $derived(say('answer.improve.title', { measure: 'time' }));
</script>

<section aria-label={title}>
  <h3 class="section-title">{title}</h3>
  <Offers {schedule} offers={found} />
  {#if found.length === 0}
    <p class="muted">
      {say(
        !offers?.isDone
          ? 'answer.improve.looking'
          : `fleet.improve.${offers.exhaustive ? 'none' : 'noneLikely'}`,
      )}
    </p>
  {/if}
</section>
