// The predictors of the two regressions that forecast a stage. A saved fit holds its weights in this order, so a change
// to either list is a change to the format of fitted policies.

/** The place of each predictor of a stage's mean score. */
export const MEAN = placesOf([
  // The usual score at the stage's time of day.
  "dailyShape",
  // What its day of the week usually adds.
  "weekdayShape",
  // What its kind of day, working or not, usually adds.
  "dayKindShape",
  // What the last few days added.
  "recentShape",
  // The surprise at that time yesterday.
  "surpriseYesterday",
  // The surprise at that time last week.
  "surpriseLastWeek",
  // The usual rise from now to the stage, times the surprise now, since dear days are steeper.
  "riseBySurprise",
  // The same rise, times the last day's jumps.
  "riseByRestlessness",
  // The score less its usual value, now and over ever longer spans.
  "surpriseNow",
  "surpriseOfMinutes",
  "surpriseOfHour",
  "surpriseOfFourHours",
  "surpriseOfHalfDay",
  "surpriseOfDay",
  // The surprise a day and a week before now.
  "surpriseDayAgo",
  "surpriseWeekAgo",
  // The four shapes at the present time.
  "dailyShapeNow",
  "recentShapeNow",
  "weekdayShapeNow",
  "dayKindShapeNow",
  // The size of the surprise now, and of its jumps from slot to slot.
  "distanceNow",
  "jumpsOfSixHours",
  // How far the score is beyond the ordinary, since spikes and troughs fade faster than other surprises.
  "spikeNow",
  "troughNow",
  // The intercept. Those after it need demand.
  "constant",
  // The usual rise in demand from now to the stage.
  "usualDemandRise",
  // Demand less its usual value: at the stage's time yesterday, now, an hour ago and over the last day.
  "demandSurpriseYesterday",
  "demandSurpriseNow",
  "demandSurpriseHourAgo",
  "demandSurpriseOfDay",
]);

/** The place of each predictor of the size of that forecast's error. */
export const SPREAD = placesOf([
  // The usual size of surprises at the stage's time of day, and of their jumps.
  "usualDistance",
  "usualJump",
  // How far the forecast itself is above or below the middle.
  "highForecast",
  "lowForecast",
  // The size of recent jumps.
  "jumpsOfHour",
  "jumpsOfSixHours",
  "jumpsOfDay",
  // The size of recent surprises.
  "distanceNow",
  "distanceOfDay",
  // The intercept. The one after it needs demand.
  "constant",
  // How far above the middle demand is expected to be.
  "highDemand",
]);

function placesOf<const Name extends string>(names: readonly Name[]): Readonly<Record<Name, number>> {
  return Object.freeze(Object.fromEntries(names.map((name, place) => [name, place])) as Record<Name, number>);
}
