<!--
  The dialog for the fleet: the size of a truck, the trucks at each supplier, and the loading and unloading
  times. A list of vehicles takes the place of the first two. With a fleet, it also asks for the stops and the aim.
-->
<script lang="ts">
  import { hasFleet } from '@shared/fleet/fleet';
  import { tooLargeForTours, whyNoTours } from '@shared/fleet/tours';
  import { say } from '@shared/messages/say';
  import { sentences } from '@shared/plan/wording';
  import { timeHeading } from '@shared/plan/measure-words';
  import { cellsEdit, settingsEdit } from '@shared/problem/edits';
  import { AIMS, valueAt } from '@shared/problem/problem';
  import { hasSeveralProducts } from '@shared/problem/products';
  import { hasVehicleList } from '@shared/problem/vehicles';
  import { formatNumber } from '@shared/values/numbers';
  import { showPlainTime } from '@shared/values/times';
  import { listVehicles } from '../commands/vehicle-list';
  import { showTab } from '../commands/view-actions';
  import Choice from '../controls/Choice.svelte';
  import Dialog from '../controls/Dialog.svelte';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';
  import { typedValue } from './typed-value';

  const NAMES = ['truckSize', 'trucks', 'loading', 'unloading'] as const;
  const { problem } = doc;
  const { timeFormat, truckSize, loading, unloading } = problem.settings;
  const hadFleet = hasFleet(problem);
  const counts = new Set(problem.suppliers.map((_, from) => valueAt(problem, 'trucks', from)));
  const isUniform = counts.size === 1 && !problem.bad.trucks;
  const commonCount = isUniform ? [...counts][0] : NaN;
  const before = {
    truckSize: truckSize ? formatNumber(truckSize) : '',
    trucks: commonCount >= 0 ? formatNumber(commonCount) : '',
    loading: loading ? showPlainTime(loading, timeFormat) : '',
    unloading: unloading ? showPlainTime(unloading, timeFormat) : '',
  };
  const isListed = hasVehicleList(problem);
  // Beside a list, a size or a number is shown only if there is one to clear.
  const asked = NAMES.filter(
    (name) => !isListed || before[name] || name === 'loading' || name === 'unloading',
  );
  const texts = $state({ ...before });
  const values = $derived({
    truckSize: typedValue(texts.truckSize, 'truckSize'),
    trucks: typedValue(texts.trucks, 'trucks'),
    loading: typedValue(texts.loading, 'time', timeFormat),
    unloading: typedValue(texts.unloading, 'time', timeFormat),
  });
  const isValid = $derived(NAMES.every((name) => typeof values[name] === 'number'));
  const noTours = whyNoTours(problem) ?? tooLargeForTours(problem);
  // A fleet that is given here for the first time makes tours, unless the user says otherwise.
  const hadTours = !whyNoTours(problem) && (problem.settings.tours ?? (!hadFleet && !noTours));
  const aimBefore = problem.settings.aim ?? 'soonest';
  let stops = $state<'one' | 'several'>(hadTours ? 'several' : 'one');
  let aim = $state(aimBefore);
  const getsFleet = $derived(hadFleet || texts.trucks.trim() !== '');
  const LINES = {
    truckSize: {
      label: say('fleet.dialog.size'),
      empty: '',
      hint: sentences(
        say('fleet.dialog.sizeHint'),
        hasSeveralProducts(problem) && say('fleet.dialog.productHint'),
      ),
    },
    trucks: {
      label: say('fleet.dialog.each'),
      empty: say(isUniform ? 'fleet.dialog.asNeeded' : 'fleet.dialog.asListed'),
      hint: say('fleet.dialog.eachHint'),
    },
    loading: {
      label: timeHeading(problem, say('fleet.dialog.loading')),
      empty: say('fleet.dialog.noTime'),
      hint: '',
    },
    unloading: {
      label: timeHeading(problem, say('fleet.dialog.unloading')),
      empty: say('fleet.dialog.noTime'),
      hint: '',
    },
  };

  function onsubmit(): void {
    if (!isValid) return;
    const changed = NAMES.filter((name) => texts[name] !== before[name]);
    const settings = changed
      .filter((name) => name !== 'trucks')
      .map((name): [string, unknown] => [name, Number(values[name]) || undefined]);
    const trucks = problem.suppliers.map((_, from) => [from, Number(values.trucks)] as const);
    const tours = stops === 'several';
    if (getsFleet && (tours !== hadTours || (tours && !hadFleet))) settings.push(['tours', tours]);
    if (getsFleet && aim !== aimBefore) settings.push(['aim', aim === 'soonest' ? undefined : aim]);
    if (changed.length + settings.length > 0)
      doc.change([
        settingsEdit(problem, Object.fromEntries(settings)),
        ...(changed.includes('trucks') ? [cellsEdit('trucks', trucks)] : []),
      ]);
    app.dialog = null;
    if (!hadFleet && hasFleet(doc.problem)) showTab('trucks');
  }

  function goToList(): void {
    onsubmit();
    listVehicles();
  }
</script>

<Dialog title={say('fleet.dialog.title')} {onsubmit}>
  <div class="form">
    {#each asked as name, k (name)}
      {@const value = values[name]}
      {@const { label, empty } = LINES[name]}
      {@const hint = LINES[name].hint && (isListed ? say('fleet.listDecides') : LINES[name].hint)}
      {@const isBad = typeof value === 'string'}
      <label>
        <span>{label}</span><input
          bind:value={texts[name]}
          placeholder={empty}
          aria-invalid={isBad}
          data-first={k === 0 || undefined}
        />
      </label>
      {#if isBad || hint}<p class={['hint', isBad ? 'fault' : 'muted']} role="status">
          {isBad ? value : hint}
        </p>{/if}
    {/each}
    {#if getsFleet}
      <Choice
        label={say('fleet.dialog.stops')}
        value={stops}
        options={{
          one: say('fleet.dialog.stops.one'),
          ...((hadTours || !noTours) && { several: say('fleet.dialog.stops.several') }),
        }}
        onchange={(value) => (stops = value)}
      />
      {#if noTours}<p class="hint muted" data-testid="no-tours">{noTours}</p>{/if}
      <Choice
        label={say('fleet.dialog.aim')}
        value={aim}
        options={AIMS.map((each) => [each, say(`fleet.aim.${each}`)] as const)}
        onchange={(value) => (aim = value)}
      />
    {/if}
  </div>
  <p class="muted">{say(isListed ? 'fleet.dialog.listed' : 'fleet.dialog.listHint')}</p>

  {#snippet footer()}
    <button type="button" disabled={!isValid} onclick={goToList}>
      {say(isListed ? 'tab.vehicles' : 'fleet.dialog.list')}
    </button>
    <span class="grow"></span>
    <button type="button" onclick={() => (app.dialog = null)}>{say('options.cancel')}</button>
    <button class="primary" disabled={!isValid}>{say('options.apply')}</button>
  {/snippet}
</Dialog>
