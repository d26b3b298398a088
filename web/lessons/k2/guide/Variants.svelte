<script lang="ts">
  import Colours from './Colours.svelte';
  import SeveralMatrices from './SeveralMatrices.svelte';
  import Values from './Values.svelte';
</script>

<Colours />
<SeveralMatrices />
<Values />
