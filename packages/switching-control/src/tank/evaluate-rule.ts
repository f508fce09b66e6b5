// The exact value of a rule. From an edge, the tank makes a run of moves and comes to rest between two other edges,
// so the values at the edges are those of a Markov chain with rewards: v = earned + p_low v_low + p_high v_high.
// The chain is sparse, and is solved by eliminating its states one by one.
import { earnedBetween, restingPlace } from "./moves.js";
import { lostInRounding, type Tank } from "./tank.js";
import { chanceOfHigh, chanceOfLow, discountedAway, type Edge, isOpen } from "./waiting.js";

interface State {
  readonly edge: Edge;
  reward: number;
  /** What the chances leave of 1. Carrying it spares the elimination any subtraction. */
  lost: number;
  /** The discounted chance of each state that can come next. */
  readonly next: Map<State, number>;
  /** The states, not yet eliminated, that this one can follow. */
  readonly previous: Set<State>;
}

/** Sets the value at every edge to that of following the tank's rule for ever. */
export function evaluateRule(tank: Tank): void {
  // The states that many others lead to go last, which keeps the chain sparse.
  const states = chainOf(tank).sort((a, b) => a.previous.size - b.previous.size);
  for (const state of states) eliminate(state);
  for (const { edge, reward, next } of states.reverse()) {
    edge.value = reward;
    for (const [later, chance] of next) edge.value += chance * later.edge.value;
  }
}

function chainOf(tank: Tank): State[] {
  const states = new Map<Edge, State>();
  const stateOf = (edge: Edge): State => {
    const state = states.get(edge) ?? { edge, reward: 0, lost: 0, next: new Map(), previous: new Set() };
    states.set(edge, state);
    return state;
  };
  tank.levels.forEach((regions, level) => {
    for (const edge of regions.flatMap(({ low, high }) => [low, high])) {
      if (isOpen(edge)) continue;
      const { point } = edge;
      const rest = restingPlace(tank, level, point.x);
      const [low, high] = rest.wait;
      const state = stateOf(edge);
      state.reward = earnedBetween(tank, level, rest.level, point.x);
      state.lost = discountedAway(point, low.point, high.point);
      if (!isOpen(low)) link(state, stateOf(low), chanceOfLow(point, low.point, high.point));
      if (!isOpen(high)) link(state, stateOf(high), chanceOfHigh(point, low.point, high.point));
    }
  });
  return [...states.values()];
}

function link(from: State, to: State, chance: number): void {
  from.next.set(to, (from.next.get(to) ?? 0) + chance);
  to.previous.add(from);
}

function eliminate(state: State): void {
  state.next.delete(state);
  state.previous.delete(state);
  let leaving = state.lost;
  for (const chance of state.next.values()) leaving += chance;
  if (!(leaving > 0)) throw lostInRounding();
  state.reward /= leaving;
  state.lost /= leaving;
  for (const [later, chance] of state.next) {
    state.next.set(later, chance / leaving);
    later.previous.delete(state);
  }
  for (const earlier of state.previous) {
    const toState = earlier.next.get(state) ?? 0;
    earlier.next.delete(state);
    earlier.reward += toState * state.reward;
    earlier.lost += toState * state.lost;
    for (const [later, chance] of state.next) link(earlier, later, toState * chance);
  }
}
