<script lang="ts">
  const SIDES = [20, 56, 92];
</script>

<svg viewBox="0 0 320 112" aria-hidden="true">
  {#each SIDES as y (y)}
    <path class="wire" data-tone={y === 20 ? 'result' : 'done'} d="M60 {y}L160 56" />
    <path class="wire" data-tone={y === 92 ? 'result' : 'done'} d="M160 56L260 {y}" />
    <circle class="shape" data-tone={y === 20 ? 'waiting' : undefined} cx="60" cy={y} r="10" />
    <circle class="shape" data-tone={y === 92 ? 'waiting' : undefined} cx="260" cy={y} r="10" />
    {#each [22, 284] as x (x)}
      <rect class="shape" data-tone="current" {x} y={y - 7} width="14" height="14" rx="3" />
    {/each}
  {/each}
  <circle class="shape" data-tone="current" cx="160" cy="56" r="15" />
</svg>
