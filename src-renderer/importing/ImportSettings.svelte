<script lang="ts">
  import { ENCODINGS, SEPARATORS } from '@shared/import/overrides';
  import type { Preview } from '@shared/import/preview';
  import { TIME_UNITS } from '@shared/problem/problem';
  import Choice from '../controls/Choice.svelte';
  import { importing } from './importing.svelte';

  const { preview }: { preview: Preview } = $props();
  const { guessed, sheets } = $derived(preview);
  const { overrides } = $derived(importing);
  const asOptions = <T extends string>(values: readonly T[]): [T, string][] =>
    values.map((value) => [value, value]);
  const guessedUnit = $derived(TIME_UNITS.find((unit) => unit === guessed.timeFormat));
  const setRange = (text: string): void => importing.override({ range: text.trim() || undefined });
</script>

<div class="settings">
  <h3 class="section-title">How it is read</h3>
  <div class="form">
    {#if sheets.length > 1}
      <Choice
        label="Sheet"
        value={overrides.sheet ?? sheets[guessed.sheet].name}
        options={asOptions([...new Set(sheets.map(({ name }) => name))])}
        onchange={(sheet) => importing.override({ sheet, range: undefined })}
      />
    {/if}
    <label>
      <span>Range</span>
      <input
        value={overrides.range ?? guessed.range ?? ''}
        placeholder="B3:G12"
        onchange={({ currentTarget }) => setRange(currentTarget.value)}
        onkeydown={(event) => {
          // Enter here tries the range. It must not import what the old one gave.
          if (event.key !== 'Enter') return;
          event.preventDefault();
          setRange(event.currentTarget.value);
        }}
      />
    </label>
    {#if guessed.rows}
      <Choice
        label="Rows are"
        value={guessed.rows}
        options={{ suppliers: 'suppliers', consumers: 'consumers' }}
        onchange={(rows) => importing.override({ rows })}
      />
    {/if}
    <Choice
      label="Times in"
      value={overrides.timeUnit ?? guessedUnit ?? ''}
      options={[['', guessed.timeFormat === 'plain' ? 'no unit' : 'as written'], ...asOptions(TIME_UNITS)]}
      onchange={(unit) => importing.override({ timeUnit: unit || undefined })}
    />
    <Choice
      label="Decimals"
      value={overrides.decimal ?? guessed.decimal}
      options={{ '.': 'point: 1.5', ',': 'comma: 1,5' }}
      onchange={(decimal) => importing.override({ decimal })}
    />
    {#if guessed.encoding && guessed.separator}
      <Choice
        label="Separator"
        value={overrides.separator ?? guessed.separator}
        options={asOptions(SEPARATORS)}
        onchange={(separator) => importing.override({ separator })}
      />
      <Choice
        label="Encoding"
        value={overrides.encoding ?? guessed.encoding}
        options={asOptions(ENCODINGS)}
        onchange={(encoding) => importing.override({ encoding })}
      />
    {/if}
  </div>
  <p class="muted">If a row or column is misread, choose what it holds at its head.</p>
  {#if overrides.absent}<p class="muted">No route: {overrides.absent.join(', ')}</p>{/if}
  {#if Object.keys(overrides).length > 0}
    <button
      type="button"
      onclick={() =>
        importing.override(Object.fromEntries(Object.keys(overrides).map((key) => [key, undefined])))}
    >
      Back to the guesses
    </button>
  {/if}
</div>

<style>
  .settings {
    grid-row: span 2;
    padding: 0 3px;
    overflow: auto;
  }

  .form {
    margin: 8px 0 12px;
  }

  p {
    margin-bottom: 10px;
    font-size: 12px;
  }
</style>
