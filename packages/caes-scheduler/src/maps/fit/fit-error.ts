/** How far a fit is from values that it was not trained on. Errors are relative: 0.01 is 1%. */
export interface FitAccuracy {
  /** The number of those values. */
  readonly count: number;
  readonly rms: number;
  readonly max: number;
}

/** The error of specific energy at the held-out points, and of the two limits of ratio between the training flows. */
export interface HeldOutErrors {
  readonly specificEnergy: FitAccuracy;
  readonly maxRatio: FitAccuracy;
  readonly minRatio: FitAccuracy;
}

/** @param errors Each is fitted ÷ true − 1. */
export function summarise(errors: readonly number[]): FitAccuracy {
  return {
    count: errors.length,
    rms: Math.sqrt(errors.reduce((sum, error) => sum + error * error, 0) / errors.length),
    max: errors.reduce((most, error) => Math.max(most, Math.abs(error)), 0),
  };
}
