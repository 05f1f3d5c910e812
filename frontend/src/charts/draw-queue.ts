/** After this long the browser gets to paint, so the first charts never wait for the last. */
const FRAME_BUDGET_MS = 24;

const waiting = new Set<() => void>();
let scheduled = false;

/** Runs `draw` once in a coming frame, however often it is asked for before then. */
export function enqueue(draw: () => void): void {
  waiting.add(draw);
  schedule();
}

function schedule(): void {
  if (scheduled || waiting.size === 0) return;
  scheduled = true;
  requestAnimationFrame(drain);
}

function drain(): void {
  const deadline = performance.now() + FRAME_BUDGET_MS;
  try {
    for (const draw of waiting) {
      waiting.delete(draw);
      draw();
      if (performance.now() > deadline) break;
    }
  } finally {
    scheduled = false;
    schedule();
  }
}
