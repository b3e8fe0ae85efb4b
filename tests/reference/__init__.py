"""The OpenAPI document against the code, a fuzzer and a TypeScript client."""
