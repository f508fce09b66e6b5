/** What a series is used for. */
export type Role = "price" | "demand" | "wind" | "solar";

/** Every role, in the order in which they are shown. */
export const ROLES: readonly Role[] = ["price", "demand", "wind", "solar"];
