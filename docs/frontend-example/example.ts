// Runs against the demo conference. Apart from reading `process.env`, it is browser code.
import createClient from "openapi-fetch";
import type { components, paths } from "./aether.js";

const { AETHER_URL = "http://127.0.0.1:8000", AETHER_KEY = "", AETHER_PASSWORD = "" } = process.env;

function connect(headers: Record<string, string> = {}) {
  return createClient<paths>({
    baseUrl: AETHER_URL,
    headers: { "x-aether-api-key": AETHER_KEY, ...headers },
  });
}

type Result<Body> = { data?: Body; error?: components["schemas"]["Error"] };

async function ok<Body>(request: Promise<Result<Body>>): Promise<Body> {
  const { data, error } = await request;
  if (data === undefined) throw new Error(error?.detail);
  return data;
}

function first<Item>({ data: [item] }: { data: Item[] }): Item {
  if (item === undefined) throw new Error("Nothing found");
  return item;
}

// 1. The handshake turns a host name (in a page, location.host) into an account.
const domain = first(
  await ok(
    connect().POST("/v3/crud/site_domain/search", {
      body: { and: [{ field: "fqdn", op: "eq", value: "summit.localhost" }] },
    }),
  ),
);
const account = { "x-account-id": domain.account_id };

// 2. Log in, and send the token from now on.
const { data: user } = await ok(
  connect(account).POST("/v3/action/user/authenticate", {
    body: { username: "organiser", password: AETHER_PASSWORD },
  }),
);
const api = connect({ ...account, authorization: `Bearer ${user.jwt}` });

// 3. Search.
const event = first(await ok(api.GET("/v3/crud/event/")));
const found = await ok(
  api.POST("/v3/crud/event_badge/search", {
    params: { query: { limit: 3, order_by_li: JSON.stringify({ family_name: "ASC" }) } },
    body: { q: "jose", and: [{ field: "event_id", op: "eq", value: event.event_id }] },
  }),
);
for (const badge of found.data) console.log(`Found ${badge.full_name}`);

// 4. Create. One key for one intent: sent again, the request makes no second badge.
const header = { "Idempotency-Key": crypto.randomUUID() };
const create = () =>
  api.POST("/v3/crud/event/{parent_id}/event_badge/", {
    params: { path: { parent_id: event.event_id }, header },
    body: { given_name: "Robin", family_name: "Example" },
  });
const [created, resent] = [await ok(create()), await ok(create())];
if (created.data.id !== resent.data.id) throw new Error("A duplicate");
console.log(`Created the badge of ${created.data.full_name}`);

// 5. Upload. The generated types take a file for a string, so it joins in the serializer.
const file = first(
  await ok(
    api.POST("/v3/action/hosted_file/upload", {
      body: { link_to_type: "event", link_to_id: event.event_id },
      bodySerializer(fields) {
        const form = new FormData();
        for (const [name, value] of Object.entries(fields)) form.set(name, String(value));
        form.set("file", new File(["09:00 Welcome"], "agenda.txt"));
        return form;
      },
    }),
  ),
);
console.log(`Uploaded ${file.filename}, ${file.size} bytes`);

// 6. Export an exhibit's leads as a spreadsheet.
const exhibit = first(await ok(api.GET("/v3/crud/event_exhibit/")));
const csv = await ok(
  api.GET("/v3/action/event_exhibit/{exhibit_id}/tracking_export", {
    params: { path: { exhibit_id: exhibit.event_exhibit_id }, query: { file_type: "CSV" } },
    parseAs: "text",
  }),
);
console.log(`Exported ${csv.trim().split("\n").length - 1} leads of ${exhibit.name}`);
