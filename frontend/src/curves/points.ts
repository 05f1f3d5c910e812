// Edits of a response curve. Each keeps it valid: from share 0 to 1, in order, within [0, 1].

export interface Point {
  readonly share: number;
  readonly factor: number;
}

export type Curve = readonly Point[];

const clamp = (value: number, low: number, high: number): number =>
  Math.min(high, Math.max(low, value));

/** To a whole percentage. */
export const snap = (value: number): number => Math.round(clamp(value, 0, 1) * 100) / 100;

export function parse(text: string): Curve {
  return text
    .split(";")
    .filter((point) => point !== "")
    .map((point) => point.split(":").map(Number))
    .map(([share = 0, factor = 0]) => ({ share, factor }));
}

export const format = (curve: Curve): string =>
  curve.map(({ share, factor }) => `${share}:${factor}`).join(";");

export const isEnd = (curve: Curve, index: number): boolean =>
  index <= 0 || index >= curve.length - 1;

/** Moves a point as far towards the target as its neighbours allow. */
export function moved(curve: Curve, index: number, to: Point): Curve {
  return curve.map((point, i) => {
    if (i !== index) return point;
    const between = clamp(to.share, curve[i - 1]?.share ?? 0, curve[i + 1]?.share ?? 1);
    return { share: isEnd(curve, i) ? point.share : between, factor: to.factor };
  });
}

/** The same for a preset's four points, which stay one: a step moves whole, and levels stay level. */
export function movedInPreset(curve: Curve, index: number, to: Point): Curve {
  const [, first, second] = curve;
  if (!first || !second) return curve;
  let [threshold, end] = [first.share, second.share];
  if (threshold === end && !isEnd(curve, index)) threshold = end = to.share;
  else if (index === 1 && to.share < end) threshold = to.share;
  else if (index === 2 && to.share > threshold) end = to.share;
  const factor = index >= 2 ? to.factor : second.factor;
  return [
    { share: 0, factor: 1 },
    { share: threshold, factor: 1 },
    { share: end, factor },
    { share: 1, factor },
  ];
}

/** Where a new point at this share belongs, between the ends. */
export function placeFor(curve: Curve, share: number): number {
  const next = curve.findIndex((point) => point.share > share);
  return next < 0 ? curve.length - 1 : Math.max(1, next);
}

/** The middle of the widest stretch between two points. */
export function middleOfWidest(curve: Curve): Point {
  let [widest, middle] = [-1, { share: 0.5, factor: 1 }];
  curve.forEach((to, i) => {
    const from = curve[i - 1];
    if (from && to.share - from.share > widest) {
      widest = to.share - from.share;
      middle = {
        share: snap((from.share + to.share) / 2),
        factor: snap((from.factor + to.factor) / 2),
      };
    }
  });
  return middle;
}
