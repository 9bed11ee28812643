import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    testTimeout: 120_000,
    hookTimeout: 600_000,
    projects: [
      {
        extends: true,
        test: { name: "unit", include: ["test/**/*.test.ts"], exclude: ["test/host/**", "test/built/**"] },
      },
      { extends: true, test: { name: "built", include: ["test/built/**/*.test.ts"] } },
      { extends: true, test: { name: "host", include: ["test/host/**/*.test.ts"] } },
    ],
  },
});
