// The phone's copy of the door list, and of who is inside each door that it has stood at.

import { call } from "./api.js";
import { folded } from "./screen.js";
import { lists } from "./storage.js";

const WHOLE_EVERY_MS = 10 * 60 * 1000; // catches what a long import committed late

export class DoorList {
  badges = new Map(); // by door_ref
  #byHash = new Map();
  #doors = {}; // by session ID, or "" for the main door: { inside: Map, since, wholeAt }
  #meanwhile = new Set(); // for each request under way, the passages that its reply may lack

  constructor(link) {
    this.link = link;
  }

  async load() {
    const kept = async (name) => (await lists.get(`${this.link.id}/${name}`))?.value;
    this.badges = (await kept("badges")) ?? new Map();
    this.#doors = (await kept("doors")) ?? {};
    this.#index();
  }

  /** When each badge that is inside went in. */
  inside(session) {
    return (this.#doors[session] ??= { inside: new Map() }).inside;
  }

  isKnownFor(session) {
    return Boolean(this.#doors[session]?.since);
  }

  /** `{ badge, isRevoked }` for a code or a bare ID. Plain HTTP has no hashing, and gives nothing. */
  async find(text) {
    if (!crypto.subtle) return undefined;
    const code = text.replace(/[\s-]/g, "").toUpperCase();
    return this.#byHash.get(await digest(code)) ?? this.#byHash.get(await digest(text));
  }

  search(text) {
    const words = folded(text).split(/\s+/).filter(Boolean);
    const has = (badge) => words.every((word) => badge.words.includes(word));
    return [...this.badges.values()].filter(has);
  }

  async pass(session, ref, direction, at) {
    for (const passages of this.#meanwhile) passages.push([session, ref, direction, at]);
    this.#move(session, ref, direction, at);
    await this.#keep("doors", this.#doors);
  }

  async refresh(session) {
    const { since, wholeAt } = this.#doors[session] ?? {};
    const isRecent = since && Date.now() - wholeAt < WHOLE_EVERY_MS;
    if (!isRecent || !(await this.#fetch(session, since))) await this.#fetch(session, "");
  }

  /** False if the totals show that something was deleted, which only the whole list tells. */
  async #fetch(session, since) {
    const query = new URLSearchParams({ event_session_id: session, since });
    const passages = [];
    this.#meanwhile.add(passages);
    const asking = call(this.link.key, `action/event/${this.link.for_id}/door_list?${query}`);
    const { data } = await asking.finally(() => this.#meanwhile.delete(passages));
    if (this.link.ended) return true;
    if (!since) {
      this.badges = new Map();
      this.#doors[session] = { inside: new Map(), wholeAt: Date.now() };
    }
    let hasChanged = !since;
    for (const { inside_since, ...badge } of data.badge_li) {
      badge.words = folded(`${badge.full_name ?? ""} ${badge.affiliations ?? ""}`);
      hasChanged ||= JSON.stringify(badge) !== JSON.stringify(this.badges.get(badge.door_ref));
      this.badges.set(badge.door_ref, badge);
      this.#move(session, badge.door_ref, inside_since ? "in" : "out", inside_since);
    }
    const { badges, inside } = data.counts;
    const addsUp = this.badges.size === badges && (passages.length || this.inside(session).size === inside);
    for (const passage of passages) this.#move(...passage);
    this.#doors[session].since = data.next_since;
    if (hasChanged) {
      this.#index();
      await this.#keep("badges", this.badges);
    }
    await this.#keep("doors", this.#doors);
    return addsUp;
  }

  #move(session, ref, direction, at) {
    if (direction === "in") this.inside(session).set(ref, at);
    else this.inside(session).delete(ref);
  }

  #index() {
    this.#byHash = new Map();
    for (const badge of this.badges.values()) {
      const idHash = badge.door_ref.split(".")[1];
      for (const hash of [badge.code_hash, idHash]) this.#byHash.set(hash, { badge });
      for (const hash of badge.revoked_hash_li) this.#byHash.set(hash, { badge, isRevoked: true });
    }
  }

  async #keep(name, value) {
    if (!this.link.ended) await lists.put({ id: `${this.link.id}/${name}`, value });
  }
}

export function hex(bytes) {
  return Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0")).join("");
}

async function digest(text) {
  return hex(await crypto.subtle.digest("SHA-256", new TextEncoder().encode(text))).slice(0, 20);
}
