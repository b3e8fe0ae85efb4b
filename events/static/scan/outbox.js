// Scans wait here until the server has answered. A lost reply means that a scan is sent again:
// a check-in's nonce, and the way that a lead is merged, make that harmless.

import { call, KeyRefused, Refused, ServerFault } from "./api.js";
import { end } from "./link.js";
import { scans } from "./storage.js";

export const REFUSALS = {
  unknown: ["Unknown", "This is not a badge for this event."],
  revoked: ["Old badge", "This badge has been replaced by a new one."],
  disabled: ["Disabled", "This badge has been disabled."],
  no_consent: ["No consent", "This attendee does not share their details."],
};

export class Outbox extends EventTarget {
  #sending = Promise.resolve();
  #scans = [];

  /** `onAnswer(scan, data)` keeps what an accepted scan changed, before the scan is dropped. */
  constructor(link, onAnswer = () => {}) {
    super();
    Object.assign(this, { link, onAnswer });
  }

  get waiting() {
    return this.#scans.filter((scan) => !scan.refusal);
  }

  get refused() {
    return this.#scans.filter((scan) => scan.refusal);
  }

  async load() {
    this.#scans = (await scans.all()).filter((scan) => scan.link === this.link.id);
    this.dispatchEvent(new Event("change"));
  }

  /** A scan has `path`, `body` and `at`; perhaps `name`, and `refusal` if it is not to be sent. */
  async put(scan) {
    const id = await scans.put({ ...scan, link: this.link.id });
    await this.load();
    return id;
  }

  async remove(scan) {
    await scans.remove(scan.id);
    await this.load();
  }

  /** Sends what waits, in order. Resolves to the outcomes by scan ID. */
  send(patience) {
    const sent = this.#sending.then(() => this.#sendAll(patience));
    this.#sending = sent.catch(() => {});
    return sent;
  }

  async #sendAll(patience) {
    const outcomes = new Map();
    const heldBack = new Set();
    await this.load();
    for (const scan of this.link.ended ? [] : this.waiting) {
      const badge = scan.body.scan_code ?? scan.body.door_ref;
      try {
        if (!heldBack.has(badge)) outcomes.set(scan.id, await this.#sendOne(scan, patience));
      } catch (error) {
        if (error instanceof KeyRefused) await end(this.link, error.message);
        if (!(error instanceof ServerFault)) throw error;
        heldBack.add(badge); // one scan that the server trips over must not hold up the rest
      }
    }
    return outcomes;
  }

  async #sendOne(scan, patience) {
    let data;
    try {
      ({ data } = await call(this.link.key, scan.path, { body: scan.body, patience }));
    } catch (error) {
      if (!(error instanceof Refused)) throw error;
      await this.put({ ...scan, refusal: error.message });
      return { result: "error", detail: error.message };
    }
    const refusal = REFUSALS[data.conflict_reason ?? data.result]?.[1];
    if (!REFUSALS[data.result]) await this.onAnswer(scan, data);
    if (refusal) await this.put({ ...scan, refusal, isRecorded: data.conflict });
    else await this.remove(scan);
    return data;
  }
}
