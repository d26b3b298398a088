// What the lesson's page needs for a raster, and loads with the first.

export { openGrid } from './compute';
export { default as GridChoice } from './GridChoice.svelte';
export { default as RasterForm } from './RasterForm.svelte';
export { default as RasterStage } from './RasterStage.svelte';
