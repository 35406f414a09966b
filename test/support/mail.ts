/**
 * Holds the Worker's queue messages, so that a test can lose, repeat or reorder them. The real queues
 * run in the server tests.
 */
export const mail = {
  held: [],

  box(queue) {
    return {
      sendBatch: async (messages) => {
        if (messages.length > 100) throw new Error("A batch holds at most 100 messages.");
        for (const { body, delaySeconds } of messages)
          this.held.push({ queue, body, at: Date.now() + delaySeconds * 1000 });
      },
    };
  },

  /** Removes and gives the messages whose delay has passed. */
  take() {
    const ready = this.held.filter(({ at }) => at <= Date.now());
    this.held = this.held.filter((message) => !ready.includes(message));
    return ready;
  },
};
