/** A sealed prediction of views, published on 2 March 2026 unless the fields say otherwise. */
export function prediction(title: string, fields: Record<string, string | undefined> = {}) {
  const all = { predicted_at: "2026-03-01", metric: "views", published_at: "2026-03-02", ...fields };
  const lines = Object.entries(all).flatMap(([name, value]) => (value === undefined ? [] : `${name}: ${value}\n`));
  return `---
type: prediction
title: ${title}
edges: [1000, 10000]
odds: [30, 50, 20]
${lines.join("")}---

# ${title}

## Retrospective
`;
}
