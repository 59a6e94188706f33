<!-- Asks what a name in an update means, when the open problem has no place or product of that name. -->
<script lang="ts">
  import { quoted, say } from '@shared/messages/say';
  import { namesOf, type Match } from '@shared/update/matching';
  import type { Named, Treatment } from '@shared/update/update';
  import { doc } from '../state/document.svelte';
  import { updating } from './updating.svelte';

  interface Props {
    kind: Named;
    match: Match;
    nearestTo: (name: string) => number[];
    mayAdd: boolean;
  }

  const { kind, match, nearestTo, mayAdd }: Props = $props();
  const { name, treatment, by } = $derived(match);
  const names = $derived(namesOf(doc.problem, kind));
  const group = $props.id();
  const nearest = $derived(nearestTo(name));
  const places = $derived(
    typeof treatment === 'number' && !nearest.includes(treatment) ? [...nearest, treatment] : nearest,
  );
  const options: [Treatment, string][] = $derived([
    ...places.map((index): [Treatment, string] => [index, say('update.name.is', { name: names[index] })]),
    ...(mayAdd ? [['add', say('update.name.add')] as [Treatment, string]] : []),
    ['leave', say('update.name.leave')],
  ]);
  /** The list of all names may be long, so its options are made only when the user first reaches it. */
  let listsAll = $state(false);
</script>

<div role="radiogroup" aria-labelledby={group} class={{ undecided: treatment === null }}>
  <p id={group}>
    <b>{say(`update.name.${kind === 'products' ? 'product' : kind}`, { name: quoted(name) })}</b>
    {#if by === 'remembered'}<span class="muted">{say('update.name.remembered')}</span>{/if}
  </p>
  {#each options as [value, label] (value)}
    <label class={{ chosen: value === treatment }}>
      <input
        type="radio"
        name={group}
        checked={value === treatment}
        onchange={() => updating.decide([{ kind, name }], value)}
      />
      {label}
    </label>
  {/each}
  <select
    aria-label={say('update.name.anotherFor', { name: quoted(name) })}
    onfocus={() => (listsAll = true)}
    onmousedown={() => (listsAll = true)}
    onchange={({ currentTarget: { value } }) => value && updating.decide([{ kind, name }], Number(value))}
  >
    <option value="">{say('update.name.another')}</option>
    {#each listsAll ? names.keys() : [] as index (index)}
      <option value={index}>{names[index]}</option>
    {/each}
  </select>
</div>

<style>
  div {
    display: flex;
    flex-wrap: wrap;
    gap: 4px 6px;
    align-items: center;
    padding: 6px 0 6px 10px;
    border-left: 2px solid var(--strong-line);
  }

  .undecided {
    border-color: var(--warning);
  }

  p {
    flex: 0 0 100%;
    overflow-wrap: anywhere;
  }

  label {
    display: flex;
    gap: 5px;
    align-items: center;
    padding: 3px 9px 3px 5px;
    border: 1px solid var(--strong-line);
    border-radius: 6px;
    cursor: pointer;
  }

  .chosen {
    border-color: var(--accent);
    background: var(--tint);
  }

  select {
    width: 104px;
  }
</style>
