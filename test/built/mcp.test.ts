import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { expect, it, onTestFinished } from "vitest";
import { handbook, SUPPORT } from "../packs/guidelines/support.ts";
import { PLUGIN_ROOT } from "../support/sandbox.ts";

it("serves the SDK's client over stdio, from another folder", async () => {
  const box = await handbook();
  const args = [`${PLUGIN_ROOT}/bin/onrecord`, "mcp", "--workspace", box.root];
  const client = new Client({ name: "test", version: "1" });
  const errors = [];
  client.onerror = (error) => errors.push(error);
  await client.connect(new StdioClientTransport({ command: process.execPath, args, cwd: box.home }));
  onTestFinished(() => client.close());

  expect((await client.listTools()).tools).toHaveLength(9);
  const found = await client.callTool({
    name: "ai_smart_guidelines",
    arguments: { message: "Can they get a refund?" },
  });
  expect(found.content[0].text).toContain("store credit");
  const update = {
    guidelineId: "customer-support",
    updateMode: "append",
    value: "## Hours\n\nNine.",
    historyNote: "New",
  };
  await client.callTool({ name: "guideline_update", arguments: update });
  expect(box.read(SUPPORT)).toContain("## Hours");
  expect(errors).toEqual([]);
});
