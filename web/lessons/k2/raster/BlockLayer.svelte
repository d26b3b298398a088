<!-- Asks for the visible blocks, and paints the last ones until they come. -->
<script lang="ts">
  import { freshContext } from '../../../views/canvas';
  import type { Viewport } from '../../../views/matrix/viewport';
  import type { Paint } from './paint';
  import type { BlockSource } from './raster';

  interface Props {
    source: BlockSource;
    viewport: Viewport;
    paint: Paint;
    /** No block of this side is cut. */
    leastSide?: number;
  }

  const { source, viewport, paint, leastSide = 1 }: Props = $props();

  /** A block this small on the screen is not cut either. */
  const LEAST_PIXELS = 2;

  let blocks = $state.raw<Float64Array>();
  let isLoading = $state(false);
  let isStale = false;

  /** One request at a time, so that a long zoom builds up no queue. */
  async function load(): Promise<void> {
    isLoading = true;
    while (isStale) {
      isStale = false;
      const side = Math.max(leastSide, Math.floor(LEAST_PIXELS / viewport.cell));
      blocks = await source(viewport.visible, side);
    }
    isLoading = false;
  }

  $effect(() => {
    void [source, viewport, leastSide];
    isStale = true;
    queueMicrotask(() => isLoading || load());
    return () => (isStale = false);
  });

  function draw(canvas: HTMLCanvasElement): void {
    const context = freshContext(canvas, viewport.pixels, viewport.pixels);
    if (blocks) paint(context, blocks, viewport);
  }
</script>

<canvas class="drawing" data-settling={isLoading || undefined} {@attach draw}></canvas>
