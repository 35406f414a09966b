export interface Difference {
  path: string;
  expected: unknown;
  actual: unknown;
}

const isContainer = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

/** The tolerance is absolute up to 1, and relative beyond. Null stands for a missing value too. */
function matches(expected: unknown, actual: unknown, tolerance: number): boolean {
  if (typeof expected !== "number" || typeof actual !== "number")
    return (expected ?? null) === (actual ?? null);
  return Math.abs(actual - expected) <= tolerance * Math.max(1, Math.abs(expected));
}

/** Each place where two values differ. Lists must agree in length, and objects in their keys. */
export function differences(
  expected: unknown,
  actual: unknown,
  tolerance: number,
  path = "$",
): Difference[] {
  if (!isContainer(expected) || !isContainer(actual))
    return matches(expected, actual, tolerance) ? [] : [{ path, expected, actual }];
  const isList = Array.isArray(expected);
  if (isList !== Array.isArray(actual) || (isList && expected.length !== actual.length))
    return [{ path, expected, actual }];
  return Object.keys({ ...expected, ...actual }).flatMap((key) =>
    differences(expected[key], actual[key], tolerance, path + (isList ? `[${key}]` : `.${key}`)),
  );
}
