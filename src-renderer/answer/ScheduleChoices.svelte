<!-- The other kinds of schedule that the day could have: with tours, or with the other aim. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Schedule } from '@shared/plan/schedule';
  import { chooseMap } from '../commands/maps';
  import { app } from '../state/app.svelte';
  import { planning } from '../state/planning.svelte';
  import { openMap } from '../state/roads.svelte';
  import Offers from './Offers.svelte';

  const { schedule }: { schedule: Schedule } = $props();
  const offers = $derived(
    planning.offers?.found.filter(
      ({ kind, makesRoom }) => (kind === 'tours' || kind === 'aim') && !makesRoom,
    ) ?? [],
  );

  const findMap = (): void => void chooseMap().then(() => planning.offerAgain(), app.report);
</script>

<div data-testid="choices">
  <Offers {schedule} {offers} />
  {#if planning.waysForTours === null && openMap.roads}
    <button class="line link" onclick={findMap}>
      {say('fleet.offer.needsMap', { map: openMap.roads.map })}
    </button>
  {/if}
</div>
