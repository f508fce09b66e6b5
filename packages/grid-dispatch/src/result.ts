/**
 * The plan, as columns with one value for each step. Powers are constant within a step, and states are at its end.
 * Values and multipliers are in the units of `cost`.
 *
 * A control's multiplier is per hour, and per unit of the control. It is positive where the control is held at 0,
 * negative where it is held at its upper limit, and 0 between.
 */
export interface GridSteps {
  /** The length of the step, hours. */
  readonly hours: Float64Array;
  /** Demand without the margin, MW (d). */
  readonly demandMW: Float64Array;
  /** Wind on offer from the scaled fleet, MW (f_w). */
  readonly windAvailableMW: Float64Array;
  /** Solar on offer from the scaled fleet, MW (f_s). */
  readonly solarAvailableMW: Float64Array;
  /** Power into the battery, MW (u₁). */
  readonly chargeMW: Float64Array;
  /** Power out of the battery, MW (u₂). */
  readonly dischargeMW: Float64Array;
  /** Gas power, MW (u_g). */
  readonly gasMW: Float64Array;
  /** The share of the wind on offer that is used, 0 to 1 (u_w). */
  readonly windShare: Float64Array;
  /** The share of the solar on offer that is used, 0 to 1 (u_s). */
  readonly solarShare: Float64Array;
  /** Wind and solar on offer but not used, MW. */
  readonly curtailedMW: Float64Array;
  /** Demand that supply falls short of, MW. The margin does not count. */
  readonly unmetMW: Float64Array;
  /** Supply less demand, summed from the start, MWh (x₁). */
  readonly gridEnergyMWh: Float64Array;
  /** Energy in the battery, MWh (x₂). */
  readonly levelMWh: Float64Array;
  /** The value of stored energy: the cost that one more MWh in the battery at the step's end would save (p₂). */
  readonly costate: Float64Array;
  /** The cost of one more MWh of demand in the step. */
  readonly marginalCost: Float64Array;
  /** How far the costate falls after the step because the battery is empty, per MWh (μ₁). */
  readonly emptyMultiplier: Float64Array;
  /** How far it rises because the battery is full, per MWh (μ₂). The sum is `capacityValue`. */
  readonly fullMultiplier: Float64Array;
  /** The multiplier of the bounds on `chargeMW` (λ₁). */
  readonly chargeMultiplier: Float64Array;
  /** The multiplier of the bounds on `dischargeMW` (λ₂). */
  readonly dischargeMultiplier: Float64Array;
  /** The multiplier of the bounds on `gasMW` (λ₃). */
  readonly gasMultiplier: Float64Array;
  /** The multiplier of the bounds on `windShare` (λ₄). */
  readonly windMultiplier: Float64Array;
  /** The multiplier of the bounds on `solarShare` (λ₅). */
  readonly solarMultiplier: Float64Array;
}

/** Sums over the whole horizon. */
export interface GridTotals {
  /** What is minimised: `weights.money` × `money` + `weights.emissions` × `emissions` + `imbalanceCost`. */
  readonly cost: number;
  /** Money spent on the five controls, before its weight. */
  readonly money: number;
  /** Emissions of the five controls, before their weight. */
  readonly emissions: number;
  /** The weighted cost of missing demand plus margin. */
  readonly imbalanceCost: number;
  /** Energy demanded, without the margin, MWh. */
  readonly demandMWh: number;
  /** Energy from gas, MWh. */
  readonly gasMWh: number;
  /** Wind energy used, MWh. */
  readonly windMWh: number;
  /** Solar energy used, MWh. */
  readonly solarMWh: number;
  /** Energy put into the battery, MWh. */
  readonly chargedMWh: number;
  /** Energy taken from the battery, MWh. */
  readonly dischargedMWh: number;
  /** Wind and solar energy not used, MWh. */
  readonly curtailedMWh: number;
  /** Demand not met, MWh. */
  readonly unmetMWh: number;
}

/** The optimal dispatch, with the evidence that it is optimal. */
export interface GridResult extends GridTotals {
  /** The cost that one more MWh of battery capacity would save over the horizon. */
  readonly capacityValue: number;
  /** The largest scaled violation of the optimality conditions, recomputed from `steps`. Never above 1e-6. */
  readonly kktResidual: number;
  /** The costate of `gridEnergyMWh` (p₁). No cost or bound involves that state, so it is 0 at all times. */
  readonly gridCostate: number;
  /** The plan, step by step. */
  readonly steps: GridSteps;
  /** What in the input may not have been meant. */
  readonly warnings: string[];
}
