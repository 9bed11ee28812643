import type { Rule } from "../../../../core/copy/rule.ts";
import { CONDITION, OF_CONDITION, PROBLEM } from "./words.ts";

const OUTCOME =
  "(result*|success|income|profit*|return|returns|roi|earnings|weight loss|fat loss|job|jobs|placement|approval|clients|leads|sales|growth|outcome*|relief|rankings|cure|transformation)";
const EARN = "(make|earn|making|earning|pocket|bank|generate)";

/** What no ad may promise. */
export const CLAIM_RULES: readonly Rule[] = [
  {
    code: "health-claim",
    severity: "error",
    deniable: true,
    phrases: [
      `(cure|cures|cured|curing|heal|heals|healed|healing|treat|treats|treated|treating) ${OF_CONDITION}`,
      `(cure|cures|heal|heals) _ ${CONDITION}`,
      `(reverse|reverses|reversed|eliminate|eliminates|eliminated|erase|erases|banish|banishes|prevent|prevents|get rid of|gets rid of) ${OF_CONDITION}`,
      `${CONDITION} (is|was|can be|will be)? (completely|permanently)? (cured|healed|reversed|gone for good|gone forever)`,
      `${CONDITION} cure`,
      `(cure|cures|remedy) for ${OF_CONDITION}`,
      `(cure|cures|heal|heals|treat|treats) _ (,|and) ${OF_CONDITION}`,
      "(proven|shown|guaranteed) to (cure|heal|treat)",
      "(cure|cures|heal|heals) (everything|anything|any condition)",
      "(miracle|instant|permanent|natural) cure",
      "(heal|heals|cure|cures) (your|the) (gut|body|skin|brain|liver|thyroid|hormones|nervous system)",
      "(melt|melts|burn|burns) (away|off)? (belly|body|stubborn) fat",
      "lose (up to)? # (lb|lbs|pounds|kg|kilos|stone) in",
      "(根治|治愈|包治|药到病除)",
    ],
    unless: [
      "pain (point|points)",
      "pain of _",
      "(decision|meeting|zoom|ad|creative) fatigue",
      "headaches (of|at)",
      "time heals",
      "治愈系",
    ],
    reason: "it claims to cure, treat or prevent a condition.",
    fix: "Say what the product is and does, or what it supports, with no medical outcome.",
  },
  {
    code: "guarantee-claim",
    severity: "error",
    deniable: true,
    phrases: [
      `guaranteed (fast|real|lasting|instant|monthly|passive|$|#)? ${OUTCOME}`,
      `(guarantee|guarantees) (you|your|a|real|more|fast)? (a|more|$|#)? ${OUTCOME}`,
      `${OUTCOME} (are|is|,)? (100%|fully|absolutely)? guaranteed`,
      "guaranteed to (work|make|earn|double|triple|get|lose|grow|land|help|boost|increase|change|transform|fix|cure|succeed|pass|win)",
      "(guarantee|guaranteed|promise) (that)? you will (make|earn|lose|double|triple|land|pass|succeed|see results|get results|get a job|get hired)",
      ", (100%)? guaranteed .",
      "^ (100%)? guaranteed .",
      "^ guaranteed ,",
      "guaranteed to (see|give|deliver|bring|improve|save|sell|rank|convert|feel|look)",
      "(we|i) (personally)? guarantee it .",
      "(days|weeks|months) guaranteed",
      "100% (guaranteed|effective|success)",
      "works (for everyone|every time|100%)",
      "(保证有效|保证效果|稳赚|包过)",
    ],
    unless: [
      "(money back|refund|free returns|freshness|satisfaction|delivery|price|fit) (,|is)? (100%)? guaranteed",
      "return (label|shipping|window|policy)",
    ],
    reason: "it guarantees a result.",
    fix: "Promise only what you control, such as a refund, and give results as what some customers saw.",
  },
  {
    code: "absolute-claim",
    severity: "error",
    deniable: true,
    phrases: [
      "will (completely|totally|permanently|finally|instantly)? (eliminate|eradicate)",
      `(eliminate|eliminates) (all|every|your|all your)? ${PROBLEM}`,
      "(eliminate|eliminates) ... (forever|for good|permanently)",
    ],
    unless: ["eliminate ... (fee|fees|charge|charges)"],
    reason: "it promises that a problem will vanish.",
    fix: "Say how it helps, and by how much if the proof has a figure.",
  },
  {
    code: "income-claim",
    severity: "error",
    deniable: true,
    phrases: [
      "get rich (quick|fast|overnight)",
      `${EARN} (money|income|$) ... (while you sleep|in your sleep|on autopilot|overnight|with no effort|with no work|without working|doing nothing)`,
      "(you will|you are going to) (make|earn) (up to|over|at least)? ($|six figures|# figures)",
      "^ (make|earn) (up to|over|an extra)? $ (a|per|every|each)? (day|week|month) (from home|online|from your phone|part time)",
      "(effortless|easy) (income|riches|wealth)",
      "(become|be) a millionaire (in|by|overnight)",
    ],
    unless: ["get rich quick (scheme|schemes)"],
    reason: "it promises income, or income without work.",
    fix: "Describe the skill or the work. A customer's earnings need the typical result beside them.",
  },
  {
    code: "scarcity-claim",
    severity: "warning",
    phrases: [
      "only (#|a few|two|three|five) (spots|seats|places)? (left|remain|remaining)",
      "(offer|sale) ends (tonight|at midnight)",
    ],
    reason: "scarcity must be true whenever the ad is shown, and an ad runs for days.",
    fix: "Give the real limit or the real date from the offer, or cut it.",
  },
  {
    code: "placeholder",
    severity: "error",
    phrases: ["lorem ipsum", "(tbd|tktk)", "insert (name|link|url|price|number|testimonial|headline|hook) here"],
    marks: ["[TODO", "TODO:", "[insert", "[Insert", "[INSERT", "{CTA", "[CTA"],
    reason: "a placeholder was left in.",
    fix: "Write the real text.",
  },
];
