<!--
  The decisions that an update needs from the user: what its unknown names mean, and what becomes of the
  places that it does not list.
-->
<script lang="ts">
  import { listed, say } from '@shared/messages/say';
  import { UNLISTED } from '@shared/problem/update-memory';
  import { sourceOf } from '@shared/times/sources';
  import { unlistedGroups } from '@shared/update/changes';
  import type { UpdateResult } from '@shared/update/lay-over';
  import { nearestIn } from '@shared/update/matching';
  import { NAMED } from '@shared/update/update';
  import { unlistedVehiclesSentence } from '@shared/update/vehicles';
  import { doc } from '../state/document.svelte';
  import UnknownName from './UnknownName.svelte';
  import { updating } from './updating.svelte';

  const SHOWN_NAMES = 40;
  const LISTED_PLACES = 8;

  const { outcome, mayAdd }: { outcome: UpdateResult; mayAdd: boolean } = $props();
  const nearest = {
    products: nearestIn(doc.problem, 'products'),
    suppliers: nearestIn(doc.problem, 'suppliers'),
    consumers: nearestIn(doc.problem, 'consumers'),
  };
  const unknownNames = $derived(
    NAMED.flatMap((kind) =>
      outcome.matches[kind].filter(({ by }) => by !== 'own').map((match) => ({ kind, match })),
    ),
  );
  // Names that are already settled come last, so that they never push an undecided name off the list.
  const shown = $derived(
    [false, true]
      .flatMap((isSettled) =>
        unknownNames.filter(({ match }) => (match.by === 'remembered' || match.by === 'new') === isSettled),
      )
      .slice(0, SHOWN_NAMES),
  );
  const unlisted = $derived(unlistedGroups(doc.problem, outcome));
  const ofVehicles = $derived(unlistedVehiclesSentence(outcome.vehicles));

  /** Gives the focus to the first undecided name. */
  function focusFirst(section: HTMLElement): void {
    setTimeout(() => section.querySelector<HTMLElement>('.undecided input')?.focus());
  }
</script>

{#if unknownNames.length > 0}
  <section {@attach focusFirst}>
    <h3 class="section-title">{say('update.names')}</h3>
    {#each shown as { kind, match } (`${kind} ${match.name}`)}
      <UnknownName {kind} {match} nearestTo={nearest[kind]} {mayAdd} />
    {/each}
    {#if unknownNames.length > shown.length}<p class="muted">
        {say('update.name.more', { count: unknownNames.length - shown.length })}
      </p>{/if}
    {#if updating.undecided.length > 2 || unknownNames.length > shown.length}
      <div class="row">
        {#if mayAdd}<button type="button" onclick={() => updating.decide(updating.undecided, 'add')}>
            {say('update.name.addRest')}
          </button>{/if}
        <button type="button" onclick={() => updating.decide(updating.undecided, 'leave')}>
          {say('update.name.leaveRest')}
        </button>
      </div>
    {/if}
    {#if outcome.leavesUnnamedProduct}<p class="warning">{say('update.unnamedProduct')}</p>{/if}
    {#if outcome.withoutRoutes.length > 0}
      <p class="warning">
        {say(sourceOf(doc.problem)?.usesLegs ? 'update.noLegs' : 'update.noRoutes', {
          count: outcome.withoutRoutes.length,
          names: listed(outcome.withoutRoutes, LISTED_PLACES),
        })}
      </p>
    {/if}
  </section>
{/if}
{#if unlisted.length > 0 || ofVehicles}
  <section>
    <h3 id="unlisted" class="section-title">{say('update.unlisted')}</h3>
    {#each unlisted as { lacking, names }, k (k)}
      <p>{say(`update.unlisted.${lacking}`, { count: names.length, names: listed(names, LISTED_PLACES) })}</p>
    {/each}
    {#if ofVehicles}<p>{ofVehicles}</p>{/if}
    <div class="row" role="radiogroup" aria-labelledby="unlisted">
      {#each UNLISTED as rule (rule)}
        <label>
          <input
            type="radio"
            name="unlisted"
            checked={updating.decisions.unlisted === rule}
            onchange={() => updating.setUnlisted(rule)}
          />
          {say(
            rule === 'zero' && unlisted.length === 0
              ? 'update.unlisted.switchOff'
              : `update.unlisted.${rule}`,
          )}
        </label>
      {/each}
    </div>
  </section>
{/if}

<style>
  section {
    display: grid;
    gap: 6px;
    margin-bottom: 18px;
  }

  .row {
    gap: 16px;
  }

  .warning {
    color: var(--warning);
  }
</style>
