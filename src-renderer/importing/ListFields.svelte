<!-- The fields of a list's kind, each with its column and a few of its values. A field that lacks its column asks for it. -->
<script lang="ts">
  import { untrack } from 'svelte';
  import type { PreviewTable } from '@shared/import/preview';
  import { listed, quoted, say } from '@shared/messages/say';
  import { importing } from './importing.svelte';
  import { columnsWith, lacksColumn } from './list-answers';
  import { roleName } from './list-words';
  import { moveOnAtEnter } from './next-question';

  type ListField = PreviewTable['fields'][number];

  const LISTED_COLUMNS = 12;
  /** The values of the options that are no single column. The others are positions in `table.columns`. */
  const NONE = 'none';
  const SEVERAL = 'several';

  const { table }: { table: PreviewTable } = $props();
  const id = $props.id();
  const hasColumn = ({ role }: ListField): boolean => columnsWith(table, role).length > 0;
  /** The fields that come first are fixed at the outset, so that no row moves while the user answers. */
  const leading = untrack(() =>
    table.fields.filter((each) => each.isNeeded || hasColumn(each)).map(({ role }) => role),
  );
  const unused = $derived(table.columns.filter(({ role }) => role === null || role === 'skip'));
  /** A list that the importer could not read likely has further fields that it does not know. */
  let showsAll = $state(
    untrack(() => table.columns.length > leading.length && (lacksColumn(table) || table.isChosen)),
  );
  const others = $derived(table.fields.filter(({ role }) => !leading.includes(role)));
  const shown = $derived([
    ...table.fields.filter(({ role }) => leading.includes(role)),
    ...others.filter((each) => showsAll || each.isNeeded || hasColumn(each)),
  ]);
</script>

<section aria-labelledby={id}>
  <h3 {id} class="section-title">{say('import.fields.title')}</h3>
  {#if unused.length > 0}
    <p class="unused muted" data-testid="unused-columns">
      {say('import.fields.unused', {
        count: unused.length,
        headings: listed(
          unused.map(({ heading }) => quoted(heading)),
          LISTED_COLUMNS,
        ),
      })}
    </p>
  {/if}
  <div class="fields">
    {#each shown as { role, isNeeded } (role)}
      {@const columns = columnsWith(table, role)}
      {@const isMissing = isNeeded && columns.length === 0}
      {@const values =
        columns.length > 1 ? columns.map(({ heading }) => heading) : (columns.at(0)?.samples ?? [])}
      <label for="{id}-{role}" class={{ muted: columns.length === 0 && !isNeeded }}>
        {roleName(role, table.kind)}
      </label>
      <select
        id="{id}-{role}"
        class={{ missing: isMissing, muted: columns.length === 0 }}
        aria-describedby="{id}-{role}-values"
        value={columns.length > 1
          ? SEVERAL
          : columns.length > 0
            ? String(table.columns.indexOf(columns[0]))
            : NONE}
        onchange={({ currentTarget: { value } }) =>
          importing.setColumnOfField(
            table,
            role,
            value === NONE ? undefined : table.columns[Number(value)].heading,
          )}
        onkeydown={moveOnAtEnter}
      >
        {#if columns.length > 1}
          <option value={SEVERAL} disabled>{say('import.fields.several', { count: columns.length })}</option>
        {/if}
        <option value={NONE}>{say(isMissing ? 'import.fields.choose' : 'import.fields.none')}</option>
        {#each table.columns as { heading }, k (k)}<option value={String(k)}>{heading}</option>{/each}
      </select>
      {#if isMissing}
        <span id="{id}-{role}-values" class="question">{say('import.fields.ask', { role })}</span>
      {:else}
        <span id="{id}-{role}-values" class="values muted" title={values.join('\n')}>
          {#each values as value, k (k)}<span class="clip">{k > 0 ? `· ${value}` : value}</span>{/each}
        </span>
      {/if}
    {/each}
  </div>
  {#if others.length > 0}
    <button type="button" class="quiet" aria-expanded={showsAll} onclick={() => (showsAll = !showsAll)}>
      {say(showsAll ? 'import.fields.fewer' : 'import.fields.more')}
    </button>
  {/if}
</section>

<style>
  section {
    margin-bottom: 12px;
  }

  .fields {
    display: grid;
    grid-template-columns: 118px 160px minmax(0, 1fr);
    gap: 4px 10px;
    align-items: center;
    margin-top: 6px;
  }

  label,
  .question {
    line-height: 14px;
  }

  select {
    text-overflow: ellipsis;
  }

  option {
    color: var(--text);
  }

  .values,
  .question,
  .unused {
    font-size: 12px;
  }

  /* The values that do not fit drop out whole, below the first line. */
  .values {
    display: flex;
    flex-wrap: wrap;
    column-gap: 4px;
    height: 18px;
    overflow: hidden;
    line-height: 18px;
  }

  select.missing {
    border-color: var(--warning);
    background: var(--warning-tint);
    color: var(--warning);
  }

  .question {
    color: var(--warning);
    font-weight: 600;
  }

  button.quiet {
    margin: 4px 0 0 -3px;
    padding: 0 2px;
    color: var(--accent);
  }
</style>
