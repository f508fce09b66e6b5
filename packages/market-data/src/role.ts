/** What a series is used for. */
export type Role = "price" | "demand" | "wind" | "solar";

export const ROLES: readonly Role[] = ["price", "demand", "wind", "solar"];
