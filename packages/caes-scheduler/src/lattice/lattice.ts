// A lattice of pressures, and so of stored masses. Node 0 is the start pressure, and node n lies n spacings above it.
import { canMove } from "../plant/can-move.js";
import type { Machine } from "../plant/machine.js";
import type { Problem } from "./problem.js";

/** A limit within this share of a node is taken to lie on it. */
const SNAP = 1e-12;

/**
 * What becomes of a limit that falls between nodes.
 *
 * - `inward`: every lattice path is a feasible plan.
 * - `nearest`: the same, except that a machine with no move between its flow limits takes the nearest one.
 * - `outward`: every feasible plan can be rounded to a lattice path.
 */
export type Rounding = "inward" | "nearest" | "outward";

/** The moves of one machine in a step of one length: by `first`, `first + apart`, … nodes, and lastly by `first + span`. */
export interface Moves {
  readonly machine: Machine;
  readonly first: number;
  readonly count: number;
  readonly apart: number;
  readonly span: number;
  /** The flow that moves the cavern by one node, in kg/s. */
  readonly flowPerNode: number;
}

export class Lattice {
  readonly lowest: number;
  readonly highest: number;

  /** @param mostFlows How many flows a machine is offered at most, from its least to its greatest. */
  constructor(
    readonly problem: Problem,
    readonly spacingBar: number,
    readonly rounding: Rounding,
    private readonly mostFlows = Infinity,
  ) {
    const { minBar, maxBar, startBar } = problem.plant.scenario.cavern;
    this.lowest = -this.most((startBar - minBar) / spacingBar);
    this.highest = this.most((maxBar - startBar) / spacingBar);
  }

  barAt(node: number): number {
    return this.problem.plant.scenario.cavern.startBar + node * this.spacingBar;
  }

  moves(machine: Machine, hours: number): Moves {
    const flowPerNode = this.spacingBar / (hours * this.problem.plant.barPerFlowHour);
    // A move of no nodes differs from idling only in that it keeps the machine started.
    const shortest = machine.startCost > 0 || this.rounding === "outward" ? 0 : 1;
    let least = Math.max(-this.most(-machine.minKgS / flowPerNode), shortest);
    let most = this.most(machine.maxKgS / flowPerNode);
    if (least > most && this.rounding === "nearest") {
      least = most = Math.round((machine.minKgS + machine.maxKgS) / 2 / flowPerNode);
    }
    most = Math.min(most, this.highest - this.lowest);
    if (least > most || !canMove(this.problem.plant, machine, hours))
      return { machine, first: 0, count: 0, apart: 1, span: 0, flowPerNode };
    const span = (most - least) | 0;
    const apart = Math.max(1, Math.ceil(span / (this.mostFlows - 1))) | 0;
    const count = (Math.ceil(span / apart) + 1) | 0;
    return { machine, first: (machine.sign > 0 ? -most : least) | 0, count, apart, span, flowPerNode };
  }

  /** The last whole number that an upper limit allows. */
  private most(limit: number): number {
    if (isWhole(limit)) return Math.round(limit);
    return this.rounding === "outward" ? Math.ceil(limit) : Math.floor(limit);
  }
}

/** Whether a number of nodes is whole, but for rounding. */
export function isWhole(nodes: number): boolean {
  return Math.abs(nodes - Math.round(nodes)) <= SNAP * Math.abs(nodes);
}

/** By how many nodes one of the moves raises the pressure. */
export function nodesOf({ first, apart, span }: Moves, move: number): number {
  return first + Math.min(move * apart, span);
}

/** The most nodes that any of the moves covers. */
export function longestOf({ machine, first, count, span }: Moves): number {
  return count === 0 ? 0 : machine.sign > 0 ? -first : first + span;
}
