<!-- What has changed for each driver since the sheets were handed out. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { changesByDriver } from '@shared/own-schedule/driver-changes';
  import CommandButton from '../controls/CommandButton.svelte';
  import { doc } from '../state/document.svelte';
  import { planning } from '../state/planning.svelte';
  import FirstFew from './FirstFew.svelte';

  let known: ReturnType<typeof changesByDriver> = [];
  // The list waits for the planner's answer, so that it neither delays a move nor blinks at each keystroke.
  const changes = $derived.by(() => {
    const handedOut = doc.problem.schedule?.handedOut;
    const days = planning.current?.schedule?.vehicles;
    if (days) known = handedOut ? changesByDriver(doc.problem, handedOut, days) : [];
    return known;
  });
</script>

{#if changes.length > 0}
  <section data-testid="driver-changes">
    <h3 class="section-title">{say('day.drivers.title')}</h3>
    <div>
      <CommandButton
        id="printRevised"
        quiet={false}
        text={say('day.drivers.print', { count: changes.length })}
      />
    </div>
    <FirstFew items={changes} atFirst={2}>
      {#snippet row({ name, sentences })}<p><b>{name}</b> {sentences.join(' ')}</p>{/snippet}
    </FirstFew>
  </section>
{/if}

<style>
  p {
    margin-bottom: 4px;
    font-size: 12.5px;
    line-height: 1.35;
  }

  b {
    margin-right: 3px;
    font-weight: 600;
  }

  div :global(button) {
    height: 24px;
    margin-bottom: 6px;
  }
</style>
