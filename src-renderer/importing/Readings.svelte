<!--
  The ways to read a file that the importer cannot decide between, side by side. The chosen reading is
  previewed below.
-->
<script lang="ts">
  import type { Question } from '@shared/import/overrides';
  import { say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import { moveOnAtEnter } from './next-question';

  const { question, answer }: { question: Question; answer: number | null } = $props();
  const { message, readings } = $derived(question);
</script>

<fieldset>
  <legend>
    {readings.length > 1 && !message.endsWith('?')
      ? say('import.dialog.whichReading', { question: message })
      : message}
  </legend>
  <div class="readings">
    {#each readings as { summary, sample }, k (k)}
      <label class={{ chosen: answer === k }}>
        <input
          type="radio"
          name="reading"
          checked={answer === k}
          class={{ unanswered: answer === null }}
          onchange={() => importing.answer(k)}
          onkeydown={(event) => answer !== null && !importing.canAccept && moveOnAtEnter(event)}
          {@attach (input) => {
            // The arrow keys may be passing through the options of a drop-down list.
            const isChoosing = document.activeElement instanceof HTMLSelectElement;
            if (k === 0 && answer === null && !isChoosing) input.focus();
          }}
        />
        <span class="text">
          {readings.length > 1 ? summary : say('import.dialog.readAnyway', { summary })}
          {#if sample.length > 0}
            <table aria-hidden="true">
              <tbody>
                {#each sample as row, r (r)}
                  <tr>
                    {#each row as cell, c (c)}<td>{cell}</td>{/each}
                  </tr>
                {/each}
              </tbody>
            </table>
          {/if}
        </span>
      </label>
    {/each}
  </div>
</fieldset>

<style>
  fieldset {
    min-width: 0;
    margin: 0 0 12px;
    padding: 0;
    border: 0;
  }

  legend {
    margin-bottom: 6px;
    padding: 0;
    font-weight: 600;
  }

  .readings {
    display: flex;
    gap: 8px;
    overflow-x: auto;
  }

  label {
    display: flex;
    flex: 1 0 240px;
    gap: 8px;
    align-items: start;
    padding: 8px 10px;
    border: 1px solid var(--strong-line);
    border-radius: 6px;
    cursor: pointer;
  }

  .chosen {
    border-color: var(--accent);
    background: var(--tint);
  }

  .text {
    min-width: 0;
    overflow: hidden;
    font-size: 12px;
  }

  table {
    margin-top: 6px;
    border-collapse: collapse;
    color: var(--muted);
    white-space: nowrap;
  }

  td {
    padding: 0 6px;
    border: 1px solid var(--line);
  }
</style>
