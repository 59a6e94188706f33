<!-- The toolbar over a list of suppliers, consumers, legs, vehicles or shipments. -->
<script lang="ts">
  import Copy from '@lucide/svelte/icons/copy';
  import Lock from '@lucide/svelte/icons/lock';
  import Pencil from '@lucide/svelte/icons/pencil';
  import Plus from '@lucide/svelte/icons/plus';
  import Power from '@lucide/svelte/icons/power';
  import Trash from '@lucide/svelte/icons/trash-2';
  import Truck from '@lucide/svelte/icons/truck';
  import { COLUMN_MENU } from '@shared/menus';
  import { say } from '@shared/messages/say';
  import { hasSeveralProducts } from '@shared/problem/products';
  import type { ListTab } from '@shared/problem/saved-view';
  import { unlockAll } from '../commands/plan-actions';
  import CommandButton from '../controls/CommandButton.svelte';
  import MenuButton from '../controls/MenuButton.svelte';
  import { editor } from '../grid/editor.svelte';
  import { isRecordTab, recordCount } from '../grid/records';
  import { showKm } from '@shared/plan/itinerary-wording';
  import { lockedLoads } from '../sheets/own-cells';
  import { sheets } from '../sheets/sheets.svelte';
  import { knownKm } from '../sheets/shipment-km';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import { view } from '../state/view.svelte';

  const { list }: { list: ListTab } = $props();
  const locked = $derived(list === 'shipments' ? lockedLoads(doc.problem).length : 0);
  const showsLocks = $derived(locked > 0 && !planning.answer);
  const count = $derived(
    list === 'shipments'
      ? (planning.answer?.shipments.length ?? locked)
      : isRecordTab(list)
        ? recordCount(doc.problem, list)
        : doc.problem[list].length,
  );
  const km = $derived(
    list === 'shipments' && !planning.answer?.schedule
      ? knownKm(doc.problem, planning.current?.shipments ?? [])
      : NaN,
  );
  const counted = $derived(say(`shell.count.${showsLocks ? 'locked' : list}`, { count }));
  const shown = $derived(sheets.shownCount);

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing || !['Enter', 'Escape', 'ArrowDown'].includes(event.key)) return;
    event.preventDefault();
    if (event.key === 'Escape') view.filter = '';
    editor.focus();
  }
</script>

<div class="sheet-bar">
  {#if list === 'shipments'}
    <CommandButton id="groupBySupplier" />
    <CommandButton id="groupByConsumer" />
    <CommandButton id="lock" icon={Lock} text={say('shell.lock')} />
    {#if locked > 0}
      <button class="quiet" onmousedown={(event) => event.preventDefault()} onclick={unlockAll}>
        {say('shell.unlockAll')}
      </button>
    {/if}
    <CommandButton id="copyPlan" icon={Copy} />
  {:else if list === 'legs'}
    <CommandButton id="addLeg" icon={Plus} text={say('legs.add')} />
    <CommandButton id="deleteLeg" />
  {:else if list === 'vehicles'}
    <CommandButton id="addVehicle" icon={Plus} text={say('vehicleList.name')} />
    <CommandButton id="switchVehicle" icon={Power} text={say('vehicleList.switchOff')} />
    <CommandButton id="deleteVehicle" icon={Trash} text={say('vehicleList.delete')} />
  {:else}
    <CommandButton
      id={list === 'suppliers' ? 'addSupplier' : 'addConsumer'}
      icon={Plus}
      text={say(`shell.add.${list}`)}
    />
    {#if hasSeveralProducts(doc.problem)}<CommandButton id="editProducts" icon={Pencil} />{/if}
    {#if list === 'suppliers'}<CommandButton id="editTrucks" icon={Truck} />{/if}
    <MenuButton text={say('shell.columns')} entries={COLUMN_MENU} />
  {/if}
  {#if sheets.isHeld}
    <button class="quiet" onmousedown={(event) => event.preventDefault()} onclick={() => view.arrange()}>
      {say(view.sorting ? 'shell.sortAgain' : 'shell.filterAgain')}
    </button>
  {/if}
  <p class="grow muted clip" role="status" data-testid="row-count">
    {view.filter
      ? say('shell.found', { position: shown, count })
      : km >= 0
        ? say('shell.withKm', { count: counted, km: showKm(km) })
        : counted}
  </p>
  <input
    id="find"
    type="search"
    aria-label={say('shell.filter')}
    placeholder={say('shell.filter')}
    value={view.filter}
    oninput={({ currentTarget }) => (view.filter = currentTarget.value)}
    {onkeydown}
  />
</div>

<style>
  p {
    font-size: 12px;
    text-align: right;
  }

  input {
    width: 170px;
    margin-left: 8px;
  }
</style>
