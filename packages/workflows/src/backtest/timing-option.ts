import type { QuestionOption } from "../frame/question.js";

export const timingOption: QuestionOption = {
  name: "timing",
  type: "text",
  valueName: "name",
  choices: ["live", "published", "auction"],
  setsKey: "trading.timing",
  description: "when prices become known: as each step starts, a day ahead, or only after a day's bids",
};
