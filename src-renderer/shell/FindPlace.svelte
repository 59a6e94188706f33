<!-- The search field that finds a place in the matrix by its name. -->
<script lang="ts">
  import { say } from '@shared/messages/say';
  import { SIDES } from '@shared/problem/fields';
  import { placeName } from '@shared/problem/names';
  import { fold } from '@shared/values/words';
  import { editor } from '../grid/editor.svelte';
  import { selection } from '../sheets/selection.svelte';
  import { doc } from '../state/document.svelte';
  import { view } from '../state/view.svelte';

  let query = $state('');
  let position = $state(0);

  const places = $derived(
    SIDES.flatMap((field) =>
      doc.problem[field].map((_, index) => ({
        field,
        index,
        key: fold(placeName(doc.problem, field, index)),
      })),
    ),
  );
  const matches = $derived(query.trim() === '' ? [] : places.filter(({ key }) => key.includes(fold(query))));

  function show(wanted: number): void {
    if (matches.length === 0) return;
    position = (wanted + matches.length) % matches.length;
    selection.showCell(matches[position]);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter') show(position + (event.shiftKey ? -1 : 1));
    if (event.key === 'Escape') editor.focus();
  }
</script>

<span class="muted" role="status">
  {query &&
    (matches.length > 0
      ? say('shell.found', { position: position + 1, count: matches.length })
      : say('shell.notFound'))}
</span>
<input
  id="find"
  aria-label={say('shell.find')}
  placeholder={say('shell.find')}
  {@attach (input) => input.focus()}
  oninput={({ currentTarget }) => {
    query = currentTarget.value;
    show(0);
  }}
  onblur={() => queueMicrotask(() => (view.isFinding = false))}
  {onkeydown}
/>

<style>
  input {
    width: 170px;
    margin-left: 8px;
  }
</style>
