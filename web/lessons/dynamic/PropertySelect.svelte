<script lang="ts">
  import { PROPERTIES } from '../../engine/connectivity';
  import type { Property } from '../../engine/types';
  import Select from '../../views/controls/Select.svelte';
  import { WORDS } from './properties';

  const { value, onchange }: { value: Property; onchange: (value: Property) => void } = $props();

  const options = PROPERTIES.map((it): [Property, string] => [it, WORDS[it].choice]);
</script>

<Select label="Are they joined" {value} {options} {onchange} />
