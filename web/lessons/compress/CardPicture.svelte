<script lang="ts">
  const BARS = [60, 95, 130, 170, 215];
  const BASELINE = 170;
</script>

<svg viewBox="0 0 320 112" aria-hidden="true">
  {#each BARS as width, at (width)}
    <rect
      class="shape"
      data-tone={width < BASELINE ? 'result' : width > BASELINE ? 'removed' : undefined}
      x="50"
      y={8 + 20 * at}
      {width}
      height="14"
      rx="3"
    />
  {/each}
  <path class="wire" data-tone="waiting" d="M{50 + BASELINE} 2v108" />
</svg>
