<!-- The road settings in the travel times dialog: the vehicle, its size, and the speed on each kind of road. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { ROAD_KINDS, SPEED_RANGE, USUAL_SPEEDS, VEHICLE_CLASSES } from '@shared/problem/roads';
  import Choice from '../controls/Choice.svelte';
  import type { RoadDraft } from './road-draft.svelte';

  const SIZES = ['weight', 'height'] as const;
  const { draft = $bindable() }: { draft: RoadDraft } = $props();
  const hasSpeeds = ROAD_KINDS.some((kind) => draft.speeds[kind]);
  const hasBadSize = $derived(SIZES.some((size) => draft.isBadSize(size)));
</script>

<Choice
  label={say('roads.vehicle')}
  value={draft.vehicle}
  options={VEHICLE_CLASSES.map((each) => [each, say(`roads.vehicle.${each}`)] as const)}
  onchange={(vehicle) => (draft.vehicle = vehicle)}
/>
{#if draft.vehicle === 'truck' || hasBadSize}
  <div class="row beside">
    {#each SIZES as size (size)}
      <label class="row">
        {say(`roads.${size}`)}<input
          inputmode="decimal"
          aria-invalid={draft.isBadSize(size)}
          bind:value={draft.sizes[size]}
        />
      </label>
    {/each}
  </div>
  {#if hasBadSize}<p class="beside fault" role="alert">{say('roads.badSize')}</p>{/if}
{/if}
<div class="row beside">
  <label class="row"><input type="checkbox" bind:checked={draft.tracks} />{say('roads.useTracks')}</label>
  <label class="row"><input type="checkbox" bind:checked={draft.ferries} />{say('roads.useFerries')}</label>
</div>
<details open={hasSpeeds}>
  <summary>{say('roads.speeds')}</summary>
  <p class="muted">{say('roads.aboutSpeeds')}</p>
  <div class="speeds">
    {#each ROAD_KINDS as kind (kind)}
      <label class="row">
        <span class="grow">{say(`roads.kind.${kind}`)}</span>
        <input
          inputmode="decimal"
          placeholder={String(USUAL_SPEEDS[kind])}
          aria-invalid={draft.isBadSpeed(kind)}
          bind:value={draft.speeds[kind]}
        />
      </label>
    {/each}
  </div>
</details>
{#if ROAD_KINDS.some((kind) => draft.isBadSpeed(kind))}<p class="whole fault" role="alert">
    {say('number.outOfRange', SPEED_RANGE)}
  </p>{/if}

<style>
  .beside {
    grid-column: 2;
    flex-wrap: wrap;
    column-gap: 16px;
  }

  details,
  .whole {
    grid-column: 1 / -1;
  }

  details p {
    margin: 4px 0 6px;
    font-size: 12px;
  }

  .speeds {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 4px 24px;
  }

  input[inputmode] {
    width: 56px;
  }

  .fault {
    color: var(--fault);
  }
</style>
