import type { Rule } from "../rule.ts";

/** Asking for reactions, which inflates the counts without showing that the writing worked. */
export const BAIT_RULES: readonly Rule[] = [
  {
    code: "engagement-bait",
    severity: "error",
    phrases: [
      "like (and|,) (comment|share|repost)",
      "^ (just|please)? (repost|retweet|share|like) (this)? (post)? (for|if|to get|to win)",
      "(repost|retweet) for access",
      "^ (just|please)? tag (a friend|someone|# friends|two friends|three friends)",
      "(double tap|smash that like|drop a like)",
      "^ agree .",
    ],
    unless: ["(every|each|a|one|per) like (and|,)", "(i|we|they|people|to) like (and|,)", "^ like (for|if)"],
    reason: "it asks for reactions, which platforms demote.",
    fix: "End on the point, or on a question that you want answered.",
  },
  {
    code: "lead-magnet",
    severity: "error",
    phrases: [
      "comment (,)? (template|guide|playbook|prompt|prompts|checklist|yes|send|interested|me)",
      "comment _ (below)? (,)? and (i|we) will",
      "^ (just)? comment _ (below)? (for|to get|to receive)",
      "(dm|pm) me",
      "i will (send|dm) (it|you the link) (over|to you|your way)? .",
      "free (template|templates|prompt|prompts|playbook|swipe file|cheat sheet)",
    ],
    unless: [
      "(a|the|my|our|this|that|their) comment (template|guide|playbook|prompt|checklist)",
      "(a|the|my|our|their|his|her|one|first|only) comment (,)? (yes|send|interested|me) (,|.)",
      "(people|they|who|customers|founders|strangers|often|would|to|not) (dm|pm) me",
    ],
    reason: "it trades a giveaway for comments.",
    fix: "Put the useful part in the copy itself.",
  },
];
