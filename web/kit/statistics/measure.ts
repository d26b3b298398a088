import { withCompact } from '../../engine/compact-client';
import type { OpenGraph } from '../../engine/open-graph';
import type { GraphStatistics } from '../../engine/types';

const measured = new WeakMap<OpenGraph, Promise<GraphStatistics>>();

/** Measures a graph once, in the worker. After a cancel or a failure it tries again. */
export function statisticsOf(graph: OpenGraph): Promise<GraphStatistics> {
  const figures =
    measured.get(graph) ??
    withCompact(graph, 'Measuring the graph', (service) => service.statistics());
  measured.set(graph, figures);
  figures.catch(() => measured.delete(graph));
  return figures;
}
