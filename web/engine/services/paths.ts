import { moved } from '../moved';
import {
  Paths,
  traceNearPaths,
  type NearLimits,
  type NearTrace,
  type PathsArrays,
  type PathsChildren,
  type PathsGuarding,
  type PathsIndexing,
  type PathsInfo,
  type PathsParents,
  type PathsSearch,
  type PathsSettings,
  type PathsWalking,
  type Question,
  type Search,
} from '../wasm/graphfold';
import { workspace } from '../workspace';

function paths(settings: PathsSettings): Paths {
  return workspace.structure(['paths', settings], (graph) => new Paths(graph, settings));
}

export const pathsService = {
  build: (settings: PathsSettings): PathsArrays & { info: PathsInfo } =>
    moved({ ...paths(settings).arrays(), info: paths(settings).info(workspace.graph) }),

  walking: (settings: PathsSettings): PathsWalking => paths(settings).walking(workspace.graph),

  indexing: (settings: PathsSettings, index: 'p' | 'l' | 'h'): PathsIndexing =>
    index === 'h' ? paths(settings).crossing() : paths(settings).indexing(index === 'l'),

  children: (settings: PathsSettings, node: number): PathsChildren =>
    paths(settings).children(node),

  search: (settings: PathsSettings, question: Question): PathsSearch =>
    moved(paths(settings).search(workspace.graph, question)),

  guarding: (settings: PathsSettings, question: Question): PathsGuarding =>
    paths(settings).guarding(workspace.graph, question),

  near: (source: number, target: number, limits: NearLimits): NearTrace =>
    moved(traceNearPaths(workspace.graph, source, target, limits)),

  parents: (settings: PathsSettings): PathsParents =>
    moved(paths(settings).parents(workspace.graph)),

  lengths: (settings: PathsSettings, search: Search, pairs: Uint32Array): Uint32Array =>
    paths(settings).lengths(workspace.graph, search, undefined, pairs),
};
