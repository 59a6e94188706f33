<!-- A place's name, cut in the middle when it does not fit, because similar names mostly differ at their ends. -->
<script lang="ts">
  import { RIGHT_TO_LEFT } from '@shared/values/words';

  const LAST_WORD = /\s\S{1,10}$/u;
  const LAST_LETTERS = /(?:\P{M}\p{M}*){5}$/u;

  const { name }: { name: string } = $props();
  const lastWord = $derived(name.search(LAST_WORD));
  // A right-to-left name is not split: two boxes would put its parts out of order, and break its joined letters.
  const cut = $derived(
    RIGHT_TO_LEFT.test(name) ? name.length : lastWord > 0 ? lastWord : Math.max(0, name.search(LAST_LETTERS)),
  );
</script>

<span class="parts">
  <span class="clip">{name.slice(0, cut)}</span><span class="end">{name.slice(cut)}</span>
</span>

<style>
  .parts {
    display: flex;
  }

  .clip,
  .end {
    white-space: pre;
  }

  .end {
    flex: none;
  }
</style>
