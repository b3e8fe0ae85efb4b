// Prints the published programme. The query's types come from the server's schema.
import { graphql } from "./generated/index.js";
import type { TypedDocumentString } from "./generated/graphql.js";

async function run<Data, Variables>(
  query: TypedDocumentString<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  const response = await fetch(`${process.env.AETHER_URL ?? "http://127.0.0.1:8000"}/api/graphql`, {
    method: "POST",
    headers: { "x-api-key": process.env.AETHER_KEY ?? "" },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = await response.json();
  if (errors) throw new Error(errors[0].message);
  return data;
}

const programme = graphql(`
  query Programme($limit: Int) {
    allEventSession(limit: $limit, sort: "start_datetime") {
      name
      event {
        name
      }
    }
  }
`);

const { allEventSession } = await run(programme, { limit: 10 });
for (const session of allEventSession ?? []) {
  console.log(`${session.event?.name}: ${session.name}`);
}
