"""GraphQL over the documents, on graphql-core. It is imported on first use."""
