import type { Occurrence, SearchMove, Segment } from '../../engine/types';
import type { Tone } from '../../views/tone';
import { nodeAt, placeInList } from './indexed-paths';
import type { Searched } from './collection';
import { isAt, type PathMarks, type Lane, type Table, type Waiting } from './frame';
import { placeOf, SearchHistory } from './search-history';
import { joinAt, stretchesOf } from './search-marks';
import { narrateAnswer, narrateLeg, narrateMove, narrateQuestion } from './search-narration';
import { takesLast, TRAITS, type Family } from './searches';
import { adjacencyTable, lTable, pTable } from './tables';

/** The legs of an answer that get a step each; the summary has the rest. */
const MOST_TRACED_LEGS = 12;
const MOST_DRAWN_SEGMENTS = 200;

const NO_COST = { steps: 0, nodes: 0, entries: 0 };

function holds({ path, from, to }: Segment, at: Occurrence): boolean {
  return path === at.path && from <= at.position && at.position <= to;
}

/** One search, step by step: its moves, then the legs of its answer, then a summary. */
export class SearchLane {
  readonly history: SearchHistory;
  readonly lastMove: number;
  readonly lastStep: number;
  readonly #family: Family;
  #routePlaces: Map<number, number> | undefined;

  constructor(readonly searched: Searched) {
    this.#family = TRAITS[searched.question.search].family;
    this.history = new SearchHistory(searched.trace.events, takesLast(searched.question));
    this.lastMove = searched.trace.events.length - 1;
    this.lastStep = this.lastMove + Math.min(searched.legs.length, MOST_TRACED_LEGS) + 1;
  }

  moveAt(step: number): SearchMove | undefined {
    return step <= this.lastMove ? this.searched.trace.events[step - 1]?.action : undefined;
  }

  at(step: number): Lane {
    if (step > this.lastMove) return this.#answerAt(step);
    const { searched, history } = this;
    const event = searched.trace.events[step - 1];
    const move = event?.action;
    const frontier = step <= history.lastFineStep ? history.frontierAt(step) : undefined;
    const turn = move?.type === 'progress' ? move.node : history.expansionAt(step)?.node;
    return {
      search: searched.question.search,
      readsPaths: !searched.neighbours,
      marks: this.#marks(step, turn, frontier ?? []),
      table: this.#table(move, turn, history.expansionAt(step)?.backward),
      frontier,
      takesLast: history.takesLast,
      waiting: event?.waiting ?? 0,
      join: joinAt(searched, history, step, frontier && turn),
      cost: event?.cost ?? NO_COST,
      caption: event
        ? narrateMove(searched, event, history.expansionAt(step))
        : narrateQuestion(searched),
    };
  }

