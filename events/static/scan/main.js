// Opens the link, picks the job, and keeps the phone and the server in step.

import { connection, KeyRefused, Refused, Unreachable } from "./api.js";
import { Camera } from "./camera.js";
import { Door } from "./door.js";
import { Exhibit } from "./exhibit.js";
import { answersOf } from "./lead_form.js";
import { currentLink, end, renew } from "./link.js";
import { Outbox } from "./outbox.js";
import { $, element, hideResult, lines, row, say, showResult, timeOf, wakeSound } from "./screen.js";
import { links } from "./storage.js";

const TICK_MS = 3000;
const MOST_MATCHES = 30;

let link, job;
let working = Promise.resolve();
let tasksLeft = 0;
let syncing = false;
let refreshedAt = 0;

addEventListener("hashchange", () => location.reload());
keepForOffline();
try {
  link = await currentLink();
  if (link) await start();
  else say($("#blocked"), "Open the link, or scan the QR code, that the organisers gave you.");
} catch (error) {
  say($("#blocked"), whyNotOpened(error));
  if (error instanceof Unreachable) addEventListener("online", () => location.reload());
}

async function start() {
  job = link.for_type === "event" ? new Door(link) : new Exhibit(link);
  await Promise.all([job.load(), job.outbox.load()]);
  job.outbox.addEventListener("change", draw);
  Object.assign($("#entry"), { placeholder: job.prompt }).setAttribute("aria-label", job.prompt);
  const isWanted = () => !tasksLeft && !link.ended && $("#matches").hidden && !$("dialog[open]");
  const camera = new Camera({ isWanted, onCode: (code) => work(() => job.scan(code.trim())) });
  $("#next").onclick = () => {
    hideResult();
    camera.forget();
  };
  $("#open-refused").onclick = () => $("#refused").showModal();
  listenToKeys();
  for (const name of ["online", "offline", "stale"]) {
    addEventListener(name, () => {
      connection.isUp &&= navigator.onLine;
      refreshedAt = 0;
      sync();
    });
  }
  for (const name of ["pointerup", "keydown"]) addEventListener(name, wakeSound);
  setInterval(sync, TICK_MS);
  sync();
  camera.start();
  navigator.storage?.persist?.();
}

/** One scan at a time, and none dropped: a USB scanner does not wait. */
function work(task) {
  tasksLeft += 1;
  working = working
    .then(task)
    .catch((error) => showResult({ tone: "bad", word: "Not saved", detail: String(error) }))
    .finally(() => {
      tasksLeft -= 1;
      draw();
    });
}

function listenToKeys() {
  const entry = $("#entry");
  const choose = (task) => {
    entry.value = "";
    $("#matches").hidden = true;
    entry.blur(); // the keyboard would cover the result
    work(task);
  };
  const matches = () => (entry.value.trim().length > 1 ? job.matches(entry.value.trim(), choose) : null);
  entry.oninput = () => {
    const found = matches();
    const rows = found?.slice(0, MOST_MATCHES).map((make) => make()) ?? [];
    if (found?.length > MOST_MATCHES) rows.push(row({ detail: "Type more to see the others." }));
    if (found?.length === 0) rows.push(row({ detail: "No name matches. If it is a code, press Go." }));
    $("#matches").replaceChildren(...rows);
    $("#matches").hidden = !found;
    hideResult();
  };
  $("#typed").onsubmit = (event) => {
    event.preventDefault();
    const text = entry.value.trim();
    if (text && !matches()?.length) choose(() => job.scan(text));
  };
  // A USB scanner types wherever the focus is.
  addEventListener("keydown", (event) => {
    const isText = /^\S$/.test(event.key) && !event.ctrlKey && !event.metaKey;
    if (!isText || event.target.matches("input, textarea, select")) return;
    $("#lead").close();
    entry.focus();
  });
}

async function sync() {
  draw();
  if (syncing) return;
  syncing = true;
  try {
    const isDue = Date.now() - refreshedAt > job.refreshMs;
    if (isDue || !connection.isUp) await renew(link);
    await job.outbox.send();
    if (isDue) {
      refreshedAt = Date.now();
      await job.refresh();
      draw();
      await tendOtherLinks();
    }
  } catch (error) {
    if (error instanceof KeyRefused) {
      refreshedAt = Date.now();
      await end(link, error.message);
    } else if (!(error instanceof Unreachable || error instanceof Refused)) throw error;
  } finally {
    if (link.ended) await job.load(); // which is now nothing
    syncing = false;
    draw();
  }
}

/** Links opened here earlier still send their scans, and lose their lists when they end. */
async function tendOtherLinks() {
  for (const other of await links.all()) {
    if (other.id === link.id || other.ended) continue;
    await renew(other).then(() => new Outbox(other).send()).catch(() => {});
  }
}

function draw() {
  const { waiting, refused } = job.outbox;
  const count = new Set(waiting.map(({ body }) => body.nonce ?? body.scan_code)).size;
  const advice = count ? "Open a new link on this phone to send the scans that wait." : "Ask the organisers for a new one.";
  job.draw();
  $("#subtitle").textContent = link.event_name;
  say($("#blocked"), link.ended && `This link does not work. ${link.ended} ${advice}`);
  $("#work").hidden = Boolean(link.ended);
  if (link.ended) forgetPeople();
  const state = link.ended ? "Stopped" : connection.isUp ? "Online" : "Offline";
  say($("#status"), count ? `${state} · ${count.toLocaleString()}\u00a0waiting` : state);
  $("#status").classList.toggle("behind", state !== "Online" || count > 0);
  say($("#open-refused"), refused.length ? `${refused.length} refused` : "");
  const shown = refused.map((scan) => `${scan.id} ${scan.name}`).join();
  if ($("#refused").dataset.shown !== shown) {
    $("#refused").dataset.shown = shown;
    $("#refused ul").replaceChildren(...refused.map(refusedRow).reverse());
  }
}

function forgetPeople() {
  for (const dialog of ["#lead", "#leads"]) $(dialog).close();
  for (const part of document.querySelectorAll("#matches, #leads ul, #result p, .who > *")) part.replaceChildren();
}

function refusedRow(scan) {
  const { scan_code, exhibitor_notes, responses_json } = scan.body;
  const answers = [...answersOf(responses_json)].map(([code, answer]) => `${code}: ${answer}`);
  const outcome = scan.isRecorded && "Recorded, since they were let in.";
  const detail = lines(`${timeOf(scan.at)} · ${scan.refusal}`, outcome, ...answers, exhibitor_notes);
  const dismiss = element("button", { type: "button", onclick: () => job.outbox.remove(scan) }, "Dismiss");
  return row({ title: scan.name ?? scan_code?.slice(0, 40) ?? "Chosen by name", detail }, dismiss);
}

async function keepForOffline() {
  const lacks = isSecureContext
    ? "This browser will not keep the page, so it cannot be reloaded offline."
    : "This is not HTTPS with a trusted certificate, so there is no camera, and no reloading offline.";
  try {
    await navigator.serviceWorker.register("worker.js");
  } catch {
    if (!navigator.serviceWorker?.controller) say($("#limits"), lacks);
  }
}

function whyNotOpened(error) {
  if (error instanceof Unreachable) return "A link needs a connection the first time. Connect, then reload.";
  if (error instanceof KeyRefused) return `This link does not work. ${error.message}`;
  return `This browser cannot keep scans. Leave private browsing, or free some space. (${error})`;
}
