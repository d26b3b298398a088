<!-- A queue is a tube that fills from the right; a stack is closed on the left. -->
<script lang="ts">
  import { flip } from 'svelte/animate';
  import { count } from '../../../engine/wording';
  import { rem } from '../../../views/metrics.svelte';
  import { motionMs } from '../../../views/motion.svelte';
  import type { IndexedPaths } from '../indexed-paths';
  import { anchors, type Waiting } from '../frame';
  import Cell from './Cell.svelte';
  import More from './More.svelte';
  import PathBadge from './PathBadge.svelte';
  import { cellWidth, MORE_WIDTH } from './window';

  interface Props {
    indexed: IndexedPaths;
    kind: 'queue' | 'stack';
    label: string;
    items: Waiting[];
    /** Segments are then named by their last nodes, which leave first. */
    takesLast?: boolean;
  }

  const { indexed, kind, label, items, takesLast = false }: Props = $props();

  const GAP = 0.25;

  let width = $state(0);

  const mostNamed = $derived(indexed.letters <= 3 ? 3 : 1);

  function textOf(item: Waiting): string {
    if ('node' in item) return indexed.name(item.node);
    const { path, from, to } = item.segment;
    const nodes = indexed.path(path).subarray(from, to + 1);
    const named = [...(takesLast ? nodes.subarray(-mostNamed) : nodes.subarray(0, mostNamed))];
    const more = nodes.length - named.length;
    const names = named.map((node) => indexed.name(node).slice(0, indexed.letters)).join(' ');
    if (more === 0) return names;
    return takesLast ? `… ${names}` : `${names} +${count(more)}`;
  }

  function widthOf(item: Waiting): number {
    if ('node' in item) return cellWidth(indexed.letters);
    return cellWidth(textOf(item).length) + cellWidth(String(item.segment.path).length + 1);
  }

  /** What is about to leave and what has just come matter most, so the gap is in between. */
  const shown = $derived.by((): (Waiting | { key: 0; hidden: number })[] => {
    let room = width / rem() - MORE_WIDTH - 0.6;
    const fits = (item?: Waiting): boolean => !!item && (room -= widthOf(item) + GAP) >= 0;
    let [first, last] = [0, 0];
    while (first + last < items.length) {
      const isFront = kind === 'queue' && first <= 2 * last;
      if (!fits(isFront ? items[first] : items.at(-1 - last))) break;
      if (isFront) first++;
      else last++;
    }
    const hidden = items.length - first - last;
    const gap = hidden > 0 ? [{ key: 0 as const, hidden }] : [];
    return [...items.slice(0, first), ...gap, ...items.slice(items.length - last)];
  });
</script>

<div class="frontier">
  {#if kind === 'queue'}<span class="hint" data-anchor={anchors.exit}>out ←</span>{/if}
  <ol class={kind} aria-label={label} bind:clientWidth={width}>
    {#each shown as item (item.key)}
      <li data-anchor={anchors.waiting(item.key)} animate:flip={{ duration: motionMs() }}>
        {#if 'hidden' in item}
          <More hidden={item.hidden} />
        {:else if 'node' in item}
          <Cell
            node={item.node}
            text={textOf(item)}
            width={widthOf(item)}
            shape="stop"
            tone="waiting"
          />
        {:else}
          <span class="segment"><PathBadge path={item.segment.path} />{textOf(item)}</span>
        {/if}
      </li>
    {/each}
  </ol>
  {#if kind === 'queue'}
    <span class="hint">← in</span>
  {:else}
    <span class="hint" data-anchor={anchors.exit}>↔ top</span>
  {/if}
</div>

<style>
  .frontier {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.35rem;
  }
  .hint {
    font-size: var(--text-tiny);
    white-space: nowrap;
  }
  ol {
    display: flex;
    flex: 1;
    align-items: center;
    gap: 0.25rem;
    min-width: 0;
    height: 2.2rem;
    padding: 0 0.3rem;
    overflow: hidden;
    border-block: 2px solid var(--done);
    list-style: none;
  }
  .stack {
    border-left: 2px solid var(--done);
    border-radius: 0.4rem 0 0 0.4rem;
  }
  li {
    display: flex;
    flex: none;
  }
  .segment {
    display: flex;
    align-items: center;
    gap: 0.3rem;
    padding: 0.08rem 0.35rem 0.08rem 0.08rem;
    border: 1px dashed var(--waiting);
    border-radius: 0.35rem;
    background: var(--waiting-fill);
    font-size: var(--text-tiny);
    font-weight: 600;
    white-space: nowrap;
  }
</style>
