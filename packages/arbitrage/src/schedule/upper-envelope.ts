import type { Curve } from "./curve.js";

/**
 * Raises `envelope` to the pointwise maximum of itself and `rival`. The rival must start inside the envelope and end
 * at or beyond its end, where the result then has the rival's value. Only the overlap is visited.
 *
 * @param endValue The envelope's value at its right end.
 * @param tail Working space.
 */
export function raiseEnvelope(envelope: Curve, endValue: number, rival: Curve, tail: Curve): void {
  let at = rival.x[rival.first];
  let cut = envelope.last;
  while (cut > envelope.first && envelope.x[cut] > at) cut--;
  tail.copy(envelope, cut, endValue - envelope.gain(cut, envelope.last));
  envelope.last = cut;

  let i = tail.first;
  let j = rival.first;
  // How far the rival lies above the envelope at `at`.
  let lead = rival.base - tail.base;
  if (i < tail.last && !tail.isJump(i)) {
    lead -= tail.slope[i] * (at - tail.x[i]);
    envelope.extend(at, tail.slope[i]);
  }
  if (lead > 0) envelope.jump(lead);
  while (i < tail.last) {
    const own = tail.slope[i];
    const other = rival.slope[j];
    let nextLead = lead;
    if (tail.isJump(i)) {
      nextLead -= own;
      envelope.jump(own + Math.max(nextLead, 0) - Math.max(lead, 0));
      i++;
    } else if (j === rival.last) i++;
    else if (rival.isJump(j)) {
      nextLead += other;
      envelope.jump(Math.max(nextLead, 0) - Math.max(lead, 0));
      j++;
    } else {
      const to = Math.min(tail.x[i + 1], rival.x[j + 1]);
      nextLead += (other - own) * (to - at);
      if (lead > 0 !== nextLead > 0) {
        envelope.extend(at + ((to - at) * lead) / (lead - nextLead), lead > 0 ? other : own);
      }
      envelope.extend(to, nextLead > 0 ? other : own);
      if (tail.x[i + 1] === to) i++;
      if (rival.x[j + 1] === to) j++;
      at = to;
    }
    lead = nextLead;
  }
  if (lead < 0) envelope.jump(lead);
  envelope.append(rival, j, rival.last, 0);
}
