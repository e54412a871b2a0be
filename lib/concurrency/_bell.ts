import { Job } from "./_job.ts";

/** Wakes the one loop that waits for news, or for the end of a job. */
export class Bell {
  readonly #watch: Job;
  #wake: (() => void) | undefined;

  constructor(job: Job) {
    const watch = this.#watch = new Job(job);
    if (watch.reason) watch.reject(watch.reason);
    watch.onCancel = (reason) => {
      watch.reject(reason);
      this.ring();
    };
  }

  /** Whether the job was cancelled, or has ended. */
  get isOver(): boolean {
    return this.#watch.isCompleted;
  }

  /** Waits for the next `ring`, unless the job is over. */
  wait(): Promise<void> | undefined {
    return this.isOver ? undefined : new Promise((wake) => this.#wake = wake);
  }

  ring(): void {
    this.#wake?.();
    this.#wake = undefined;
  }
}
