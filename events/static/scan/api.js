// Calls Aether, and sorts failures by what the phone should do about them.

export class Unreachable extends Error {} // try again later
export class ServerFault extends Unreachable {} // likewise, but other requests may work
export class KeyRefused extends Error {}
export class Refused extends Error {} // this request will never work

export const connection = { isUp: navigator.onLine };
export const QUICKLY = 3000; // for someone who stands waiting

export async function call(key, path, { body, patience = 30000, asFile = false } = {}) {
  const abort = new AbortController();
  const timer = setTimeout(() => abort.abort(), patience);
  let reply, content;
  try {
    reply = await fetch(`/v3/${path}`, {
      method: body ? "POST" : "GET",
      headers: { "x-aether-api-key": key },
      body: body && JSON.stringify(body, wellFormed),
      cache: "no-store",
      signal: abort.signal,
    });
    const isFile = asFile && reply.ok && reply.headers.has("Content-Disposition");
    content = await (isFile ? reply.blob() : reply.json());
    // A venue's login page or a proxy can answer too, with any status.
    if (!isFile && !content.meta) throw new TypeError("Not Aether's reply");
  } catch {
    connection.isUp = false;
    throw new Unreachable("There is no connection.");
  } finally {
    clearTimeout(timer);
  }
  const { status } = reply;
  connection.isUp = status < 502 && status !== 429;
  if (reply.ok) return content;
  if (status === 500) throw new ServerFault(content.detail);
  if (status > 500 || status === 408 || status === 429) throw new Unreachable(content.detail);
  throw new (status === 401 || status === 403 ? KeyRefused : Refused)(content.detail);
}

// The server refuses NUL and half an emoji, and a note must not be lost over one.
function wellFormed(_, value) {
  return typeof value === "string" ? value.replace(/[\0\p{Surrogate}]/gu, "\ufffd") : value;
}
