// Claude Code tells every subagent the last commit subjects, which may give a post's result, and no agent setting
// turns that off. This module keeps that block from the blind scorer, and from no other agent.
export function register(on) {
  on("prompt.attachment", { type: "session_context" }, async ($, attachment, next) => {
    const agents = attachment.agentId ? await $.agent.list() : [];
    const isScorer = agents.some(({ id, type }) => id === attachment.agentId && type === "onrecord:blind-scorer");
    return isScorer ? { text: null } : next(attachment);
  });
}
