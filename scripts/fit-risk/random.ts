const SEED = 1;

/** Park and Miller's generator. */
export function seededRandom(): () => number {
  let state = SEED;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
}
