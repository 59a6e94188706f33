<!-- Some of the offers for the schedule. -->
<script lang="ts">
  import { offerEdits, type FleetOffer } from '@shared/fleet/offers';
  import { say, sayStressed } from '@shared/messages/say';
  import type { Schedule } from '@shared/plan/schedule';
  import { isPicture } from '@shared/problem/saved-view';
  import { hasVehicleList } from '@shared/problem/vehicles';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';
  import ApplyRow from './ApplyRow.svelte';
  import { offerPhrase, sayChange } from './offer-wording';

  const { schedule, offers }: { schedule: Schedule; offers: readonly FleetOffer[] } = $props();

  function apply(offer: FleetOffer): void {
    app.say(say('answer.improve.applied', { change: sayChange(doc.problem, offer) }));
    const ways = (offer.kind === 'tours' && planning.waysForTours) || [];
    doc.change([...ways, ...offerEdits(doc.problem, offer)]);
    // The button is gone, and the keyboard must not be left with nothing.
    if (isPicture(view.tab)) return document.querySelector<HTMLElement>('#sheet [data-pane]')?.focus();
    const { vehicles } = doc.problem;
    if (offer.kind === 'vehicle' && hasVehicleList(doc.problem) && vehicles)
      selection.showInList('vehicles', { field: 'vehicles', index: vehicles.length - 1, detail: 'name' });
    else if (offer.kind === 'vehicle') selection.showCell({ field: 'trucks', index: offer.depot });
    editor.focus();
  }
</script>

{#each offers as offer, k (k)}
  {@const { key, values } = offerPhrase(doc.problem, schedule, offer)}
  <ApplyRow parts={sayStressed(key, values)} text={say(key, values)} onapply={() => apply(offer)} />
{/each}
