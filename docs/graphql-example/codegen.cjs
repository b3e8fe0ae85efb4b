const url = process.env.AETHER_URL ?? "http://127.0.0.1:8000";

module.exports = {
  schema: { [`${url}/api/graphql`]: { headers: { "x-api-key": process.env.AETHER_KEY } } },
  documents: "example.ts",
  emitLegacyCommonJSImports: false,
  generates: {
    "generated/": {
      preset: "client",
      presetConfig: { fragmentMasking: false },
      config: {
        documentMode: "string",
        scalars: { DateTime: "string", BigInt: "number", JSON: "unknown" },
      },
    },
  },
};
