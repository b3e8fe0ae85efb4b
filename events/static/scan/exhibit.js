// The exhibit. It holds no list of attendees, so a lead scanned offline has no name until it is sent.

import { call, connection, QUICKLY } from "./api.js";
import { answersOf, openLead } from "./lead_form.js";
import { now } from "./link.js";
import { Outbox, REFUSALS } from "./outbox.js";
import { $, folded, hideResult, lines, row, say, showCount, showResult, signal, timeOf } from "./screen.js";
import { lists } from "./storage.js";

const WORDS = { ok: ["good", "New lead"], already_scanned: ["again", "Already scanned"] };
const NAMELESS = "Name to follow";

export class Exhibit {
  prompt = "Badge code, or a lead's name";
  refreshMs = 30000;
  #leads = new Map(); // by badge ID
  #meanwhile = []; // leads that a list under way may lack

  constructor(link) {
    this.link = link;
    this.outbox = new Outbox(link, (_, { lead }) => this.#note(lead));
    this.path = `action/event_exhibit/${link.for_id}`;
    $("#open-leads").onclick = () => {
      say($("#leads .notice"), "");
      $("#leads").showModal();
      this.draw();
    };
    $("#open-leads").hidden = false;
    for (const button of document.querySelectorAll("[data-download]")) {
      button.onclick = () => this.#download(button.dataset.download);
    }
  }

  async load() {
    this.#leads = (await lists.get(`${this.link.id}/leads`))?.value ?? new Map();
    const draft = sessionStorage.getItem(this.#draftKey);
    if (draft) await this.#save(...JSON.parse(draft));
  }

  async refresh() {
    const found = [];
    this.#meanwhile = [];
    for (let cursor = ""; cursor !== null; ) {
      const query = new URLSearchParams({ limit: 1000, cursor, enabled: "all", hidden: "all" });
      const page = await call(this.link.key, `crud/event_exhibit_tracking/?${query}`);
      found.push(...page.data);
      cursor = page.meta.has_more ? page.meta.next_cursor : null;
    }
    this.#leads = new Map([...found, ...this.#meanwhile].map((lead) => [lead.event_badge_id, lead]));
    await this.#keep();
  }

  draw() {
    const codes = this.#codes();
    $("#title").textContent = this.link.name;
    showCount(this.link.ended ? null : codes.length, codes.length === 1 ? "lead" : "leads");
    if ($("#leads").open) {
      const rows = codes.map((code) => this.#row(code, () => this.#edit(code)));
      $("#leads ul").replaceChildren(...(rows.length ? rows : [row({ detail: "Scanned badges appear here." })]));
    }
  }

  matches(text, choose) {
    const has = (lead) => folded(`${lead.event_badge_full_name ?? ""} ${lead.event_badge_affiliations ?? ""}`).includes(folded(text));
    return [...this.#leads.values()].filter(has).map(({ event_badge_id: code }) => {
      return () => this.#row(code, () => choose(() => this.#edit(code)));
    });
  }

  async scan(code) {
    const id = await this.#queue(code, {});
    const sent = connection.isUp && this.outbox.send().catch(() => null);
    const impatience = new Promise((resolve) => setTimeout(resolve, QUICKLY));
    const answer = ((await Promise.race([sent, impatience])) || new Map()).get(id);
    if (this.link.ended) return;
    if (answer && !answer.lead) {
      const [word, detail] = REFUSALS[answer.result] ?? ["Error", answer.detail];
      return showResult({ tone: "bad", word, detail });
    }
    const [tone, word] = WORDS[answer?.result] ?? ["plain", "Saved on this phone"];
    hideResult();
    signal(tone);
    this.#edit(answer?.lead.event_badge_id ?? code, { tone, word });
  }

  #edit(code, look = { tone: "plain" }) {
    const onEdit = async (edit) => {
      await this.#save(code, edit);
      this.outbox.send().catch(() => {}); // it waits, and is tried again
    };
    const onDraft = (edit) => {
      if (edit) sessionStorage.setItem(this.#draftKey, JSON.stringify([code, edit]));
      else sessionStorage.removeItem(this.#draftKey);
    };
    openLead({ ...this.#view(code), ...look }, this.link.question_li, onEdit, onDraft);
  }

  /** A page that unloads cannot finish a write to its database, so the open form is also kept here. */
  get #draftKey() {
    return `draft:${this.link.id}`;
  }

  async #save(code, edit) {
    await this.#queue(code, edit);
    const isLatest = sessionStorage.getItem(this.#draftKey) === JSON.stringify([code, edit]);
    if (isLatest) sessionStorage.removeItem(this.#draftKey);
  }

  #queue(code, edit) {
    const at = now(this.link);
    const body = { scan_code: code, scanned_on: at, ...edit };
    const name = this.link.ended ? undefined : this.#leads.get(code)?.event_badge_full_name;
    return this.outbox.put({ path: `${this.path}/scan`, body, at, name });
  }

  /** The lead as the server last gave it, with this phone's waiting edits on top. */
  #view(code) {
    const lead = this.#leads.get(code);
    const waiting = this.outbox.waiting.filter(({ body }) => body.scan_code === code);
    const answers = answersOf(lead?.responses_json);
    let notes = lead?.exhibitor_notes ?? "";
    for (const { body } of waiting) {
      notes = body.exhibitor_notes ?? notes;
      for (const pair of answersOf(body.responses_json)) answers.set(...pair);
      for (const cleared of body.cleared_answer_li ?? []) answers.delete(cleared);
    }
    const job = [lead?.event_badge_professional_title, lead?.event_badge_affiliations].filter(Boolean).join(", ");
    return {
      name: lead ? (lead.event_badge_full_name ?? "Details withheld") : NAMELESS,
      detail: lead ? lines(job, lead.event_badge_email) : "Their details arrive with the connection.",
      summary: lines([timeOf(lead?.scanned_on ?? waiting[0]?.at ?? Date.now()), job].filter(Boolean).join(" · "), notes.slice(0, 80)),
      isWaiting: waiting.length > 0,
      notes,
      answers,
    };
  }

  #row(code, onclick) {
    const { name, summary, isWaiting } = this.#view(code);
    return row({ title: name, detail: summary, mark: isWaiting && "Waiting", tone: "again", onclick });
  }

  /** Newest first: the badge IDs of leads, and the codes of scans that wait. */
  #codes() {
    const leads = [...this.#leads.values()].sort((a, b) => Date.parse(a.scanned_on) - Date.parse(b.scanned_on));
    const waiting = this.outbox.waiting.map(({ body }) => body.scan_code);
    return [...new Set([...leads.map((lead) => lead.event_badge_id), ...waiting])].reverse();
  }

  #note(lead) {
    this.#meanwhile.push(lead);
    this.#leads.set(lead.event_badge_id, lead);
    return this.#keep();
  }

  async #keep() {
    if (!this.link.ended) await lists.put({ id: `${this.link.id}/leads`, value: this.#leads });
  }

  async #download(format) {
    try {
      await this.outbox.send();
      const path = `${this.path}/tracking_export?file_type=${format}`;
      const href = URL.createObjectURL(await call(this.link.key, path, { asFile: true, patience: 120000 }));
      Object.assign(document.createElement("a"), { href, download: `leads.${format}` }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60000);
      say($("#leads .notice"), "");
    } catch (error) {
      say($("#leads .notice"), `Nothing was downloaded. ${error.message}`);
    }
  }
}
