// The same arithmetic and random draws as the library, on dense arrays and with nothing else.

/** `shares` has a row of `size` forecasters for each question. */
export function bareBradleyTerry(
  shares: Float64Array,
  size: number,
  iterations: number,
): Float64Array {
  const skills = new Float64Array(size).fill(1);
  const wins = new Float64Array(size);
  for (let iteration = 0; iteration < iterations; iteration++) {
    wins.fill(0);
    for (let start = 0; start < shares.length; start += size) {
      let pooled = 0;
      for (let who = 0; who < size; who++)
        pooled += (skills[who] ?? 0) * (shares[start + who] ?? 0);
      const perShare = 1 / pooled;
      for (let who = 0; who < size; who++)
        wins[who] = (wins[who] ?? 0) + (shares[start + who] ?? 0) * perShare;
    }
    // Everyone answers everything, so the denominators are equal and cancel in the rescaling.
    let sum = 0;
    for (let who = 0; who < size; who++) sum += (skills[who] ?? 0) * (wins[who] ?? 0);
    for (let who = 0; who < size; who++)
      skills[who] = ((skills[who] ?? 0) * (wins[who] ?? 0) * size) / sum;
  }
  return skills;
}

/** `scores` has a row of `size` scores for each forecaster. */
export function bareBootstrap(scores: Float64Array, size: number, resamples: number): Float64Array {
  const means = new Float64Array((scores.length / size) * resamples);
  let state = 1;
  for (let start = 0, at = 0; start < scores.length; start += size)
    for (let resample = 0; resample < resamples; resample++) {
      let sum = 0;
      for (let draw = 0; draw < size; draw++) {
        state = (state + 0x6d2b79f5) | 0;
        let mixed = Math.imul(state ^ (state >>> 15), state | 1);
        mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
        const uniform = ((mixed ^ (mixed >>> 14)) >>> 0) / 4_294_967_296;
        sum += scores[start + ((uniform * size) | 0)] ?? 0;
      }
      means[at++] = sum / size;
    }
  return means;
}
