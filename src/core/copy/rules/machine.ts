import type { Rule } from "../rule.ts";

const CJK = String.raw`[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}]`;
const DASH_IS_GRAMMAR = String.raw`(?:${CJK}|\p{Script=Cyrillic})`;
/** Chinese and Japanese write their dash double, and Russian cannot do without one. */
const EM_DASHES = [
  new RegExp(`(?<![—―]|${DASH_IS_GRAMMAR} ?)[—―](?![—―]| ?${DASH_IS_GRAMMAR})`, "gu"),
  new RegExp(`(?=[—―])(?<![—―]|${CJK}.{0,40})[—―]{2,}(?![—―]|.{0,40}${CJK})`, "gu"),
];

/** Wording that readers take for a model's. Errors are stock phrases; warnings are habits that people have too. */
export const MACHINE_RULES: readonly Rule[] = [
  {
    code: "buzzword",
    severity: "error",
    phrases: [
      "game (changing|changer|changers)",
      "(gamechanging|gamechanger|gamechangers)",
      "(leverage|leverages|leveraged|leveraging)",
      "(synergy|synergies|synergistic*|synergiz*|synergis*)",
      "paradigm shift*",
      "(delve|delves|delving) (into|deeper)",
      "(unlock|unleash|harness) (the|your) (full|true)? (power|potential)",
      "(rich|vibrant) tapestry",
      "ever (evolving|changing) (landscape|world)",
    ],
    unless: [
      "(financial|operating|debt|negotiating|bargaining|mechanical|no|more|less|enough|much|some|any|little|extra|zero) leverage",
      "(have|has|had|gain|gained|lose|lost|as|of|for|the|my|our|their|his|her) leverage",
      "(the|my|our|their|your|his|her) (real|only|best|biggest|main) leverage",
      "(gave|gives|give) (me|us|them|you|him|her) leverage",
      "leverage (ratio|ratios|over|against|in the negotiation)",
      "leveraged (buyout*|loan*|etf*|position*)",
      "(over|highly) leveraged",
    ],
    reason: "a buzzword stands where a fact should.",
    fix: "Say what happened, in the words you would use aloud.",
  },
  {
    code: "stock-phrase",
    severity: "error",
    phrases: [
      "(this|that|this part|this bit) is (really|absolutely|so)? key (.|,|because|when|if|here)",
      "^ (and|but)? this is (the key|key to|key for) (.|,|success|growth|everyone|anyone)",
      "let (that|this) (one|number|really|just)? sink in",
      "^ (just|now)? let it sink in",
      "^ (now|please|just)? (go|go back and)? (read|reread) (that|this|it) (last|first)? (line|sentence|part|one|number)? (again|twice|one more time)",
      "read that again .",
      "here is the (real|funny|crazy)? (thing|kicker) (.|,|about|with|though)",
      "here is the thing (that)? (nobody|no one|most|people|everyone)",
      "in today's (fast paced|digital|competitive|modern|ever changing) (world|age|landscape|era|market)",
      "it is (important|worth) (to note|noting) that",
      "as an ai (language)? model",
      "without further ado",
    ],
    unless: [
      "(to|i|we|not|never|will|me) read that again",
      "sink in (the|overnight)",
      "(to|i|we) let (that|this) sink in",
    ],
    reason: "a stock phrase that readers take for a machine's.",
    fix: "Cut it. The sentence after it usually stands alone.",
  },
  {
    code: "generic-opener",
    severity: "warning",
    phrases: [
      "^ (i am|we are)? (so)? (thrilled|excited|humbled|delighted|honored|honoured) to (announce|share)",
      "^ (imagine a world|picture this|in a world where|let's dive in|let's face it|buckle up)",
      "^ (have you)? ever wondered",
      "what (nobody|no one) tells you",
      "^ (let's talk about|we need to talk about|i have been thinking a lot about) _ (lately)? .",
    ],
    reason: "this opening would fit any topic.",
    fix: "Open with the detail that only this story has.",
  },
  {
    code: "contrarian-bait",
    severity: "warning",
    phrases: [
      "^ (my|an|a|here is an|here is a|here is my)? (unpopular|controversial|hot|spicy|contrarian) (opinion|take) (.|,|but|alert|time|incoming)",
      "^ (unpopular opinion|hot take)",
      "(nobody|no one) is talking about this",
      "(nobody|no one) (wants to|will|dares to) (admit|say|hear) (this|it) (,|but)",
      "everything you (know|think you know|were told|have been told|learned) about _ ... is (wrong|a lie)",
      "(get|catch) (hate|flak|cancelled|canceled|roasted) for (saying)? this",
    ],
    reason: "it announces an argument in place of making one.",
    fix: "State the claim and its proof, and drop the label.",
  },
  {
    code: "false-contrast",
    severity: "warning",
    phrases: ["(it|this) is not (just|about) _ ... (,|.) it is"],
    reason: "it knocks down a view that nobody stated.",
    fix: "Keep the second half only.",
  },
  {
    code: "scraped-source",
    severity: "error",
    phrases: [
      "your (linkedin)? (bio|profile|linkedin) (says|shows|mentions)",
      "(saw|noticed) on (your)? linkedin",
      "(saw|noticed|see|read) (on|in|from) your (linkedin)? (bio|profile) (that|you)",
      "(according to|judging by) your (linkedin|bio|profile)",
      "(came across|stumbled upon) your profile",
    ],
    reason: "it cites a profile, as cold outreach does.",
    fix: "Say the thing itself, or leave it out.",
  },
  {
    code: "vague-proof",
    severity: "warning",
    phrases: [
      "(trusted|loved|used) by (the)? (world's)? (industry|top|leading|best|biggest)? (leaders|experts|brands|thousands|millions|professionals)",
      "(trusted|loved|used) by (the)? (world's)? (top|leading|best|biggest|countless) (teams|companies|founders|creators|names)",
      "(industry leaders|top brands|leading brands|leading companies) (trust|rely on|choose|love)",
      "^ (studies|experts|research|science) (show|shows|agree|prove|proves|say|says)",
      "(studies|experts) (show|agree|prove)",
      "(industry|world) leading",
      "best in class",
    ],
    reason: "it boasts of proof and names none.",
    fix: "Name the customer, the study or the figure, or cut it.",
  },
  {
    code: "formal-cta",
    severity: "warning",
    phrases: [
      "(do not hesitate|feel free) to (reach out|contact|get in touch)",
      "at your earliest convenience",
      "(would you be|are you) (open|available|amenable) (to|for) a (brief|quick|short|# minute)? (call|chat|conversation)",
      "^ kindly (schedule|book|contact|reach|let|find)",
      "i would welcome the opportunity",
      "(thought|figured) (it|this) (was|might be|would be|may be|could be) worth (sending|sharing)",
      "^ (best|kind|warm) regards",
    ],
    reason: "this is the wording of a form letter.",
    fix: "Ask for one thing in plain words, or stop earlier.",
  },
  {
    code: "em-dash",
    severity: "error",
    phrases: [],
    marks: EM_DASHES,
    reason: "readers take an em dash for a machine's.",
    fix: "Use a full stop or a comma. If dashes are your style, set `copy.rules.em-dash: off` in the config.",
  },
];
