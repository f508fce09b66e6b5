/** Air's heat capacity at constant pressure, in J/(kg·K). */
export const HEAT_CAPACITY = 1005;
/** (γ − 1)/γ for air. */
export const ISENTROPIC_EXPONENT = 0.4 / 1.4;
