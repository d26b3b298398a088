import packages from '../../static/samples/cargo-packages.edges?url';
import rustDocs from '../../static/samples/rust-std-docs.edges.gz?url';
import flights from '../../static/samples/us-flights.csv?url';
import karate from '../../static/samples/karate.edges?url';
import type { Source } from '../engine/source';
import type { Family, Recipe } from '../engine/types';
import { LESSONS } from '../lessons/all';
import { recipeId, type Sample } from '../kit/sample';

function shipped(address: string, name: string): () => Promise<Source> {
  return async () => {
    const response = await fetch(address);
    if (!response.ok) throw new Error(`the sample did not load (HTTP ${response.status})`);
    return { kind: 'file', files: [new File([await response.blob()], name)], options: {} };
  };
}

export function workedExamples(): Sample[] {
  return LESSONS.flatMap(({ samples }) => samples);
}

export const REAL_GRAPHS: Sample[] = [
  {
    id: 'karate',
    title: 'Zachary’s karate club',
    about: '34 members in two factions; small enough to see every bit.',
    credit: 'Wayne W. Zachary, 1977',
    source: shipped(karate, 'karate.edges'),
  },
  {
    id: 'us-flights',
    title: 'US flight routes',
    about: '305 airports around a few hubs. Try ordering by degree.',
    credit: 'US Bureau of Transportation Statistics, 2008',
    source: shipped(flights, 'us-flights.csv'),
  },
  {
    id: 'rust-docs',
    title: 'Rust’s standard library docs',
    about: 'A real web graph in address order: similar pages sit together.',
    credit: 'The Rust Project Developers',
    source: shipped(rustDocs, 'rust-std-docs.edges.gz'),
  },
  {
    id: 'cargo-packages',
    title: 'Graphfold’s own packages',
    about: 'What depends on what in a real Cargo.lock. Two versions of a package are two nodes.',
    credit: 'Names and versions from crates.io',
    source: shipped(packages, 'cargo-packages.edges'),
  },
];

export const GENERATORS: Record<Family, [title: string, about: string]> = {
  uniform: ['Uniform random', 'No pattern at all: the worst case for compression.'],
  clustered: ['Clustered', 'Most edges stay in a group, near the diagonal.'],
  'scale-free': ['Scale-free', 'A few hubs hold most of the edges.'],
  web: ['Web graph', 'Pages copy links from pages near them.'],
  grid: ['Grid', 'Four thin diagonals and long distances.'],
  path: ['Path', 'One line: every edge is a bridge.'],
  cycle: ['Cycle', 'One ring: no edge is a bridge.'],
  complete: ['Complete', 'Every edge there is: full blocks everywhere.'],
  'ring-of-cliques': ['Ring of cliques', 'Dense blocks joined by single edges.'],
  'zipf-paths': ['Zipf paths', 'Random walks in which a few nodes are popular.'],
  operations: ['Operation sequence', 'Random insertions, deletions and queries.'],
};

export function generated(recipe: Recipe): Sample {
  const [title, about] = GENERATORS[recipe.family];
  return {
    id: recipeId(recipe),
    title,
    about,
    source: () => ({ kind: 'recipe', recipe }),
  };
}

/** By its id, which for a generated graph is its recipe. */
export function sampleNamed(id: string): Sample | undefined {
  const [, family = '', nodes, degree, seed] =
    /^([a-z-]+)\.(\d{1,9})\.(\d{1,9})\.(\d{1,10})$/.exec(id) ?? [];
  if (!Object.hasOwn(GENERATORS, family))
    return [...workedExamples(), ...REAL_GRAPHS].find((sample) => sample.id === id);
  return generated({
    family: family as Family,
    nodes: Number(nodes),
    degree: Number(degree),
    seed: Number(seed),
  });
}
