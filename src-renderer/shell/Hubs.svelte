<!-- The hubs under the list of legs. Each can be closed, or given a handling time. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import type { Hub } from '@shared/problem/network';
  import { hubsOf, placesOnTheWay } from '@shared/times/chains';
  import { markOfTyped } from '@shared/values/arithmetic';
  import { sayBadValue } from '@shared/values/reasons';
  import { changeHub } from '../commands/record-edits';
  import { entryText, readEntry, withPart } from '../grid/entries';
  import { app } from '../state/app.svelte';
  import { doc } from '../state/document.svelte';

  const OFFERED = 6;

  const { timeFormat } = $derived(doc.problem.settings);
  // Hubs are sorted by name. In their own order a hub would jump when first edited, as the edit adds it to the
  // listed hubs.
  const hubs = $derived(
    [...hubsOf(doc.problem).entries()].sort(([, a], [, b]) => a.name.localeCompare(b.name)),
  );

  /** Places that legs both reach and leave. Loads pass through such a place only once it is listed as a hub. */
  const possibleHubs = $derived(placesOnTheWay(doc.problem).slice(0, OFFERED));

  function setHandling(hub: Hub, text: string): void {
    const handling = readEntry(doc.problem, text.trim(), 'time', markOfTyped(text, app.decimalMark));
    changeHub(hub, withPart(hub, 'handling', handling));
  }
</script>

<section aria-labelledby="hubs" data-pane tabindex="-1">
  <h2 id="hubs" class="section-title">{say('hubs.title')}</h2>
  {#each hubs as [index, hub], k (k)}
    {@const { name, off, handling } = hub}
    <div class="row">
      <label class="row">
        <input
          type="checkbox"
          checked={!off}
          aria-label={say('hubs.isOpen', { name })}
          onchange={() => changeHub(hub, { ...hub, off: !off })}
        />
        <b class={['clip', { off }]} title={name}>{name}</b>
      </label>
      <span class="muted" aria-hidden="true">{say('hubs.handling')}</span>
      <input
        id="handling-{index}"
        class="handling"
        aria-label={say('hubs.handlingAt', { name })}
        aria-invalid={typeof handling === 'object'}
        title={typeof handling === 'object' ? sayBadValue(handling) : undefined}
        value={entryText(handling, timeFormat)}
        onchange={({ currentTarget }) => setHandling(hub, currentTarget.value)}
      />
    </div>
  {:else}
    <p class="muted">{say('hubs.none')}</p>
  {/each}
  {#each possibleHubs as name (name)}
    {@const hub = { name, off: false }}
    <button class="small" onclick={() => changeHub(hub, hub)}>{say('hubs.make', { name })}</button>
  {/each}
</section>

<style>
  section {
    display: flex;
    flex: none;
    flex-wrap: wrap;
    gap: 6px 28px;
    align-items: center;
    max-height: 124px;
    padding: 8px 12px;
    overflow: auto;
    border-top: 1px solid var(--line);
    outline-offset: -2px;
  }

  h2 {
    margin: 0;
  }

  b {
    max-width: 180px;
  }

  .off {
    color: var(--muted);
    text-decoration: line-through;
  }

  .handling {
    width: 72px;
    text-align: right;
  }
</style>
