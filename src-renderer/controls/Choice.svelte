<!-- A drop-down list with a label. -->
<script lang="ts" generics="Value extends string">
  interface Props {
    label: string;
    value: Value;
    /** Each value with the text that is shown for it. */
    options: Partial<Record<Value, string>> | readonly (readonly [Value, string])[];
    onchange: (value: Value) => void;
  }

  const { label, value, options, onchange }: Props = $props();
  const entries = $derived((Array.isArray(options) ? options : Object.entries(options)) as [Value, string][]);
</script>

<label>
  <span>{label}</span>
  <select {value} onchange={({ currentTarget }) => onchange(currentTarget.value as Value)}>
    {#each entries as [key, name] (key)}<option value={key}>{name}</option>{/each}
  </select>
</label>
