import { loopback } from "../../support/loopback.ts";

export interface ToolCall {
  tool: string;
  input: object;
}

/** One call, several at once, or a function that acts between turns, as a person might, and may give the call. */
export type Step =
  ToolCall | ToolCall[] | ((results: Result[]) => ToolCall | undefined | Promise<ToolCall | undefined>);

export interface Result {
  error: boolean;
  text: string;
}

/** What the host sent for one turn. `text` is all that the model was shown, apart from `system`. */
export interface Turn {
  system: string;
  text: string;
  tools: string[];
}

export interface Script {
  steps?: Step[];
  /** Answers what is not the main conversation: a subagent, or the summary for a compaction. */
  aside?: (turn: Turn) => string | ToolCall;
}

function wordsIn(content): string {
  return Array.isArray(content)
    ? content.map((part) => part.text ?? wordsIn(part.content)).join("\n")
    : (content ?? "");
}

function eventStream(model: string, blocks) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  const events = [
    { type: "message_start", message: { id: crypto.randomUUID(), role: "assistant", model, content: [], usage } },
    ...blocks.flatMap(({ input, ...block }, index) => [
      { type: "content_block_start", index, content_block: input ? { ...block, input: {} } : { ...block, text: "" } },
      {
        type: "content_block_delta",
        index,
        delta: input
          ? { type: "input_json_delta", partial_json: JSON.stringify(input) }
          : { type: "text_delta", text: block.text },
      },
      { type: "content_block_stop", index },
    ]),
    { type: "message_delta", delta: { stop_reason: blocks[0].input ? "tool_use" : "end_turn" }, usage },
    { type: "message_stop" },
  ];
  const body = events.map((event) => `event: ${event.type}\ndata: ${JSON.stringify(event)}\n\n`).join("");
  return { headers: { "content-type": "text/event-stream" }, body };
}

/** Gives the model's next calls each time it is asked, and none once the steps are over. */
export function playing(steps: Step[], results: Result[]) {
  const waiting = [...steps];
  return async () => {
    while (waiting.length > 0) {
      const step = waiting.shift();
      const found = typeof step === "function" ? await step(results) : step;
      if (found) return [found].flat();
    }
    return [];
  };
}

/** A Messages API on loopback that makes the given tool calls in order, and keeps what it was shown. */
export async function scriptedModel({ steps = [], aside = () => "ok" }: Script) {
  const turns: Turn[] = [];
  const asides: Turn[] = [];
  const results: Result[] = [];
  // A resumed conversation holds the calls of earlier runs.
  const run = crypto.randomUUID().slice(0, 8);
  let calls = 0;

  const nextCalls = playing(steps, results);
  const use = ({ tool, input }: ToolCall, id: string) => ({ type: "tool_use", id, name: tool, input });

  const { url } = await loopback(async ({ path, body }) => {
    if (path !== "/v1/messages") return { status: 404, json: {} };
    const { model, system, messages, tools = [] } = JSON.parse(body);
    const turn = { system: wordsIn(system), text: wordsIn(messages), tools: tools.map(({ name }) => name) };
    const isMain = tools.length > 0 && (turns.length === 0 || sameAgent(turns[0], turn));
    if (!isMain) {
      const answer = aside(turn);
      const id = `toolu_aside_${asides.push(turn)}`;
      return eventStream(model, [typeof answer === "string" ? { type: "text", text: answer } : use(answer, id)]);
    }
    turns.push(turn);
    for (const part of messages.flatMap(({ content }) => content)) {
      const at = new RegExp(`^toolu_${run}_(\\d+)$`).exec(part.tool_use_id ?? "")?.[1];
      if (at) results[at] = { error: Boolean(part.is_error), text: wordsIn(part.content) };
    }
    const blocks = (await nextCalls()).map((call) => use(call, `toolu_${run}_${calls++}`));
    return eventStream(model, blocks.length > 0 ? blocks : [{ type: "text", text: "Finished." }]);
  });
  return { url, turns, asides, results };
}

/** The first line of the system prompt is a billing header that changes with each request. */
function sameAgent(a: Turn, b: Turn) {
  const opening = ({ system }: Turn) => system.slice(system.indexOf("\n"), system.indexOf("\n") + 600);
  return opening(a) === opening(b);
}
