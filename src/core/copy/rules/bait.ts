import type { Rule } from "../rule.ts";

const ASK = "^ (just|please|simply|so)?";
const FOR_IT = "(for|to get|to receive|to grab|and i will|and we will)";

/** Asking for reactions, which inflates the counts without showing that the writing worked. */
export const BAIT_RULES: readonly Rule[] = [
  {
    code: "engagement-bait",
    severity: "error",
    phrases: [
      "like (and|,) (comment|share|repost)",
      `${ASK} (repost|retweet|share|like) (this)? (post)? (for|if|to get|to win|to help)`,
      `${ASK} (share|send) this (post)? (with|to) (a|an|someone|anyone|every|your) ... (who|network)`,
      `${ASK} (save|bookmark) this (post)? (for later|now|before)`,
      "^ (and)? follow (me|us)? for (more|daily)",
      "(comment|like|repost) (below)? if you (agree|relate)",
      `${ASK} drop a (_)? (if|below|in the comments if)`,
      "(repost|retweet) for access",
      `${ASK} tag (a friend|a colleague|a founder|someone|# friends|two friends|three friends)`,
      "(double tap|smash that like|drop a like)",
      "^ agree .",
    ],
    unless: [
      "(every|each|a|one|per) like (and|,)",
      "(i|we|they|people|people to|readers to|anyone to|would) like (and|,)",
      "^ like for like",
      "^ like (for|if) (example|instance)",
    ],
    reason: "it asks for reactions, which platforms demote.",
    fix: "End on the point, or on a question that you want answered.",
  },
  {
    code: "lead-magnet",
    severity: "error",
    phrases: [
      "comment (,)? (template|guide|playbook|prompt|prompts|checklist|yes|send|interested|me)",
      "comment _ (below)? (,)? and (i|we) will",
      `${ASK} (comment|reply) (with)? (the word)? _ (_)? (below|in the comments)? (,)? ${FOR_IT}`,
      `${ASK} (type|drop|write|leave) (a|the word)? (_)? (below|in the comments) (,)? ${FOR_IT}`,
      `${ASK} (comment|reply with|type) the word _`,
      "(dm|pm) me",
      `${ASK} (send|drop|shoot) me a (dm|message) ${FOR_IT}`,
      "i will (send|dm) (it|you the link) (over|to you|your way)? .",
      "(send|sending|give|giving) ... ... ... to (everyone|anyone) who (comments|replies|reposts|likes)",
      "free (template|templates|prompt|prompts|playbook|swipe file|cheat sheet)",
    ],
    unless: [
      "(a|the|my|our|this|that|their) comment (template|guide|playbook|prompt|checklist)",
      "(a|the|my|our|their|his|her|one|first|only) comment (,)? (yes|send|interested|me) (,|.)",
      "(people|they|who|customers|founders|strangers|often|would|to|not) (dm|pm) me",
      "(told|said|promised) ... i will send",
      "(from|used|using|downloaded|tried|found|on) (a|some)? free (template|templates|prompt|prompts)",
    ],
    reason: "it trades a giveaway for comments.",
    fix: "Put the useful part in the copy itself.",
  },
];
