// Which words are written beside nodes and along edges. Where there is no room, the later ones give way.

import { brief } from '../../engine/wording';
import { clamp, range, type Point } from '../geometry';
import type { Box } from './fit';
import { around, LabelSpace } from './label-space';
import { LABEL_SIZE, type Names } from './node-sizes';
import type { Scene } from './scene';
import { along, type NodeShape } from './shapes';

export interface Label extends Box {
  text: string;
  kind: 'name' | 'role' | 'count' | 'note' | 'badge';
  series?: number;
  /** Its node, if it had to stand so far off that a line must lead there. */
  leader?: Point;
}

const MOST_BADGES = 24;
const GAP = 3.5;

/** `degreeOf` decides among nodes that are otherwise alike. */
export function labelsOf(scene: Scene, names: Names, degreeOf: (key: number) => number): Label[] {
  const { drawing, geometry, stressed, tracks } = scene;
  const { width, height, rem, zoom, inside, isCrowded } = geometry;
  const space = new LabelSpace(width, height);
  const labels: Label[] = [];
  const outline = (shape: NodeShape): Box => ({
    x: shape.x,
    y: shape.y,
    halfWidth: shape.halfWidth + shape.ring,
    halfHeight: shape.halfHeight + shape.ring,
  });
  const nodes = scene.nodes.filter(({ node }) => !node.isGone);
  // Among a great many specks, a few names at the rim would say nothing.
  const roomFor = (side: number): number => (width * height) / (side * rem) ** 2;
  const isBlot = isCrowded && nodes.length > roomFor(1.7);
  for (const shape of isBlot ? stressed : nodes) space.take(outline(shape));
  for (const { edge, points } of scene.edges ?? []) if (!edge.isGone) space.avoid(points);
  if (!scene.areLinesOnCanvas) for (const points of tracks.flat()) space.avoid(points);

  const sizeOf = (text: string): Omit<Box, keyof Point> => ({
    halfWidth: (names.widthOf(text) * LABEL_SIZE * rem) / 2 + 1.5,
    halfHeight: 0.64 * LABEL_SIZE * rem,
  });
  function write(
    text: string,
    kind: Label['kind'],
    centres: Point[],
    more?: Partial<Label>,
  ): boolean {
    const box = space.place(sizeOf(text), centres);
    if (box) labels.push({ ...box, text, kind, ...more });
    return !!box;
  }
  function writeBeside(shape: NodeShape, text: string, kind: Label['kind']): void {
    const size = sizeOf(text);
    const inView = ({ x, y }: Point): Point => ({
      x: clamp(x, size.halfWidth + 2, width - size.halfWidth - 2),
      y,
    });
    const isNeeded = stressed.has(shape) || (!isCrowded && kind === 'name' && nodes.length <= 24);
    range(0, isNeeded ? 12 : 1).some((step) => {
      const centres = around(outline(shape), size, GAP + 0.8 * rem * step).map(inView);
      // Names are looked for below first, and all else above.
      if (kind !== 'name') centres.unshift(...centres.splice(1, 1));
      return write(text, kind, centres, { leader: step > 0 ? shape : undefined });
    });
  }
  function label(shape: NodeShape): void {
    const { key, role, note, members = [], amid } = shape.node;
    if (amid) return;
    const letters = Math.round((stressed.has(shape) ? 26 : 16) * Math.min(2, zoom ** 0.5));
    if (!inside) writeBeside(shape, names.short(key, letters), 'name');
    if (role) writeBeside(shape, role, 'role');
    if (note && !isCrowded) writeBeside(shape, note, 'count');
    else if (members.length > 1) writeBeside(shape, `×${brief(members.length)}`, 'count');
  }

  stressed.forEach(label);
  for (const { edge, points } of scene.edges ?? []) {
    if (edge.note)
      write(
        edge.note,
        'note',
        [0.5, 0.35, 0.65].map((share) => along(points, share)),
      );
  }
  const weight = ({ node }: NodeShape): number => (node.tone ? 1e6 : 0) + degreeOf(node.key);
  (isBlot ? [] : nodes)
    .filter((shape) => !stressed.has(shape))
    .sort((one, other) => weight(other) - weight(one))
    .slice(0, isCrowded ? roomFor(3.6) : undefined)
    .forEach(label);
  if (!scene.areLinesOnCanvas && tracks.length <= MOST_BADGES) {
    drawing.lines?.forEach(({ name, laid = Infinity }, series) => {
      const legs = tracks[series] ?? [];
      const centres = legs.flatMap((leg) => [0.35, 0.45, 0.25].map((share) => along(leg, share)));
      if (laid >= legs.length) centres.some((centre) => write(name, 'badge', [centre], { series }));
    });
  }
  for (const { key, isNamed } of drawing.ghosts ?? []) {
    const home = isNamed && geometry.home(key);
    if (home) write(names.short(key, 16), 'note', [home]);
  }
  return labels;
}
