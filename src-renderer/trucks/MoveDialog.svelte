<!-- Moves the chosen stop or its trip to any place in any vehicle's day, and says beforehand what that costs. -->
<script lang="ts">
  import { numberedStops } from '@shared/fleet/numbered-stops';
  import { truckName } from '@shared/fleet/wording';
  import { say } from '@shared/messages/say';
  import { isSameVehicle, vehicleKey } from '@shared/own-schedule/addresses';
  import type { StopTarget } from '@shared/own-schedule/moves';
  import { placeName } from '@shared/problem/names';
  import { changeableDays, chosenStop, hasLeft, move, sharesTrip } from '../commands/by-hand';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { targetBeside, vehiclesToChoose, type MovedPart } from './moving';
  import { moveInWords } from './wording';

  const { problem } = doc;
  const days = changeableDays() ?? [];
  const stop = chosenStop() ?? numberedStops(days[0])[0];
  const vehicles = vehiclesToChoose(problem, days);
  let part = $state<MovedPart>('stop');
  let vehicle = $state.raw(vehicles.find((each) => !isSameVehicle(each, stop.vehicle)) ?? stop.vehicle);
  let chosen = $state(0);

  const places = $derived.by((): { name: string; to: StopTarget }[] => {
    const day = days.find((each) => isSameVehicle(each, vehicle));
    const last = { name: say('day.move.last'), to: { vehicle, newTrip: day?.trips.length ?? 0 } };
    const ahead = (day ? numberedStops(day) : [])
      .filter(
        (each, k, all) =>
          !hasLeft(each) && each !== stop && (sharesTrip(part) || all[k - 1]?.trip !== each.trip),
      )
      .map((each) => ({
        name: say('day.move.before', { number: each.number, name: placeName(problem, 'consumers', each.to) }),
        to: targetBeside(each, false, sharesTrip(part)),
      }));
    return part === 'stop' && day
      ? [{ name: say('day.move.best'), to: { vehicle } }, ...ahead, last]
      : [last, ...ahead];
  });
  const { to } = $derived(places[chosen] ?? places[0]);

  function onsubmit(): void {
    app.dialog = null;
    move(days, stop, part, [to]);
  }
</script>

<Dialog title={say('day.move.title', { name: placeName(problem, 'consumers', stop.to) })} {onsubmit}>
  <!-- svelte-ignore a11y_no_static_element_interactions (Enter in a drop-down list would not submit the form) -->
  <div
    class="form"
    onkeydown={(event) => {
      if (event.key !== 'Enter') return;
      event.preventDefault();
      onsubmit();
    }}
  >
    <Choice
      label={say('day.move.vehicle')}
      value={vehicleKey(vehicle)}
      options={vehicles.map((each) => [vehicleKey(each), truckName(problem, each)] as const)}
      onchange={(key) => {
        vehicle = vehicles.find((each) => vehicleKey(each) === key) ?? vehicle;
        chosen = 0;
      }}
    />
    <Choice
      label={say('day.move.place')}
      value={String(chosen)}
      options={places.map(({ name }, k) => [String(k), name] as const)}
      onchange={(k) => (chosen = Number(k))}
    />
    {#if stop.trip.stops.length > 1}
      <Choice
        label={say('day.move.what')}
        value={part}
        options={{ stop: say('day.move.stop'), trip: say('day.move.trip') }}
        onchange={(value) => {
          part = value;
          chosen = 0;
        }}
      />
    {/if}
  </div>
  <p role="status" data-testid="move-cost">{moveInWords(problem, days, stop, part, to)}</p>

  {#snippet footer()}
    <button type="button" onclick={() => (app.dialog = null)}>{say('export.cancel')}</button>
    <button class="primary">{say('day.move.submit')}</button>
  {/snippet}
</Dialog>

<style>
  p {
    min-height: 38px;
    white-space: pre-line;
  }
</style>
