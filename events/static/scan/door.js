// The door. The server decides while it can be reached, and the phone's list when it cannot.

import { call, connection, KeyRefused, QUICKLY, Refused } from "./api.js";
import { DoorList, hex } from "./door_list.js";
import { end, now, save } from "./link.js";
import { Outbox, REFUSALS } from "./outbox.js";
import { $, element, lines, row, showCount, showResult, timeOf } from "./screen.js";

const OFFLINE = "Offline: checked against this phone's list";

export class Door {
  prompt = "Name or badge code";
  refreshMs = 10000;

  constructor(link) {
    this.link = link;
    this.list = new DoorList(link);
    this.outbox = new Outbox(link, (scan, data) => this.#note(scan.body, data));
    this.path = `action/event/${link.for_id}/check_in`;
    link.settings ??= { session: "", direction: "in", device: `Phone ${nonce().slice(0, 4)}` };
    Object.assign($("#open-door"), { hidden: false, onclick: () => this.#openSettings() });
  }

  load() {
    return this.list.load();
  }

  refresh() {
    const { settings, session_li } = this.link;
    if (!session_li.some(({ id }) => id === settings.session)) settings.session = "";
    return this.list.refresh(settings.session);
  }

  draw() {
    const { session, direction } = this.link.settings;
    const place = this.link.session_li.find(({ id }) => id === session)?.name ?? "Main door";
    $("#title").textContent = direction === "out" ? `Exit: ${place}` : place;
    const expected = [...this.list.badges.values()].filter((badge) => badge.enable).length;
    const inside = this.list.isKnownFor(session) ? this.#inside().size : null;
    showCount(inside, `of ${expected.toLocaleString()} inside`);
  }

  /** Rows for the names that match. A tap on one checks that person in. */
  matches(text, choose) {
    const inside = this.#inside();
    return this.list.search(text).map((badge) => () => {
      const state = inside.has(badge.door_ref) ? { mark: "Inside", tone: "again" } : {};
      return row({
        title: badge.full_name ?? "No name",
        detail: [badge.badge_type, badge.affiliations].filter(Boolean).join(" · "),
        ...(badge.enable ? state : { mark: "Disabled", tone: "bad" }),
        onclick: () => choose(() => this.#admit({ door_ref: badge.door_ref }, { badge })),
      });
    });
  }

  async scan(code) {
    await this.#admit({ scan_code: code }, await this.list.find(code));
  }

  async #admit(naming, listed) {
    const { session, direction, device } = this.link.settings;
    const body = { ...naming, event_session_id: session, direction, device, nonce: nonce() };
    const ref = listed?.badge.door_ref;
    const scan = { path: this.path, body, at: now(this.link), ref, name: listed?.badge.full_name };
    // The server cannot judge a badge whose last scan is still on this phone.
    const isAhead = ref && this.outbox.waiting.some((each) => each.ref === ref);
    if (!connection.isUp || isAhead || !(await this.#ask(scan))) await this.#decide(scan, listed);
  }

  /** False if there was no answer. The scan may have arrived even so, hence its nonce. */
  async #ask(scan) {
    let data;
    try {
      ({ data } = await call(this.link.key, this.path, { body: scan.body, patience: QUICKLY }));
    } catch (error) {
      if (error instanceof KeyRefused) await end(this.link, error.message);
      else if (error instanceof Refused) showResult({ tone: "bad", word: "Error", detail: error.message });
      else return false;
      await this.outbox.put({ ...scan, name: null, refusal: error.message });
      return true;
    }
    showResult(verdict(data.result, data, scan.body.direction, data.earlier_entry));
    if (REFUSALS[data.result]) await this.outbox.put({ ...scan, refusal: REFUSALS[data.result][1] });
    else await this.#note(scan.body, data);
    return true;
  }

  async #decide(scan, listed) {
    const { direction } = scan.body;
    const since = this.#inside().get(scan.ref);
    const show = (result, more) => {
      const shown = verdict(result, listed?.badge ?? {}, direction, since && { scanned_on: since });
      showResult({ ...shown, detail: lines(shown.detail, OFFLINE), ...more });
    };
    let queued;
    const letThrough = async () => {
      const body = { ...scan.body, offline: true, scanned_on: scan.at };
      await (queued ??= this.outbox.put({ ...scan, body }));
      show("ok", listed ? {} : { tone: "plain", word: "Saved", detail: "It is checked once there is a connection." });
    };
    if (!listed) {
      const detail = "Offline, and not on this phone's list. It may be a new badge.";
      show("unknown", { tone: "again", word: "Not listed", detail, anyway: letThrough });
    } else if (listed.isRevoked) show("revoked", { anyway: letThrough });
    else if (!listed.badge.enable) show("disabled", { anyway: letThrough });
    else if (since && direction === "in") show("already_in", { anyway: letThrough });
    else await letThrough();
  }

  #note({ event_session_id, direction }, { door_ref, scanned_on, earlier_entry }) {
    return this.list.pass(event_session_id, door_ref, direction, scanned_on ?? earlier_entry.scanned_on);
  }

  /** The list's state, with this phone's waiting scans on top. */
  #inside() {
    const { session } = this.link.settings;
    const inside = new Map(this.list.inside(session));
    for (const { ref, body, at } of this.outbox.waiting) {
      if (!ref || body.event_session_id !== session) continue;
      if (body.direction === "in") inside.set(ref, at);
      else inside.delete(ref);
    }
    return inside;
  }

  #openSettings() {
    const { settings, session_li } = this.link;
    const fields = $("#door form").elements;
    const label = ({ name, start_datetime }) => (start_datetime ? `${name} (${timeOf(start_datetime)})` : name);
    const options = [{ id: "", name: "Main door" }, ...session_li];
    fields.session.replaceChildren(...options.map((each) => element("option", { value: each.id }, label(each))));
    for (const name in settings) fields[name].value = settings[name];
    $("#door").onclose = () => {
      for (const name in settings) settings[name] = fields[name].value;
      save(this.link);
      dispatchEvent(new Event("stale"));
    };
    $("#door").showModal();
  }
}

function verdict(result, badge, direction, earlier) {
  const who = { name: badge.full_name, type: badge.badge_type };
  if (result === "ok") {
    const look = direction === "in" ? { tone: "good", word: "Welcome" } : { tone: "plain", word: "Goodbye" };
    return { ...who, ...look, detail: badge.affiliations };
  }
  if (result === "already_in") {
    const detail = [`Since ${timeOf(earlier.scanned_on)}`, earlier.device].filter(Boolean).join(" · ");
    return { ...who, tone: "again", word: "Already in", detail };
  }
  const [word, detail] = REFUSALS[result];
  return { name: who.name, tone: "bad", word, detail };
}

// crypto.randomUUID is missing on plain HTTP.
function nonce() {
  return hex(crypto.getRandomValues(new Uint8Array(16)));
}
