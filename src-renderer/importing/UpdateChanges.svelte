<!-- The changes that an update would make, shown before the user accepts it. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { SIDES } from '@shared/problem/fields';
  import { changeLines, clashSentences } from '@shared/update/changes';
  import type { UpdateResult } from '@shared/update/lay-over';
  import { doc } from '../state/document.svelte';
  import UpdateDecisions from './UpdateDecisions.svelte';

  const SHOWN_CHANGES = 500;

  const { outcome, mayAdd }: { outcome: UpdateResult; mayAdd: boolean } = $props();
  const { lines, count } = $derived(changeLines(doc.problem, outcome, SHOWN_CHANGES));
  const hasDecisions = $derived(
    outcome.vehicles.unlisted.length > 0 ||
      SIDES.some((side) => outcome.unlisted[side].length > 0) ||
      Object.values(outcome.matches)
        .flat()
        .some(({ by }) => by !== 'own'),
  );
</script>

<div class="panes">
  {#if hasDecisions}<div class="pane"><UpdateDecisions {outcome} {mayAdd} /></div>{/if}
  <!-- svelte-ignore a11y_no_noninteractive_tabindex (it scrolls, so the keyboard must reach it) -->
  <div class="pane" role="region" aria-label={say('update.changes')} tabindex="0">
    {#each clashSentences(doc.problem, outcome).slice(0, SHOWN_CHANGES) as sentence, k (k)}<p class="fault">
        {sentence}
      </p>{/each}
    {#if count === 0}
      <p class="muted">{say('update.noChanges')}</p>
    {:else}
      <table>
        <thead>
          <tr class="section-title">
            <th scope="col">{say('update.changes')}</th>
            <th scope="col">{say('update.column.before')}</th>
            <th scope="col">{say('update.column.after')}</th>
          </tr>
        </thead>
        <tbody>
          {#each lines as { what, before, after, mark }, k (k)}
            <tr>
              <th scope="row">
                {what}
                {#if mark}<span class="mark">{say(`update.mark.${mark}`)}</span>{/if}
              </th>
              <td class="muted">{before}</td>
              <td><b>{after}</b></td>
            </tr>
          {/each}
        </tbody>
      </table>
      {#if count > lines.length}<p class="muted">
          {say('update.moreChanges', { count: count - lines.length })}
        </p>{/if}
    {/if}
  </div>
</div>

<style>
  .panes {
    display: flex;
    flex: 1;
    gap: 28px;
    min-height: 0;
  }

  .pane {
    flex: 1;
    max-width: 640px;
    padding: 2px;
    overflow: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
  }

  th,
  td {
    padding: 4px 8px;
    border-bottom: 1px solid var(--line);
    text-align: right;
    overflow-wrap: anywhere;
  }

  th:first-child {
    padding-left: 0;
    text-align: left;
  }

  thead th {
    position: sticky;
    top: -2px;
    padding-top: 0;
    background: var(--surface);
    font-weight: inherit;
    white-space: nowrap;
  }

  tbody th {
    font-weight: 400;
  }

  .mark {
    margin-left: 4px;
    padding: 0 6px;
    border-radius: 4px;
    background: var(--warning-tint);
    color: var(--warning);
    font-size: 12px;
    white-space: nowrap;
  }

  .fault {
    margin-bottom: 8px;
    color: var(--fault);
  }
</style>
