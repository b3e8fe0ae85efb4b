// A link: the key for one door or exhibit, and what the server says that it is for.

import { call, KeyRefused, QUICKLY } from "./api.js";
import { links, lists, scans } from "./storage.js";

const EXPIRED = "This link has expired.";

/** The link in the address, else this tab's, else the one opened last. */
export async function currentLink() {
  const key = new URLSearchParams(location.hash.slice(1)).get("key");
  const known = (await links.all()).sort((a, b) => b.openedAt - a.openedAt);
  let link = key
    ? known.find((each) => each.key === key)
    : (known.find((each) => each.id === sessionStorage.link) ?? known[0]);
  if (key && !link) {
    if (!/^[\w-]+$/.test(key)) throw new KeyRefused("This link is damaged.");
    link = await describe({ key });
    // A new link for the same door takes over its settings and its waiting scans.
    link.settings = known.find((each) => each.id === link.id)?.settings;
  }
  if (!link) return null;
  await links.put(Object.assign(link, { openedAt: Date.now() }));
  sessionStorage.link = link.id;
  history.replaceState(null, "", location.pathname); // out of sight of the queue at the door
  await endIfExpired(link);
  return link;
}

/** Asks whether the key still works. One that was only paused comes back by this. */
export async function renew(link) {
  await endIfExpired(link);
  try {
    await save(Object.assign(await describe(link, QUICKLY * 3), { ended: null }));
  } catch (error) {
    if (error instanceof KeyRefused) await end(link, error.message);
    throw error;
  }
}

/** Wipes the people off the phone. Scans stay, without names, until a key sends them. */
export async function end(link, reason) {
  link.ended = reason;
  if (!(await save(link))) return;
  await lists.removeUnder(`${link.id}/`);
  for (const scan of await scans.all()) {
    if (scan.link === link.id && scan.name) await scans.put({ ...scan, name: null });
  }
}

/** False if another tab has since opened a newer link for the same door. */
export async function save(link) {
  const isCurrent = (await links.get(link.id)).key === link.key;
  if (isCurrent) await links.put(link);
  return isCurrent;
}

/** By the server's clock, whatever the phone's says. */
export function now(link) {
  return new Date(Date.now() + link.clockError).toISOString();
}

async function endIfExpired(link) {
  const isOver = link.expires_on && Date.parse(link.expires_on) <= Date.parse(now(link));
  if (isOver && !link.ended) await end(link, EXPIRED);
}

async function describe(link, patience) {
  const { data } = await call(link.key, "action/scanner", { patience });
  const clockError = Date.parse(data.now) - Date.now();
  return Object.assign(link, data, { id: `${data.for_type}:${data.for_id}`, clockError });
}
