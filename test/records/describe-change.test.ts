import { expect, test } from "vitest";
import { unifiedDiff } from "../../src/records/change/describe-change.ts";

test.each(["notes/a.md", "predictions/菜刀 保养.md"])("a diff names %s as it is written", (path) => {
  expect(unifiedDiff(path, "one\n", "++ \n")).toBe(`--- ${path}\n+++ ${path}\n@@ -1,1 +1,1 @@\n-one\n+++ `.trimEnd());
});
