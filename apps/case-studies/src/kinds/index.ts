import type { ScenarioKind } from "../frame/scenario-kind.js";
import { batteryKind } from "./battery.js";
import { caesKind } from "./caes.js";
import { economyKind } from "./economy.js";
import { gridKind } from "./grid.js";
import { prosumerKind } from "./prosumer.js";
import { switchingKind } from "./switching.js";

/** Every kind of scenario. */
export const kinds: readonly ScenarioKind[] = [
  batteryKind,
  caesKind,
  switchingKind,
  gridKind,
  economyKind,
  prosumerKind,
];
