"""The headless-CMS doors: documents, GraphQL and assets, over the records of the other apps."""
