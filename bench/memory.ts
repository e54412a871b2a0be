/** Samples the memory of a process and its descendants, on Linux. */

/** The resident kilobytes of the tree under `pid`. Shared pages count twice. */
function residentKb(pid: number | string): number {
  try {
    const status = Deno.readTextFileSync(`/proc/${pid}/status`);
    const children = Deno.readTextFileSync(`/proc/${pid}/task/${pid}/children`);
    return children.split(" ").filter(Boolean).reduce(
      (sum, child) => sum + residentKb(child),
      Number(/^VmRSS:\s*(\d+)/m.exec(status)?.[1] ?? 0),
    );
  } catch {
    // It ended while we looked.
    return 0;
  }
}

/** Starts sampling. The function that it returns stops, and gives the peak MB. */
export function watchMemory(pid: number): () => number | undefined {
  let peak = 0;
  const timer = setInterval(() => peak = Math.max(peak, residentKb(pid)), 50);
  return () => {
    clearInterval(timer);
    return peak > 0 ? peak / 1024 : undefined;
  };
}
