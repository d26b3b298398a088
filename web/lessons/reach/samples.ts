import { textSource, type Source } from '../../engine/source';
import { drawnAs, type Sample } from '../../kit/sample';

/** From the two letters of each edge, and a picture of the letters. */
function lettered(edges: string, picture: string): () => Source {
  const text = edges.replace(/(\w)(\w) ?/g, '$1 $2\n');
  return () => textSource(text, { format: 'edges', directed: true }, drawnAs(picture));
}

export const SAMPLES: [Sample, ...Sample[]] = [
  {
    id: 'reach-eleven',
    title: 'Eleven packages',
    about:
      'A cycle, a diamond and a hub. A search must see nearly all to say that A does not reach I.',
    source: lettered(
      'AB BC CA CD DE DF EG FG GH IH HJ HK',
      `
B     E       J
  C D   G  H
A     F  I    K`,
    ),
  },
  {
    id: 'reach-hub',
    title: 'Programs around a hub',
    about: 'Most paths pass one package, so one landmark answers most questions.',
    source: lettered(
      'AB CB CD EF BF DF FG FH GI GJ HJ HK EL LK BI',
      `
A  B     G  I
C  D  F  H  J
E     L     K`,
    ),
  },
];
