<!-- The faults that prevent an answer. Each leads to its cell, and some have buttons that mend them. -->
<script lang="ts">
  import { hasFleet } from '@shared/fleet/fleet';
  import { say } from '@shared/messages/say';
  import { counted } from '@shared/plan/wording';
  import { isSide } from '@shared/problem/fields';
  import type { Fault } from '@shared/problem/faults';
  import { sayUnplacedBriefly } from '@shared/roads/faults';
  import { tick } from 'svelte';
  import { run } from '../commands/run';
  import { detailCell } from '../grid/cells';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { timeFormatEdits } from '../sheets/time-format';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { usesCoordinatesWithoutMap } from '../state/sources';
  import { view } from '../state/view.svelte';
  import ClockRemedies from './ClockRemedies.svelte';
  import MapOffer from './MapOffer.svelte';
  import PlaceRemedies from './PlaceRemedies.svelte';
  import SpeedQuestion from './SpeedQuestion.svelte';

  const SHOWN = 30;
  const { faults }: { faults: { list: readonly Fault[]; count: number } } = $props();

  // Typing the first cost makes every other route lack a cost, so all missing costs are shown as one fault.
  const lacksCost = ({ cell, vehicle, isMissing }: Fault): boolean =>
    Boolean(isMissing) && !vehicle && (cell?.field ?? 'cost') === 'cost';
  const others = $derived(faults.list.filter((fault) => !lacksCost(fault)));
  const firstMissingCost = $derived(faults.list.find(lacksCost));
  const count = $derived(
    faults.count - faults.list.length + others.length + Number(firstMissingCost !== undefined),
  );
  const shown = $derived(
    [
      ...(firstMissingCost ? [{ ...firstMissingCost, message: say('answer.missingCosts') }] : []),
      ...others,
    ].slice(0, SHOWN),
  );

  async function goTo({ cell, coordinate, leg, vehicle, hub }: Fault): Promise<void> {
    if (leg) selection.showInList('legs', { field: 'legs', index: leg.index, detail: leg.column });
    else if (vehicle)
      selection.showInList('vehicles', { field: 'vehicles', index: vehicle.index, detail: vehicle.column });
    else if (!cell) view.tab = 'legs';
    else if (coordinate && isSide(cell.field))
      selection.showInList(cell.field, detailCell(cell.field, cell.index, coordinate));
    else selection.showCell(cell);
    await tick();
    if (hub === undefined) editor.focus();
    else document.getElementById(`handling-${hub}`)?.focus();
  }
</script>

<section>
  <h2 data-testid="headline">{say(hasFleet(doc.problem) ? 'fleet.noSchedule' : 'answer.noPlan')}</h2>
  <p class="muted">
    {say('answer.toPutRight', counted(count))}
  </p>
  <ul>
    {#each shown as fault, k (k)}
      {@const { cell, message, isMissing, remedy, lacks, leg, vehicle, hub, lookup, spot } = fault}
      <li class={{ missing: isMissing || remedy || lacks || lookup }}>
        {#if cell || leg || vehicle || hub !== undefined}<button class="line" onclick={() => goTo(fault)}>
            {lookup ? sayUnplacedBriefly(lookup) : message}
          </button>{:else}<p>
            {message}
          </p>{/if}
        {#if lacks === 'speed'}<SpeedQuestion />{/if}
        {#if lacks === 'speed' && usesCoordinatesWithoutMap(doc.problem)}<MapOffer />{/if}
        {#if (lookup || spot) && cell && isSide(cell.field)}<PlaceRemedies
            side={cell.field}
            index={cell.index}
            {fault}
          />{/if}
        {#if lacks === 'map'}<button class="small" onclick={() => run('chooseMap')}>
            {say('roads.choose')}
          </button>{/if}
        {#if lacks === 'truckSize'}<button class="small" onclick={() => run('editTrucks')}>
            {say('fleet.giveSize')}
          </button>{/if}
        {#if lacks === 'unit'}
          <div class="row">
            {#each ['hours', 'minutes'] as const as unit (unit)}
              <button
                class="small"
                onclick={() => doc.change(timeFormatEdits(doc.problem, unit, app.decimalMark))}
              >
                {say(`source.unit.${unit}`)}
              </button>
            {/each}
          </div>
        {/if}
        {#if remedy}
          <ClockRemedies {cell} {remedy} isFirst={shown[k - 1]?.remedy !== remedy} />
        {/if}
      </li>
    {/each}
  </ul>
  {#if count > SHOWN}<p class="muted">{say('answer.andMore', counted(count - SHOWN))}</p>{/if}
</section>

<style>
  h2 {
    margin-top: 4px;
    font-size: 20px;
  }

  li {
    margin: 8px 0;
    padding-left: 10px;
    border-left: 2px solid var(--fault);
  }

  .missing {
    border-color: var(--warning);
  }
</style>