  #marks(step: number, turn: number | undefined, frontier: Waiting[]): PathMarks {
    const { history } = this;
    const { indexed, question, neighbours } = this.searched;
    const move = this.moveAt(step);
    const focus = move && placeOf(move, history.takesLast);
    const read = move && 'node' in move ? move.node : undefined;
    const isRejected = move?.type === 'pass' || move?.type === 'discard';
    const segments = frontier.flatMap((item) => ('segment' in item ? [item.segment] : []));
    const segmentsOf = new Map<number, Segment[]>();
    const nodeTone = (node: number): Tone | undefined => {
      if (node === read && move?.type === 'meet') return 'result';
      if (node === read && isRejected) return 'removed';
      if (node === turn && move?.type !== 'discard') return 'current';
      const state = history.stateOf(node, step);
      return state && (state.isDone ? 'done' : 'waiting');
    };
    const isWaiting = (at: Occurrence): boolean => {
      const own = segmentsOf.get(at.path) ?? segments.filter(({ path }) => path === at.path);
      segmentsOf.set(at.path, own);
      return own.some((segment) => holds(segment, at));
    };
    const isEdge = neighbours && ['add', 'pass', 'meet'].includes(move?.type ?? '');
    const entered = ({ path, from, to }: Segment): Segment => ({ path, from: from - 1, to });
    return {
      indexed,
      ends: question,
      focus,
      nodeTone,
      placeTone(at) {
        const tone = nodeTone(nodeAt(indexed, at));
        if (isAt(at, focus) && move?.type !== 'push') return tone ?? 'current';
        if (isWaiting(at)) return 'waiting';
        return tone === 'removed' ? 'done' : tone;
      },
      stretches: [
        ...segments
          .slice(-MOST_DRAWN_SEGMENTS)
          .map((segment) => ({ segment: entered(segment), tone: 'waiting' as const })),
        ...(move ? stretchesOf(move, history.expansionAt(step)?.backward) : []),
      ],
      edge: isEdge && turn !== undefined && read !== undefined ? [turn, read] : undefined,
      isLit: step > 0 && !neighbours ? this.#isTouched(step) : undefined,
      touched: {
        length: history.touchedCount(step),
        at: (row) => history.touched(row, step),
        focus: focus && history.rowOf(focus.path),
      },
      depthOf: question.limit ? (node) => history.stateOf(node, step)?.depth : undefined,
    };
  }

  #isTouched(step: number): (path: number) => boolean {
    const touched = this.history.touchedCount(step);
    return (path) => (this.history.rowOf(path) ?? Infinity) < touched;
  }

  #table(move: SearchMove | undefined, turn: number | undefined, backward = false): Table {
    const { indexed, neighbours } = this.searched;
    const at = move && placeOf(move, this.history.takesLast);
    if (neighbours) {
      const read = move && 'node' in move && move.type !== 'take' ? move.node : undefined;
      const table = adjacencyTable(indexed, (node) => neighbours(node, backward), turn, read);
      return backward ? { ...table, title: 'Reversed lists', hint: 'node: parents' } : table;
    }
    if (this.#family === 'links') return lTable(indexed, { at });
    if (turn === undefined || !at) return pTable(indexed, { node: turn });
    return pTable(indexed, {
      node: turn,
      at: indexed.occurrence(turn, placeInList(indexed, turn, at.path)),
    });
  }

  #answerAt(step: number): Lane {
    const { searched, history, lastMove } = this;
    const { indexed, question, route, trace } = searched;
    const isSummary = step >= this.lastStep;
    const legs = isSummary ? searched.legs : searched.legs.slice(0, step - lastMove);
    const ridden = legs.reduce((sum, { from, to }) => sum + to - from, 0);
    const places = (this.#routePlaces ??= new Map([...route].map((node, at) => [node, at])));
    const paths = new Set(legs.map(({ path }) => path));
    const stateOf = (node: number): Tone | undefined =>
      history.stateOf(node, lastMove)?.isDone ? 'done' : undefined;
    const isRidden = (node: number): boolean => (places.get(node) ?? Infinity) <= ridden;
    const startOf = (leg?: Segment): Occurrence => ({
      path: leg?.path ?? 0,
      position: leg?.from ?? 0,
    });
    const isFound = route.length > 0;
    const marks: PathMarks = isFound
      ? {
          indexed,
          ends: question,
          focus: isSummary ? undefined : startOf(legs.at(-1)),
          nodeTone: (node) => (isRidden(node) ? 'result' : stateOf(node)),
          placeTone: (at) =>
            paths.has(at.path) && legs.some((leg) => holds(leg, at)) ? 'result' : undefined,
          stretches: legs.map((segment) => ({ segment, tone: 'result' })),
          isLit: (path) => paths.has(path),
          touched: {
            length: legs.length,
            at: (row) => startOf(legs[row]),
            focus: isSummary ? 0 : legs.length - 1,
          },
        }
      : {
          ...this.#marks(lastMove, undefined, []),
          focus: undefined,
          edge: undefined,
          stretches: [],
          nodeTone: stateOf,
          placeTone: undefined,
        };
    return {
      search: question.search,
      readsPaths: !searched.neighbours,
      marks,
      table: this.#table(undefined, undefined),
      frontier: [],
      waiting: trace.events.at(-1)?.waiting ?? 0,
      answer: { legs, isFound, route },
      cost: trace.events.at(-1)?.cost ?? NO_COST,
      caption: isSummary ? narrateAnswer(searched) : narrateLeg(searched, legs.length - 1),
    };
  }
}
