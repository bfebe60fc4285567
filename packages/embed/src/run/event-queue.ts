import type { RunEvent } from '@orchlang/runtime';

/** Holds a run's events from when they happen until they are read. */
export class EventQueue implements AsyncIterable<RunEvent> {
  readonly #waiting: RunEvent[] = [];
  #reader: 'absent' | 'reading' | 'gone' = 'absent';
  #ended: Promise<unknown> | undefined;
  #wakeReader = (): void => undefined;
  readonly #writers: (() => void)[] = [];

  push(event: RunEvent): void {
    if (this.#reader !== 'gone') this.#waiting.push(event);
    this.#wakeReader();
  }

  /** Waits until a reader has taken all that is waiting. With no reader there is nobody to wait for. */
  async caughtUp(): Promise<void> {
    if (this.#reader === 'reading' && this.#waiting.length > 0) await new Promise<void>((go) => this.#writers.push(go));
  }

  /** The events end when the run does, and then throw what it rejects with. */
  endWith(run: Promise<unknown>): void {
    const end = () => {
      this.#ended = run;
      this.#wakeReader();
    };
    run.then(end, end);
  }

  async *[Symbol.asyncIterator](): AsyncGenerator<RunEvent> {
    if (this.#reader !== 'absent') throw new TypeError('the events of a run can be read only once');
    this.#reader = 'reading';
    try {
      while (this.#waiting.length > 0 || !this.#ended) {
        if (this.#waiting.length === 0) await new Promise<void>((wake) => (this.#wakeReader = wake));
        yield* this.#take();
      }
      await this.#ended;
    } finally {
      this.#reader = 'gone';
      this.#take();
    }
  }

  #take(): RunEvent[] {
    for (const go of this.#writers.splice(0)) go();
    return this.#waiting.splice(0);
  }
}
